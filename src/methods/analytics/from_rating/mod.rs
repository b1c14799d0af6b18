//! A value from flows, a curve and a rating, for a bond that has no price.
//!
//! The rating gives a Z-spread, and the bond is then priced as if that spread had been given.

mod grade;
mod sources;
mod trials;
mod words;

use std::borrow::Cow;
use std::cell::OnceCell;

pub use grade::grades;
pub use trials::trial_values;
pub use words::{PriceSource, RatingStep};

use self::grade::{Grade, is_rated_in_default};
use self::sources::Peers;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::add_days;
use crate::methods::ncc::rating_spreads;
use crate::model::market::{between, on_day};
use crate::model::schedule::Schedule;
use crate::model::security::Given;
use crate::model::{Case, CleanPrice, Date, Security, Spread};

/// A market price no older than this many days is named beside a value from a rating.
const RECENT_PRICE_DAYS: i32 = 90;

/// The spreads that ratings give on one date.
pub struct RatingSpreads {
    case: Case,
    date: Date,
    /// They are gathered when a bond first needs them.
    peers: OnceCell<Peers>,
}

/// A bond, with its rating's spread as its given measure if it has no price of its own.
pub struct WithMeasure<'a> {
    pub bond: Cow<'a, Security>,
    pub source: PriceSource,
}

struct FoundSpread {
    spread: Spread,
    source: PriceSource,
}

impl RatingSpreads {
    pub fn new(case: &Case, date: Date) -> Self {
        Self {
            case: case.clone(),
            date,
            peers: OnceCell::new(),
        }
    }

    /// Whether some result rests on other bonds, so that an edit of one of them may move it.
    pub fn has_used_peers(&self) -> bool {
        self.peers.get().is_some()
    }

    /// Gives an unpriced bond its rating's spread. With no such spread it is left as it is.
    pub fn with_measure<'a>(
        &self,
        bond: &'a Security,
        trace: &mut Trace,
    ) -> Result<WithMeasure<'a>, Issue> {
        let unchanged = WithMeasure {
            bond: Cow::Borrowed(bond),
            source: if bond.given.is_empty() {
                PriceSource::Close
            } else {
                PriceSource::Given
            },
        };
        if has_own_price(&self.case, bond, self.date) {
            return Ok(unchanged);
        }
        let grades = grades(bond, self.date);
        let Some(first_grade) = grades.first() else {
            if is_rated_in_default(bond, self.date) {
                trace.warn(RatingStep::RatedInDefault);
            }
            return Ok(unchanged);
        };
        Schedule::resolve(bond, &self.case, self.date, &mut Trace::off())?.require_model()?;

        trace.heading(RatingStep::Heading);
        let Some(FoundSpread { spread, source }) = self.first_spread(bond, &grades, trace)? else {
            let grade = first_grade.name();
            trace.raise(Issue::note(RatingStep::NoSpread { grade }).needs(&rating_spreads::TABLE));
            return Ok(unchanged);
        };
        trace.raise(Issue::note(RatingStep::FromRating { spread, source }));
        warn_of_market_price(bond, self.date, trace);
        Ok(WithMeasure {
            bond: Cow::Owned(at_spread(bond, spread)),
            source,
        })
    }

    /// Tries the pasted spreads, then the indices, then the peers, each for every rating.
    fn first_spread(
        &self,
        bond: &Security,
        grades: &[Grade],
        trace: &mut Trace,
    ) -> Result<Option<FoundSpread>, Issue> {
        let Self { case, date, .. } = self;
        let found = |spread, source| Ok(Some(FoundSpread { spread, source }));
        for &grade in grades {
            if let Some(spread) = sources::pasted_spread(case, *date, grade, trace)? {
                return found(spread, PriceSource::RatingSpread);
            }
        }
        for &grade in grades {
            if let Some(spread) = sources::index_spread(case, *date, bond, grade, trace)? {
                return found(spread, PriceSource::Index);
            }
        }
        let peers = self.peers.get_or_init(|| Peers::gather(case, *date));
        for &grade in grades {
            if let Some(spread) = peers.median_spread(&bond.currency, grade, trace) {
                return found(spread, PriceSource::Peers);
            }
        }
        Ok(None)
    }
}

/// Whether the bond has a given measure, or a close of the date or of its last trading day.
pub fn has_own_price(case: &Case, bond: &Security, date: Date) -> bool {
    let has_close = |day| on_day(&bond.quotes, day).is_some_and(|quote| quote.close.is_some());
    if !bond.given.is_empty() || has_close(date) {
        return true;
    }
    case.calendar()
        .is_ok_and(|calendar| has_close(calendar.last_trading_day(date)))
}

/// Names the latest market price, if the model passes over a recent one.
fn warn_of_market_price(bond: &Security, date: Date, trace: &mut Trace) {
    let recent = between(&bond.quotes, add_days(date, -RECENT_PRICE_DAYS), date);
    for quote in recent.iter().rev() {
        let traded = quote.close.or(quote.wap).or(quote.last);
        if let Some(price) = traded.or(quote.market_price_3).or(quote.bid) {
            trace.warn(RatingStep::MarketPriceUnused {
                price: CleanPrice(price),
                date: quote.date,
            });
            return;
        }
    }
}

/// Copies a bond, with a Z-spread as its one given measure.
fn at_spread(bond: &Security, spread: Spread) -> Security {
    Security {
        given: vec![Given::ZSpread(spread)],
        ..bond.clone()
    }
}
