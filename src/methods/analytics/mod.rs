//! Every measure of a bond from any one of its price, yield or Z-spread, by the exchange's conventions.

pub mod view;
pub mod words;

pub use view::Analytics;

use crate::diagnostics::{Clause, Issue, Publisher, Trace, Value};
use crate::model::market::on_day;
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::schedule::{Horizon, Payment, Right, Schedule};
use crate::model::security::Given;
use crate::model::settings::{choices, parameters};
use crate::model::{Case, CleanPrice, Date, Money, Percent, Rate, Security, Spread, days_between};
use crate::tables::schema;

const CONVENTIONS: Clause = Publisher::Exchange.clause("");
/// How far, in percentage points, our yield may be from a published one without a warning.
const PUBLISHED_YIELD_TOLERANCE: f64 = 0.011;

choices! {
    HorizonRule {
        Put = "put",
        Maturity = "maturity",
        Call = "call",
        Worst = "worst",
    }
}

parameters! {
    Params, keys Key, prefix "analytics" {
        horizon: HorizonRule = HorizonRule::Put;
        /// The exchange leaves out the interest accrued between the last coupon and an option.
        accrued_at_option: bool = false;
    }
}

#[derive(Debug)]
pub enum Step {
    Schedule,
    Price,
    Yield,
    ZSpread,
    Settles {
        date: Date,
    },
    ToMaturity {
        date: Date,
    },
    ToPut {
        date: Date,
        strike: Percent,
    },
    ToCall {
        date: Date,
        strike: Percent,
    },
    WorstTried {
        date: Date,
        rate: Rate,
        dirty: Money,
    },
    AccruedAtOption,
    GivenClean {
        price: CleanPrice,
    },
    GivenClose {
        price: CleanPrice,
        date: Date,
    },
    GivenDirty {
        dirty: Money,
    },
    GivenYield {
        rate: Rate,
    },
    GivenSpread {
        spread: Spread,
    },
    YieldIs {
        rate: Rate,
    },
    Sensitivities {
        days: f64,
        modified: f64,
        convexity: f64,
        pvbp: f64,
    },
    OtherYields {
        simple: Percent,
        current: Option<Percent>,
    },
    SpreadIs {
        spread: Spread,
    },
    GSpreadIs {
        spread: Spread,
        rate: Rate,
    },
    NoPrice {
        date: Date,
    },
    SeveralGiven,
    PriceOfAnotherDay {
        price_date: Date,
        date: Date,
    },
    MissesPublishedYield {
        ours: Rate,
        published: Rate,
    },
}

#[derive(Clone, Debug)]
pub struct Measures {
    pub horizon: Date,
    /// Bare amounts have no face, accrued interest, clean price or current yield.
    pub face: Option<Money>,
    pub accrued: Option<Money>,
    pub clean: Option<CleanPrice>,
    pub dirty: Money,
    pub yields: YieldMeasures,
    pub simple_yield: Percent,
    pub current_yield: Option<Percent>,
    pub pvbp: f64,
    /// With no curve there are no spreads.
    pub z_spread: Option<Spread>,
    pub g_spread: Option<Spread>,
}

/// A bond on one day, with the measure that it is priced from.
pub struct Bond<'a> {
    case: &'a Case,
    security: &'a Security,
    /// The day of the curve and of the price.
    date: Date,
    /// The day from which flows are counted.
    settlement: Date,
    pub schedule: Schedule,
    face_and_accrued: Option<(Money, Money)>,
    given: Given,
}

impl<'a> Bond<'a> {
    pub fn new(
        case: &'a Case,
        security: &'a Security,
        date: Date,
        settlement: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.heading(Step::Schedule);
        trace.step(CONVENTIONS, Step::Settles { date: settlement });
        let schedule = Schedule::resolve(security, case.curves(), settlement, trace)?;
        let face_and_accrued = if schedule.bare {
            None
        } else {
            Some(schedule.face_and_accrued(settlement, trace)?)
        };
        trace.heading(Step::Price);
        let given = given(security, date, trace)?;
        Ok(Self {
            case,
            security,
            date,
            settlement,
            schedule,
            face_and_accrued,
            given,
        })
    }

