//! A bond's order of prices (Appendix 1) and its model price (Appendix 2).

use super::groups::Group;
use super::outside::{Amount, Outside};
use super::spread::Credit;
use super::steps::{Model, Price, Source};
use super::tables::{EXPERT_SPREADS, OUTSIDE_PRICES};
use super::{
    APPENDIX_2, Valuation, Valuer, actions, analogues, group_four, groups, level_one, outside,
    spread,
};
use crate::diagnostics::{Clause, Issue, Trace, Value};
use crate::math::decimal;
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::schedule::{Payment, Right, Schedule};
use crate::model::{CleanPrice, Date, Level, Money, Security};

/// A bond's schedule on one day.
pub struct Bond {
    date: Date,
    schedule: Schedule,
    /// Bare amounts have neither.
    face_and_accrued: Option<(Money, Money)>,
}

impl Bond {
    pub fn on(
        valuer: &Valuer,
        security: &Security,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        trace.heading(Price::Schedule);
        let described = actions::described_by(valuer, security, trace);
        let schedule = Schedule::resolve(described, valuer.case.curves(), date, trace)?;
        let face_and_accrued = if schedule.bare {
            None
        } else {
            Some(schedule.face_and_accrued(date, trace)?)
        };
        Ok(Self {
            date,
            schedule,
            face_and_accrued,
        })
    }

    /// To the nearest put, else to maturity.
    pub fn payments(&self, trace: &mut Trace) -> Result<Vec<Payment>, Issue> {
        let horizon = self.schedule.nearest(Right::Put, self.date);
        let date = horizon.date;
        let step = horizon
            .right
            .map_or(Model::ToMaturity { date }, |_| Model::ToPut {
                date,
                strike: horizon.strike,
            });
        trace.step(APPENDIX_2, step);
        self.schedule.payments(self.date, horizon, trace)
    }

    /// The yield at a price, and the date of the last payment that it counts.
    pub fn yield_at(&self, amount: Amount) -> Result<(YieldMeasures, Date), Issue> {
        let payments = self.payments(&mut Trace::off())?;
        let horizon = payments.last().map_or(self.date, |payment| payment.date);
        Ok((
            YieldMeasures::solve(self.date, &payments, self.dirty(amount, &mut Trace::off())?)?,
            horizon,
        ))
    }

    pub fn face(&self) -> Option<Money> {
        self.face_and_accrued.map(|(face, _)| face)
    }

    fn dirty(&self, amount: Amount, trace: &mut Trace) -> Result<Money, Issue> {
        match amount {
            Amount::Whole(money) => Ok(money),
            Amount::Clean(price) => {
                let refusal = || self.schedule.face_and_accrued(self.date, &mut Trace::off());
                let (face, accrued) = self.face_and_accrued.map_or_else(refusal, Ok)?;
                // A sum of decimals is freed of binary dust, which could tip a half kopeck.
                let dirty = Money(decimal::round(price.dirty(accrued, face).0, 10));
                trace.formula(
                    r"P = #0 % × #1 + #2 = #3",
                    &[price.into(), face.into(), accrued.into(), dirty.into()],
                );
                Ok(dirty)
            }
        }
    }

    /// A bond that is worth nothing has no accrued interest either.
    pub fn at(
        &self,
        amount: Amount,
        level: Level,
        rule: Clause,
        source: Source,
        trace: &mut Trace,
    ) -> Result<Valuation, Issue> {
        let dirty = self.dirty(amount, trace)?;
        let mut valuation = Valuation::of(dirty, level, rule, source);
        if let Some((face, accrued)) = self.face_and_accrued {
            let accrued = if valuation.is_zero() {
                Money(0.0)
            } else {
                accrued
            };
            let clean = if let Amount::Clean(price) = amount {
                price
            } else {
                CleanPrice::from_dirty(dirty, accrued, face)
            };
            let value = &mut valuation.value;
            (value.face, value.accrued, value.clean) = (Some(face), Some(accrued), Some(clean));
        }
        Ok(valuation)
    }

    fn at_outside(
        &self,
        price: &Outside,
        source: Source,
        trace: &mut Trace,
    ) -> Result<Valuation, Issue> {
        self.at(price.amount, price.level, price.rule, source, trace)
    }
}

