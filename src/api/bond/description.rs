//! What a caller says of a bond, its price and a curve. It is checked when a figure is asked for.

use chrono::NaiveDate;
use serde::{Serialize, Serializer};

use crate::diagnostics::Lang;
use crate::math::day_count;

/// A bond, described by its terms or by its dated flows.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Bond {
    pub(super) face: Option<f64>,
    pub(super) maturity: Option<NaiveDate>,
    /// A perpetual has this in place of a maturity.
    pub(super) next_coupon_date: Option<NaiveDate>,
    pub(super) coupon_rate_pct: Option<f64>,
    pub(super) frequency: Option<Frequency>,
    pub(super) flows: Vec<Flow>,
    pub(super) issue_date: Option<NaiveDate>,
    pub(super) day_count: DayCount,
    pub(super) is_government: bool,
    pub(super) put: Option<Put>,
    pub(super) lang: Lang,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Put {
    pub date: NaiveDate,
    pub strike_pct: f64,
}

impl Bond {
    /// Describes a bond with a fixed coupon. Its coupon dates are counted back from maturity.
    pub fn fixed(
        face: f64,
        maturity: NaiveDate,
        coupon_rate_pct: f64,
        frequency: Frequency,
    ) -> Self {
        Self {
            coupon_rate_pct: Some(coupon_rate_pct),
            frequency: Some(frequency),
            ..Self::zero_coupon(face, maturity)
        }
    }

    /// Describes a bond that pays a fixed coupon and is never redeemed. Its coupons count for 100 years.
    ///
    /// ```
    /// use fairbond::bond::{Bond, Frequency, Quote};
    ///
    /// let bond = Bond::perpetual(1000.0, "2027-03-31".parse()?, 20.0, Frequency::EveryDays(365));
    /// // On a coupon date, 200 a year for ever is worth 800 at 25%.
    /// let ytm_pct = bond.ytm_pct_from_price("2026-03-31".parse()?, Quote::CleanPct(80.0))?.value;
    /// assert!((ytm_pct - 25.0).abs() < 1e-6);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn perpetual(
        face: f64,
        next_coupon_date: NaiveDate,
        coupon_rate_pct: f64,
        frequency: Frequency,
    ) -> Self {
        Self {
            face: Some(face),
            next_coupon_date: Some(next_coupon_date),
            coupon_rate_pct: Some(coupon_rate_pct),
            frequency: Some(frequency),
            ..Self::from_flows([])
        }
    }

    /// Describes a bond that pays only its face.
    pub fn zero_coupon(face: f64, maturity: NaiveDate) -> Self {
        Self {
            face: Some(face),
            maturity: Some(maturity),
            coupon_rate_pct: Some(0.0),
            ..Self::from_flows([])
        }
    }

    /// Describes a bond by its flows, in any order. Its face is the principal still to be paid.
    ///
    /// ```
    /// use fairbond::bond::{Bond, Flow};
    ///
    /// let bond = Bond::from_flows([
    ///     Flow::on("2026-12-31".parse()?).period_start("2025-12-31".parse()?).coupon(73.0),
    ///     Flow::on("2027-12-31".parse()?).coupon(73.0).principal(1000.0),
    /// ]);
    /// // Ten days of 365 have passed.
    /// assert_eq!(bond.accrued("2026-01-10".parse()?)?.value, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_flows(flows: impl IntoIterator<Item = Flow>) -> Self {
        Self {
            face: None,
            maturity: None,
            next_coupon_date: None,
            coupon_rate_pct: None,
            frequency: None,
            flows: flows.into_iter().collect(),
            issue_date: None,
            day_count: DayCount::default(),
            is_government: false,
            put: None,
            lang: Lang::En,
        }
    }

    /// Describes a bond by bare amounts, which are not split into coupons and principal.
    ///
    /// Such a bond has a dirty price, a yield and a spread, but no accrued interest or clean price.
    ///
    /// ```
    /// use fairbond::bond::{Bond, Quote};
    ///
    /// let bond = Bond::from_amounts([("2027-03-31".parse()?, 110.0)]);
    /// let ytm_pct = bond.ytm_pct_from_price("2026-03-31".parse()?, Quote::Dirty(100.0))?.value;
    /// assert!((ytm_pct - 10.0).abs() < 1e-9);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_amounts(amounts: impl IntoIterator<Item = (NaiveDate, f64)>) -> Self {
        Self::from_flows(amounts.into_iter().map(|(date, amount)| Flow {
            amount: Some(amount),
            ..Flow::on(date)
        }))
    }

    /// Sets the date on which the first coupon period starts.
    pub fn issue_date(mut self, date: NaiveDate) -> Self {
        self.issue_date = Some(date);
        self
    }

    /// Sets the day count of coupons and accrued interest. It is ACT/365 by default.
    pub fn day_count(mut self, day_count: DayCount) -> Self {
        self.day_count = day_count;
        self
    }

    /// Marks a government bond. Its accrued interest is the elapsed share of its coupon, whereas
    /// another bond's runs at its coupon rate.
    pub fn government(mut self) -> Self {
        self.is_government = true;
        self
    }

    /// Sets the holder's next put, at a percentage of the face then outstanding. Until that date,
    /// prices, yields and spreads are to the put.
    pub fn put(mut self, date: NaiveDate, strike_pct: f64) -> Self {
        self.put = Some(Put { date, strike_pct });
        self
    }

    /// Sets the language of errors and warnings. It is English by default.
    pub fn lang(mut self, lang: Lang) -> Self {
        self.lang = lang;
        self
    }
}

