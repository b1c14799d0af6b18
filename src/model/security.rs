//! A security as the user described it. Pricers take its resolved [`super::schedule::Schedule`].

use std::sync::Arc;

use super::fixings::FixedRate;
use super::market::{Quote, Trade, up_to};
use super::portfolio::{Holding, Position};
use super::published::{Publication, Published};
use super::rating::Rating;
use super::record::Record;
use super::schedule::{Accrual, BondOption, FixingRule};
use super::{CleanPrice, Date, Money, Percent, Rate, Spread, Text};
use crate::diagnostics::Issue;
use crate::diagnostics::Severity;
use crate::math::day_count::{DayCount, Period};
use crate::math::decimal::kopecks;

pub const ROUBLE: &str = "RUB";

/// Whether a country's name or code is Russia's.
pub fn names_russia(country: &str) -> bool {
    const RUSSIA: [&str; 8] = [
        "RU",
        "RUS",
        "643",
        "RUSSIA",
        "RUSSIAN FEDERATION",
        "РФ",
        "РОССИЯ",
        "РОССИЙСКАЯ ФЕДЕРАЦИЯ",
    ];
    RUSSIA.contains(&country.trim().to_uppercase().as_str())
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Bond,
    Share,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IssuerType {
    Government,
    Municipal,
    #[default]
    Corporate,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BondType {
    #[default]
    Fixed,
    Floating,
    Amortising,
    Linker,
    Mortgage,
}

/// Whose row gives the coupon period.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Stated,
    /// An exchange's board, which describes only the running coupon.
    Board,
    /// An exchange's history, from whose coupon and rate the period is inferred.
    History,
}

/// Who gives the face. A linker's holds for one day only, so an exchange's may be out of date.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FaceSource {
    /// The repayments in the user's own flows.
    OwnFlows,
    #[default]
    OwnTerms,
    Exchange,
}

/// The year that a yield counts its days in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum YieldBasis {
    Days365,
    Days360,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Terms {
    pub bond_type: BondType,
    pub face: Option<Money>,
    pub issue_date: Option<Date>,
    pub maturity: Option<Date>,
    pub perpetual: bool,
    pub coupon_rate: Option<Percent>,
    pub coupons_per_year: Option<u32>,
    pub coupon_period_days: Option<u32>,
    /// An exchange board row describes a bond by its current coupon.
    pub next_coupon_date: Option<Date>,
    pub next_coupon: Option<Money>,
    pub day_count: DayCount,
    pub accrual: Option<Accrual>,
    pub floating_index: Option<Text>,
    pub margin: Option<Percent>,
    pub fixing: Option<FixingRule>,
    pub fixing_lag_days: Option<u32>,
    /// The limits of a floater's coupon rate, margin included.
    pub cap: Option<Percent>,
    pub floor: Option<Percent>,
    pub options: Vec<BondOption>,
    pub origin: Origin,
    pub face_source: FaceSource,
    /// Whether an exchange's row gives the coupon period, the coupon rate or the maturity.
    pub rests_on_exchange_row: bool,
    pub is_type_stated: bool,
    pub is_day_count_stated: bool,
    pub first_coupon_date: Option<Date>,
    pub penultimate_coupon_date: Option<Date>,
    /// From this many days before a coupon, a buyer does not receive it.
    pub ex_coupon_days: u32,
    pub yield_basis: Option<YieldBasis>,
    /// Whether a buyer pays no accrued interest.
    pub trades_flat: bool,
    pub structured: bool,
    pub defaulted: bool,
    /// Whether the face is too small for coupons and accrued interest to be rounded to 0.01.
    pub has_small_face: bool,
    pub coupons_known_until: Option<Date>,
    /// The date that the exchange's yield runs to.
    pub exchange_horizon: Option<Date>,
}

impl Terms {
    /// The coupon period between two dates, as a day count needs it.
    pub fn period(&self, start: Date, end: Date) -> Period {
        let is_first = self.issue_date == Some(start);
        Period {
            start,
            end,
            per_year: self.coupons_per_year,
            is_last: self.maturity == Some(end) && !is_first,
        }
    }

    /// The product of `factors` ÷ `divisor` as interest: rounded to 0.01, unless the face is small.
    pub fn interest(&self, factors: &[f64], divisor: f64) -> f64 {
        if self.has_small_face {
            return factors.iter().product::<f64>() / divisor;
        }
        kopecks(factors, divisor)
    }
}

/// Everything that the flows table says of one date.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FlowRow {
    pub date: Date,
    pub start: Option<Date>,
    pub amount: Option<f64>,
    pub coupon: Option<f64>,
    pub rate: Option<Percent>,
    pub principal: Option<f64>,
    /// In percent of the original face. Assembly turns it into `principal`.
    pub principal_share: Option<Percent>,
    pub put: Option<Percent>,
    pub call: Option<Percent>,
}

impl FlowRow {
    /// Whether the row is more than an option.
    pub fn pays(&self) -> bool {
        self.has_coupon() || self.amount.is_some() || self.principal.is_some()
    }

    /// Whether the row ends a coupon period, even one whose coupon is not yet fixed.
    pub fn has_coupon(&self) -> bool {
        self.coupon.is_some() || self.rate.is_some() || self.start.is_some()
    }
}

/// The one measure from which the others follow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Given {
    Clean(CleanPrice),
    Dirty(Money),
    Yield(Rate),
    ZSpread(Spread),
}

