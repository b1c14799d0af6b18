//! This method's calculation.