    /// The horizon that `params` choose, with its payments.
    pub fn payments(
        &self,
        params: &Params,
        trace: &mut Trace,
    ) -> Result<(Horizon, Vec<Payment>), Issue> {
        let paid = |horizon: Horizon| Horizon {
            with_accrued: params.accrued_at_option,
            ..horizon
        };
        let horizon = match params.horizon {
            HorizonRule::Put => paid(self.schedule.nearest(Right::Put, self.settlement)),
            HorizonRule::Call => paid(self.schedule.nearest(Right::Call, self.settlement)),
            HorizonRule::Maturity => self.schedule.maturity(),
            HorizonRule::Worst => {
                let options = self
                    .schedule
                    .options_after(self.settlement)
                    .map(|option| paid(option.into()));
                self.worst(options, trace)?
            }
        };
        let Horizon { date, strike, .. } = horizon;
        trace.step(
            CONVENTIONS,
            match horizon.right {
                None => Step::ToMaturity { date },
                Some(Right::Put) => Step::ToPut { date, strike },
                Some(Right::Call) => Step::ToCall { date, strike },
            },
        );
        if horizon.right.is_some() && horizon.with_accrued {
            trace.step(CONVENTIONS, Step::AccruedAtOption);
        }
        Ok((
            horizon,
            self.schedule.payments(self.settlement, horizon, trace)?,
        ))
    }

    /// The lowest yield for a given price, which is the lowest price for a given yield or spread.
    fn worst(
        &self,
        options: impl Iterator<Item = Horizon>,
        trace: &mut Trace,
    ) -> Result<Horizon, Issue> {
        let mut worst = (f64::INFINITY, self.schedule.maturity());
        for horizon in options.chain([self.schedule.maturity()]) {
            let payments = self
                .schedule
                .payments(self.settlement, horizon, &mut Trace::off())?;
            let dirty = self.dirty(&payments, &mut Trace::off())?;
            let rate = YieldMeasures::solve(self.settlement, &payments, dirty)?.rate;
            trace.step(
                CONVENTIONS,
                Step::WorstTried {
                    date: horizon.date,
                    rate,
                    dirty,
                },
            );
            let badness = if matches!(self.given, Given::Clean(_) | Given::Dirty(_)) {
                rate.0
            } else {
                dirty.0
            };
            if badness < worst.0 {
                worst = (badness, horizon);
            }
        }
        Ok(worst.1)
    }

    fn pricing(&self, payments: &[Payment], base: Base) -> Pricing {
        Pricing::new(self.settlement, payments.to_vec(), base, Convention::ANNUAL)
    }

    fn curve(&self, trace: &mut Trace) -> Result<Base, Issue> {
        self.case
            .curves()
            .on(&self.security.currency, self.date, trace)
            .map(Base::of)
    }

    /// The price with accrued interest that the given measure means.
    pub fn dirty(&self, payments: &[Payment], trace: &mut Trace) -> Result<Money, Issue> {
        match self.given {
            Given::Dirty(dirty) => Ok(dirty),
            Given::Clean(price) => {
                let known = || {
                    self.schedule
                        .face_and_accrued(self.settlement, &mut Trace::off())
                };
                let (face, accrued) = self.face_and_accrued.map_or_else(known, Ok)?;
                let dirty = price.dirty(accrued, face);
                trace.formula(
                    r"P = #0 % × #1 + #2 = #3",
                    &[price.into(), face.into(), accrued.into(), dirty.into()],
                );
                Ok(dirty)
            }
            Given::Yield(rate) => self
                .pricing(payments, Base::default())
                .value(Spread(rate.0), trace),
            Given::ZSpread(spread) => self
                .pricing(payments, self.curve(trace)?)
                .value(spread, trace),
        }
    }

    fn yields(
        &self,
        payments: &[Payment],
        dirty: Money,
        trace: &mut Trace,
    ) -> Result<YieldMeasures, Issue> {
        trace.heading(Step::Yield);
        let flat = self.pricing(payments, Base::default());
        let rate = if let Given::Yield(rate) = self.given {
            rate
        } else {
            Rate(flat.solve(dirty)?.0)
        };
        trace.step(CONVENTIONS, Step::YieldIs { rate });
        trace.formula(
            r"#0 = \sum_{i} \frac{CF_{i}}{(1 + #1 %)^{t_{i}}}",
            &[dirty.into(), rate.into()],
        );
        if trace.is_on() && !matches!(self.given, Given::Yield(_)) {
            flat.value(Spread(rate.0), trace)?;
        }
        let published = self
            .security
            .record
            .number("published_ytm_pct")
            .map(Rate::from_pct);
        if let Some(published) =
            published.filter(|other| (other.pct() - rate.pct()).abs() > PUBLISHED_YIELD_TOLERANCE)
        {
            trace.raise(
                Issue::warning(Step::MissesPublishedYield {
                    ours: rate,
                    published,
                })
                .needs(&schema::FLOWS),
            );
        }
        Ok(YieldMeasures::at(&flat, rate))
    }

