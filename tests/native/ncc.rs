//! Tests of ncc.
