//! The published methods. Each has a folder with its inputs, its clauses, its words and its view.
//!
//! One driver runs them all, and one registry lists them.

mod analytics;
mod compare;
mod curve;
mod driver;
pub mod explain;
mod fair_value;
mod nav;
mod ncc;
mod needs;
mod nsd;
mod registry;
mod results;
mod stress;
mod words;

use self::driver::{Calculation, Coverage, EachSecurity, Job, Valuations, traced};
pub use fair_value::FairValue;
pub use nav::deposit_rates;
pub use registry::{Method, all_tables, table_named};
pub use results::{BorrowedWorking, Explained, Outcome, Results, Summary};