    fn spreads(
        &self,
        payments: &[Payment],
        dirty: Money,
        yields: &YieldMeasures,
        trace: &mut Trace,
    ) -> Result<(Spread, Spread), Issue> {
        trace.heading(Step::ZSpread);
        let was_given = if let Given::ZSpread(spread) = self.given {
            Some(spread)
        } else {
            None
        };
        let base = if was_given.is_some() {
            self.curve(&mut Trace::off())?
        } else {
            self.curve(trace)?
        };
        let rate = base.rate(yields.duration);
        let pricing = self.pricing(payments, base);
        let spread = was_given.map_or_else(|| pricing.solve(dirty), Ok)?;
        trace.step(CONVENTIONS, Step::SpreadIs { spread });
        let in_percent = Value::Number(spread.0 * 100.0, 4);
        trace.formula(
            r"#0 = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #1 %)^{t_{i}}}",
            &[dirty.into(), in_percent],
        );
        if trace.is_on() && was_given.is_none() {
            pricing.value(spread, trace)?;
        }
        let g_spread = Spread(yields.rate.0 - rate.0);
        trace.step(
            CONVENTIONS,
            Step::GSpreadIs {
                spread: g_spread,
                rate,
            },
        );
        Ok((spread, g_spread))
    }
}

/// The first filled of the four price columns, else the day's close.
fn given(security: &Security, date: Date, trace: &mut Trace) -> Result<Given, Issue> {
    let Some(&given) = security.given.first() else {
        let close = on_day(&security.quotes, date).and_then(|quote| quote.close);
        let price = close
            .map(CleanPrice)
            .ok_or_else(|| Issue::error(Step::NoPrice { date }))?;
        trace.step(CONVENTIONS, Step::GivenClose { price, date });
        return Ok(Given::Clean(price));
    };
    if security.given.len() > 1 {
        trace.raise(Issue::warning(Step::SeveralGiven).at(security.record.place.clone()));
    }
    if let Some(price_date) = security
        .record
        .date("price_date")
        .filter(|&price_date| price_date != date)
    {
        trace.warn(Step::PriceOfAnotherDay { price_date, date });
    }
    trace.step(
        CONVENTIONS,
        match given {
            Given::Clean(price) => Step::GivenClean { price },
            Given::Dirty(dirty) => Step::GivenDirty { dirty },
            Given::Yield(rate) => Step::GivenYield { rate },
            Given::ZSpread(spread) => Step::GivenSpread { spread },
        },
    );
    Ok(given)
}

/// The measures, and the payments that they are of.
pub fn measure(
    case: &Case,
    security: &Security,
    date: Date,
    params: &Params,
    trace: &mut Trace,
) -> Result<(Measures, Vec<Payment>), Issue> {
    let settlement = security.settlement_date.unwrap_or(date);
    let bond = Bond::new(case, security, date, settlement, trace)?;
    let (horizon, payments) = bond.payments(params, trace)?;
    let dirty = bond.dirty(&payments, trace)?;
    let (face, accrued) = bond.face_and_accrued.unzip();
    let clean = match bond.given {
        Given::Clean(price) => Some(price),
        _ => bond
            .face_and_accrued
            .map(|(face, accrued)| CleanPrice::from_dirty(dirty, accrued, face)),
    };

    let yields = bond.yields(&payments, dirty, trace)?;
    let pvbp = yields.modified_duration * dirty.0 / 10_000.0;
    let YieldMeasures {
        duration,
        modified_duration: modified,
        convexity,
        ..
    } = yields;
    trace.step(
        CONVENTIONS,
        Step::Sensitivities {
            days: duration * 365.0,
            modified,
            convexity,
            pvbp,
        },
    );
    let years = f64::from(days_between(settlement, horizon.date)) / 365.0;
    let simple_yield = Percent(
        100.0 * (payments.iter().map(Payment::amount).sum::<f64>() / dirty.0 - 1.0) / years,
    );
    let clean_money = accrued
        .map(|accrued| dirty.0 - accrued.0)
        .filter(|&money| money > 0.0);
    let current_yield = clean_money
        .zip(bond.schedule.annual_coupon(settlement))
        .map(|(price, coupon)| Percent(100.0 * coupon.0 / price));
    trace.step(
        CONVENTIONS,
        Step::OtherYields {
            simple: simple_yield,
            current: current_yield,
        },
    );

    // The yield stands without a curve, so a curve that was never pasted is only a warning.
    let spreads = bond
        .spreads(&payments, dirty, &yields, trace)
        .map_err(|mut issue| {
            if issue.is_missing_data() {
                issue.severity = crate::diagnostics::Severity::Warning;
            }
            trace.raise(issue);
        });
    let (z_spread, g_spread) = spreads.ok().unzip();
    let measures = Measures {
        horizon: horizon.date,
        face,
        accrued,
        clean,
        dirty,
        yields,
        simple_yield,
        current_yield,
        pvbp,
        z_spread,
        g_spread,
    };
    Ok((measures, payments))
}
