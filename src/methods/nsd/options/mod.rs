//! §6: bonds whose every option is weighed, and the add-on for perpetual and subordinated bonds.

mod add_on;
mod recursion;

pub use add_on::{AddOns, add_on};
pub use recursion::OptionChain;