#[derive(Clone, Debug, Default)]
pub struct Security {
    pub id: Text,
    pub name: Option<Text>,
    pub kind: Kind,
    /// The security's own id if no issuer is named.
    pub issuer: Text,
    pub issuer_type: IssuerType,
    pub industry: Option<Text>,
    pub currency: Text,
    pub eurobond: Option<bool>,
    pub country: Option<Text>,
    /// In pieces.
    pub issue_size: Option<f64>,
    pub terms: Terms,
    pub settlement_date: Option<Date>,
    /// The user's own figures first, then the latest board's, then the latest history's.
    pub published: Vec<Published>,
    /// The boards before the latest. They give no terms, only the figures of their own days.
    pub earlier_boards: Vec<Published>,
    /// In the order of the columns: clean price, dirty price, yield, Z-spread.
    pub given: Vec<Given>,
    /// Its row of the securities table, for the columns that one method alone reads.
    pub record: Record,
    /// In date order, one a date.
    pub flows: Vec<FlowRow>,
    /// In date order, one a date.
    pub quotes: Vec<Quote>,
    /// In date order.
    pub trades: Vec<Trade>,
    /// Its own, and those of its issuer, borrower and guarantor.
    pub ratings: Vec<Rating>,
    /// The rates of its floating index in date order, or why they could not be read.
    pub fixings: Option<Result<Arc<[FixedRate]>, Issue>>,
    pub holding: Holding,
    /// What is wrong with its rows. With an error among them it is not valued.
    pub issues: Vec<Issue>,
    /// The errors in its ratings. They stop only the methods that read ratings.
    pub rating_faults: Vec<Issue>,
}

impl Security {
    /// Adds up the principal in its flows, past and future.
    pub fn listed_repayments(&self) -> Money {
        Money(self.flows.iter().filter_map(|flow| flow.principal).sum())
    }

    pub fn is_bond(&self) -> bool {
        self.kind == Kind::Bond
    }

    /// Whether it is in the portfolio. Any other security is market data.
    pub fn is_held(&self) -> bool {
        self.holding.is_held()
    }

    /// Its position, if it has one and every lot was read.
    pub fn position(&self) -> Option<Position> {
        match self.holding {
            Holding::Held(position) => Some(position),
            Holding::NotHeld | Holding::Unreadable => None,
        }
    }

    pub fn is_government(&self) -> bool {
        self.issuer_type == IssuerType::Government
    }

    pub fn in_roubles(&self) -> bool {
        &*self.currency == ROUBLE
    }

    /// What is doubtful in its rows. A security that takes its terms or its value repeats these.
    pub fn warnings(&self) -> impl Iterator<Item = Issue> {
        self.issues
            .iter()
            .filter(|issue| issue.severity == Severity::Warning)
            .cloned()
    }

    /// Whether the flows table gives more than repayments and options.
    pub fn has_listed_coupons(&self) -> bool {
        let is_coupon = |row: &FlowRow| row.has_coupon() || row.amount.is_some();
        self.flows.iter().any(is_coupon)
    }

    /// Whether its schedule rests on nothing but an exchange's row.
    pub fn has_guessed_schedule(&self) -> bool {
        self.terms.rests_on_exchange_row && !self.flows.iter().any(FlowRow::pays)
    }

    /// The stated maturity, else the last listed repayment.
    pub fn last_date(&self) -> Option<Date> {
        let repayment = self.flows.iter().rfind(|row| row.principal.is_some());
        self.terms.maturity.or(repayment.map(|row| row.date))
    }

    pub fn board_row(&self) -> Option<&Published> {
        let mut rows = self.published.iter();
        rows.find(|row| row.source == Publication::Board)
    }

    /// The rows of all its boards, the latest first.
    pub fn boards(&self) -> impl Iterator<Item = &Published> {
        self.board_row().into_iter().chain(&self.earlier_boards)
    }

    /// The latest face that was published for a trading day up to `date`, with that day.
    ///
    /// A day's quote prevails over its board.
    pub fn last_published_face(&self, date: Date) -> Option<(Date, Money)> {
        let boards = self.boards();
        let of_boards = boards.filter_map(|row| row.trading_day.zip(row.face));
        let mut quotes = up_to(&self.quotes, date).iter().rev();
        let of_quotes = quotes.find_map(|quote| Some((quote.date, quote.face?)));
        let known = of_boards.filter(|&(day, _)| day <= date).chain(of_quotes);
        known.max_by_key(|&(day, _)| day)
    }

    /// The face that was published for this very trading day.
    pub fn published_face(&self, date: Date) -> Option<Money> {
        let (day, face) = self.last_published_face(date)?;
        if day == date { Some(face) } else { None }
    }

    /// The day on which the face was outstanding, if it is an exchange's. The user's own face is
    /// the one before any listed repayment.
    pub fn date_of_face(&self) -> Option<Date> {
        let gives_face = |row: &&Published| {
            row.source != Publication::Own && row.settlement_face.or(row.face) == self.terms.face
        };
        self.published.iter().find(gives_face)?.accrued_date
    }

    /// The row that its terms are checked against: the first with a yield, else the first of all.
    pub fn row_to_check(&self) -> Option<&Published> {
        let with_yield = self.published.iter().find(|row| row.quoted_yield.is_some());
        with_yield.or(self.published.first())
    }

    /// A security with an unreadable row is not valued from its remaining rows.
    pub fn readable(&self) -> Result<(), Issue> {
        self.readable_but_for_ratings()?;
        self.rating_faults
            .first()
            .map_or(Ok(()), |fault| Err(fault.clone()))
    }

    /// The same check for a calculation that reads no rating.
    pub fn readable_but_for_ratings(&self) -> Result<(), Issue> {
        self.issues
            .iter()
            .find(|issue| issue.is_error())
            .map_or(Ok(()), |issue| Err(issue.clone()))
    }
}
