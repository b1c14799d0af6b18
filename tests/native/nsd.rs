//! Tests of nsd.