/// Level 1, NSD's price, the main issue's price, the model, an appraiser's report, zero.
pub fn value(
    valuer: &Valuer,
    security: &Security,
    depth: usize,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    let bond = Bond::on(valuer, security, valuer.date, trace)?;
    if let Some(quoted) = level_one::today(valuer, security, trace) {
        return bond.at(
            Amount::Clean(CleanPrice(quoted.price)),
            Level::One,
            quoted.rule,
            quoted.source,
            trace,
        );
    }
    if let Some(price) = outside::nsd(valuer, security, trace)? {
        return bond.at_outside(&price, Source::Nsd, trace);
    }
    if let Some(Valuation {
        value: main,
        source,
        ..
    }) = actions::main_issue(valuer, security, depth, trace)?
    {
        let amount = main
            .clean
            .filter(|_| main.dirty.0 != 0.0)
            .map_or(Amount::Whole(main.dirty), Amount::Clean);
        return bond.at(amount, main.level, main.rule, source, trace);
    }

    trace.heading(Model::Heading);
    if let Some(why) = outside_the_model(security) {
        let refusal = Issue::missing(why).needs(OUTSIDE_PRICES);
        trace.test(APPENDIX_2, false, refusal.message.clone());
        let report = outside::appraisal(valuer, security, trace)?.ok_or(refusal)?;
        return bond.at_outside(&report, Source::Appraiser, trace);
    }
    let group = groups::of(security, valuer.date, trace);
    let valuation = match model(valuer, security, &bond, group, trace) {
        Ok(Some(valuation)) => valuation,
        Ok(None) => appraisal_or_zero(valuer, security, &bond, trace)?,
        Err(lack) if lack.is_missing_data() => {
            let Some(report) = outside::appraisal(valuer, security, trace)? else {
                return Err(lack);
            };
            outside::warn_of_passing_over(&lack, trace);
            bond.at_outside(&report, Source::Appraiser, trace)?
        }
        Err(issue) => return Err(issue),
    };
    Ok(Valuation {
        group: Some(group),
        ..valuation
    })
}

/// Why Appendix 2 does not cover a bond, if it does not.
pub fn outside_the_model(bond: &Security) -> Option<Model> {
    if super::is_sovereign_eurobond(bond) {
        Some(Model::SovereignUnpriced)
    } else if bond.in_roubles() {
        None
    } else if !super::is_eurobond(bond) {
        Some(Model::DomesticInForeignCurrency)
    } else if bond
        .record
        .text("borrower")
        .or(bond.record.text("issuer"))
        .is_none()
    {
        Some(Model::BorrowerUnknown)
    } else {
        (super::is_russian(bond) != Some(true)).then_some(Model::RiskNotRussian)
    }
}

/// `None` for a group IV bond with no spread.
fn model(
    valuer: &Valuer,
    security: &Security,
    bond: &Bond,
    group: Group,
    trace: &mut Trace,
) -> Result<Option<Valuation>, Issue> {
    let credit = match group.index(&valuer.params) {
        _ if !security.in_roubles() => analogues::spread(valuer, security, bond, group, trace)?,
        Some(index) => Some(spread::of_index(valuer, index, valuer.date, trace)?),
        None => group_four::spread(valuer, security, trace)?,
    };
    let Some(Credit {
        spread,
        rule,
        evidence,
    }) = credit
    else {
        return Ok(None);
    };

    if security.record.flag("defaulted") == Some(true) {
        trace.warn(Model::IgnoresDefault);
    }
    trace.heading(Model::Discounting);
    let curve = valuer
        .case
        .curves()
        .on(&security.currency, valuer.date, trace)?;
    let base = Base {
        rounded: security.in_roubles(),
        ..Base::of(curve)
    };
    trace.reading(
        APPENDIX_2,
        if base.rounded {
            Model::RatesRounded
        } else {
            Model::ForeignCurve
        },
    );
    let pricing = Pricing::new(valuer.date, bond.payments(trace)?, base, Convention::ANNUAL);
    let dirty = Money(decimal::round(pricing.value(spread, trace)?.0, 2));
    let values = [Value::Number(spread.0 * 100.0, 4), dirty.into()];
    trace.formula(
        r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + #0 %)^{t_{i}}} = #1",
        &values,
    );
    trace.step(APPENDIX_2, Model::PriceRounded { dirty });
    let mut valuation = bond.at(
        Amount::Whole(dirty),
        Level::Three,
        rule,
        Source::Model,
        trace,
    )?;
    (
        valuation.value.spread,
        valuation.value.model,
        valuation.evidence,
    ) = (Some(spread.annual()), Some(pricing), evidence);
    Ok(Some(valuation))
}

/// Footnote 1 of Appendix 2.
fn appraisal_or_zero(
    valuer: &Valuer,
    security: &Security,
    bond: &Bond,
    trace: &mut Trace,
) -> Result<Valuation, Issue> {
    if let Some(report) = outside::appraisal(valuer, security, trace)? {
        trace.reading(APPENDIX_2, Model::AppraisalBeforeZero);
        return bond.at_outside(&report, Source::Appraiser, trace);
    }
    trace.step(APPENDIX_2, Model::ZeroPrice);
    let cure = if security.in_roubles() {
        EXPERT_SPREADS
    } else {
        OUTSIDE_PRICES
    };
    trace.raise(Issue::warning(Model::ZeroPrice).needs(cure));
    bond.at(
        Amount::Whole(Money(0.0)),
        Level::Three,
        APPENDIX_2,
        Source::Zero,
        trace,
    )
}