/// How often a coupon is paid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Frequency {
    /// So many times a year, in periods of whole months.
    PerYear(u32),
    /// Once in so many days, such as 182.
    EveryDays(u32),
}

/// How the days of a period make a part of a year. It serialises as the column `day_count` names it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum DayCount {
    /// ACT/365.
    #[default]
    Act365,
    /// ACT/360.
    Act360,
    /// ACT/ACT ICMA.
    ActActIcma,
    /// 30/360 US.
    Thirty360Us,
    /// 30/360 bond basis, which is also called 30/360 ISDA.
    Thirty360Bond,
    /// 30E/360.
    Thirty360E,
    /// Actual days, each over the days in its own calendar year.
    ActActIsda,
}

impl DayCount {
    pub(crate) fn new(count: day_count::DayCount) -> Self {
        match count {
            day_count::DayCount::Act365 => Self::Act365,
            day_count::DayCount::Act360 => Self::Act360,
            day_count::DayCount::ActActIsda => Self::ActActIsda,
            day_count::DayCount::ActActIcma => Self::ActActIcma,
            day_count::DayCount::Thirty360Us => Self::Thirty360Us,
            day_count::DayCount::Thirty360Bond => Self::Thirty360Bond,
            day_count::DayCount::Thirty360E => Self::Thirty360E,
        }
    }

    pub(super) fn convention(self) -> day_count::DayCount {
        match self {
            Self::Act365 => day_count::DayCount::Act365,
            Self::Act360 => day_count::DayCount::Act360,
            Self::ActActIsda => day_count::DayCount::ActActIsda,
            Self::ActActIcma => day_count::DayCount::ActActIcma,
            Self::Thirty360Us => day_count::DayCount::Thirty360Us,
            Self::Thirty360Bond => day_count::DayCount::Thirty360Bond,
            Self::Thirty360E => day_count::DayCount::Thirty360E,
        }
    }
}

impl Serialize for DayCount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.convention().name())
    }
}

/// What a bond pays on one date. See [`Bond::from_flows`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Flow {
    pub(super) date: NaiveDate,
    pub(super) period_start: Option<NaiveDate>,
    pub(super) coupon: Option<f64>,
    pub(super) coupon_rate_pct: Option<f64>,
    pub(super) principal: Option<f64>,
    pub(super) amount: Option<f64>,
}

impl Flow {
    /// Starts a flow that pays nothing yet.
    pub fn on(date: NaiveDate) -> Self {
        Self {
            date,
            period_start: None,
            coupon: None,
            coupon_rate_pct: None,
            principal: None,
            amount: None,
        }
    }

    /// Sets the start of the coupon's period. Without it, that is the date of the coupon before.
    pub fn period_start(mut self, date: NaiveDate) -> Self {
        self.period_start = Some(date);
        self
    }

    /// Sets the coupon, in money.
    pub fn coupon(mut self, coupon: f64) -> Self {
        self.coupon = Some(coupon);
        self
    }

    /// Sets the coupon's annual rate, which also gives the coupon if that is not set.
    pub fn coupon_rate_pct(mut self, rate_pct: f64) -> Self {
        self.coupon_rate_pct = Some(rate_pct);
        self
    }

    /// Sets the principal that is repaid, in money.
    pub fn principal(mut self, principal: f64) -> Self {
        self.principal = Some(principal);
        self
    }
}

/// A price to find a yield or a spread from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Quote {
    /// Without accrued interest, in percent of the outstanding face.
    CleanPct(f64),
    /// With accrued interest, in money.
    Dirty(f64),
}

/// A curve of annually compounded zero rates.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub(super) points: Vec<CurvePoint>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct CurvePoint {
    pub tenor_years: f64,
    pub rate_pct: f64,
}

impl Curve {
    /// Describes a curve by pairs of `(tenor_years, rate_pct)`, with the tenors ascending.
    ///
    /// The points are joined by straight lines, and the curve is flat beyond its ends.
    pub fn from_points(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let point = |(tenor_years, rate_pct)| CurvePoint {
            tenor_years,
            rate_pct,
        };
        Self {
            points: points.into_iter().map(point).collect(),
        }
    }
}
