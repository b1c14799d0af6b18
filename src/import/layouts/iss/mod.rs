//! The Moscow Exchange's ISS. Its blocks have the same columns in JSON, XML and CSV.

mod accrued;
mod best;
mod board;
mod curve;
mod description;
mod history;
mod identity;
mod listing;
mod negotiated;
mod schedule;
mod search;
mod trades;
mod unheaded;

pub use unheaded::usual_header;

use super::Layout;
use super::source::{NUMBER, Source, Wanted};
use crate::diagnostics::Issue;
use crate::import::blocks::{Block, Shape};
use crate::import::{Note, Reading, Stop};

/// The kinds of block in the exchange's answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Board,
    MarketData,
    Yields,
    Version,
    Coupons,
    Amortisations,
    Offers,
    History,
    Trades,
    CurveParameters,
    CurvePoints,
    Search,
    Description,
    Cursor,
    ColumnDescriptions,
    /// A block that holds nothing for a valuation.
    Aside,
}

/// The headers by which each kind of block is known. The first match wins, and `a|b` means either.
const SIGNATURES: [(Part, &str); 22] = [
    (Part::Coupons, "secid|isin coupondate value|valueprc"),
    (Part::Amortisations, "secid|isin amortdate value"),
    (
        Part::Offers,
        "secid|isin offerdate offertype|offerdatestart",
    ),
    (Part::CurveParameters, "tradedate tradetime b1 t1"),
    (Part::Aside, "secid crtyield"),
    (Part::Aside, "tradedate maxdate"),
    (Part::Aside, "from till"),
    (Part::Aside, "tradeno effectiveyield"),
    (
        Part::Trades,
        "secid tradeno|boardid tradetime price quantity tradedate|systime",
    ),
    // A tape has these three columns too.
    (Part::CurvePoints, "tradedate period value"),
    (
        Part::History,
        "secid tradedate boardid close|legalcloseprice|waprice|marketprice3|zspreadbp",
    ),
    (
        Part::History,
        "secid tradedate legalcloseprice|accint|numtrades|capitalization",
    ),
    (
        Part::Board,
        "secid prevprice|prevdate|couponvalue|couponpercent|matdate|lotsize",
    ),
    (Part::Yields, "secid effectiveyield price"),
    (Part::MarketData, "secid voltoday|valtoday|systime last"),
    (Part::MarketData, "secid boardid last"),
    (Part::Search, "secid isin emitent_title|primary_boardid"),
    (Part::Description, "name title value type"),
    (Part::Aside, "secid boardid is_primary"),
    (Part::Version, "data_version seqnum"),
    (Part::Cursor, "index total pagesize"),
    (Part::ColumnDescriptions, "name short_title is_ordered"),
];

pub fn recognise(header: &[String]) -> Option<Part> {
    let has = |names: &str| {
        names
            .split('|')
            .any(|name| header.iter().any(|cell| cell.eq_ignore_ascii_case(name)))
    };
    SIGNATURES
        .iter()
        .find(|(_, columns)| columns.split(' ').all(has))
        .map(|(part, _)| *part)
}

/// The blocks of one file.
#[derive(Clone, Copy)]
struct Parts<'a>(&'a [Block<'a>]);

impl<'a> Parts<'a> {
    fn all(self, wanted: Part) -> impl Iterator<Item = &'a Block<'a>> {
        self.0.iter().filter(
            move |block| matches!(block.shape, Shape::Layout(Layout::Iss(part)) if part == wanted),
        )
    }

    async fn open(
        self,
        part: Part,
        wanted: &Wanted,
        reading: &mut Reading<'_>,
    ) -> Result<Vec<Source<'a>>, Stop> {
        let mut sources = Vec::new();
        for block in self.all(part).filter(|block| !block.rows.is_empty()) {
            sources.push(Source::open(block, wanted, reading).await?);
        }
        Ok(sources)
    }
}

pub async fn read(blocks: &[Block<'_>], reading: &mut Reading<'_>) -> Result<(), Stop> {
    let parts = Parts(blocks);
    board::read(parts, reading).await?;
    schedule::read(parts, reading).await?;
    history::read(parts, reading).await?;
    trades::read(parts, reading).await?;
    curve::read(parts, reading).await?;
    description::read(parts, reading).await?;
    search::read(parts, reading).await?;
    warn_of_partial_answer(parts, reading).await?;
    if parts.all(Part::ColumnDescriptions).next().is_some() {
        reading.remark(Issue::note(Note::OnlyDescriptions));
    }
    Ok(())
}

/// Warns if the file's cursor shows that it is one page of a longer answer.
async fn warn_of_partial_answer(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    let wanted = [(&NUMBER, "INDEX TOTAL PAGESIZE")];
    let cursors = parts.open(Part::Cursor, &wanted, reading).await?;
    for row in cursors.iter().flat_map(Source::rows) {
        let skipped = row.number("INDEX").unwrap_or(0.0);
        let total = row.number("TOTAL").unwrap_or(0.0);
        let page_size = row.number("PAGESIZE").unwrap_or(0.0);
        if page_size < total {
            reading.remark(Issue::warning(Note::OnePage {
                first: skipped + 1.0,
                last: total.min(skipped + page_size),
                total,
            }));
        }
    }
    Ok(())
}
