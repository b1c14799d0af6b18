//! Tables in other people's layouts.

mod tenors;

pub use tenors::may_head as may_head_tenors;

use super::blocks::{Block, Shape};
use super::{Reading, Stop};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Tenors,
}

/// The layout that has this header. `above` is the row before it.
pub fn recognise(header: &[String], above: &[&str]) -> Option<Layout> {
    tenors::recognise(header, above).then_some(Layout::Tenors)
}

/// Reads those of a file's blocks that have a known layout.
pub async fn read(blocks: &[Block<'_>], reading: &mut Reading<'_>) -> Result<(), Stop> {
    for block in blocks {
        if let Shape::Layout(Layout::Tenors) = block.shape {
            tenors::read(block, reading).await?;
        }
    }
    Ok(())
}
