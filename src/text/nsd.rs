//! The words of this method.
