//! Appendix 1, Levels 2 and 3: NSD's prices and appraisers' reports.

use super::steps::Price;
use super::tables::{OUTSIDE_PRICES, needed, word};
use super::{Valuer, appendix_1, is_sovereign_eurobond};
use crate::diagnostics::{Clause, Issue, Place, Severity, Trace};
use crate::math::dates::add_months;
use crate::model::record::Record;
use crate::model::{CleanPrice, Date, Level, Money, Security};

#[derive(Clone, Copy)]
pub enum Amount {
    Clean(CleanPrice),
    /// For one security, with any accrued interest.
    Whole(Money),
}

pub struct Outside {
    pub amount: Amount,
    pub level: Level,
    pub rule: Clause,
    place: Place,
}

impl Outside {
    /// A share has no face, so its value must be money.
    pub fn of_share(&self) -> Result<Money, Issue> {
        match self.amount {
            Amount::Whole(money) => Ok(money),
            Amount::Clean(_) => Err(Issue::error(Price::ShareInPercent).at(self.place.clone())),
        }
    }
}

fn amount(row: &Record) -> Result<Amount, Issue> {
    match (row.number("price_pct"), row.number("unit_value")) {
        (Some(price), None) => Ok(Amount::Clean(CleanPrice(price))),
        (None, Some(money)) => Ok(Amount::Whole(Money(money))),
        _ => Err(Issue::error(Price::OnePriceNeeded).at(row.place_of("price_pct"))),
    }
}

/// NSD's own level and its price for that very day, the best level first.
pub fn nsd_on(
    valuer: &Valuer,
    bond: &Security,
    date: Date,
) -> Result<Option<(Level, Amount)>, Issue> {
    if let Some(own) = &valuer.own_prices {
        let price = own.get(&bond.id).filter(|_| date == valuer.days.last);
        return Ok(price.map(|&(level, price)| (level, Amount::Clean(price))));
    }
    let mut prices = Vec::new();
    for row in valuer.rows(OUTSIDE_PRICES, &bond.id)? {
        if word(row, "source") == "nsd" && row.date("date") == Some(date) {
            let level = needed(row, "level", Record::number)?;
            let Some(level) = Level::from_number(level) else {
                return Err(Issue::error(Price::NoSuchLevel { level }).at(row.place_of("level")));
            };
            prices.push((level, amount(row)?));
        }
    }
    Ok(prices.into_iter().min_by_key(|&(level, _)| level))
}

/// NSD's price of Level 2, else of Level 3. On a non-trading day it may be the last trading day's.
pub fn nsd(valuer: &Valuer, bond: &Security, trace: &mut Trace) -> Result<Option<Outside>, Issue> {
    trace.heading(Price::Nsd);
    let rows = if is_sovereign_eurobond(bond) {
        ["2", "3(a)"]
    } else {
        ["2.1", "3.1"]
    };
    let [second, third] = rows.map(appendix_1);
    if valuer.own_prices.is_some() {
        trace.step(second, Price::OwnNsdPrices);
    }
    let (date, found) = match nsd_on(valuer, bond, valuer.date)? {
        None => (valuer.days.last, nsd_on(valuer, bond, valuer.days.last)?),
        found => (valuer.date, found),
    };
    for (level, rule) in [(Level::Two, second), (Level::Three, third)] {
        let Some((its_level, amount)) = found.filter(|&(its_level, _)| its_level <= level) else {
            trace.test(rule, false, Price::NsdMissing { level, date });
            continue;
        };
        let step = match amount {
            Amount::Clean(price) => Price::NsdClean {
                level: its_level,
                date,
                price,
            },
            Amount::Whole(value) => Price::NsdWhole {
                level: its_level,
                date,
                value,
            },
        };
        trace.test(rule, true, step);
        if its_level == Level::One {
            trace.reading(rule, Price::NsdLevelOne);
        }
        return Ok(Some(Outside {
            amount,
            level,
            rule,
            place: Place::default(),
        }));
    }
    Ok(None)
}

/// The latest appraiser's report, if it is recent enough.
pub fn appraisal(
    valuer: &Valuer,
    security: &Security,
    trace: &mut Trace,
) -> Result<Option<Outside>, Issue> {
    trace.heading(Price::Appraisal);
    let rule = appendix_1(match security.is_bond() {
        true if is_sovereign_eurobond(security) => "3(b)",
        true => "3.2",
        false => "3",
    });
    let reports = valuer
        .rows(OUTSIDE_PRICES, &security.id)?
        .filter(|row| word(row, "source") == "appraiser");
    let dated = reports.filter_map(|row| Some((row.date("date")?, row)));
    let Some((date, row)) = dated
        .filter(|&(date, _)| date <= valuer.date)
        .max_by_key(|&(date, _)| date)
    else {
        trace.test(rule, false, Price::NoAppraisal);
        return Ok(None);
    };
    let earliest = add_months(valuer.date, -(valuer.params.appraisal_months as i32));
    if !trace.test(
        rule,
        date >= earliest,
        Price::AppraisalAge { date, earliest },
    ) {
        return Ok(None);
    }
    let amount = amount(row)?;
    match amount {
        Amount::Clean(price) => trace.step(rule, Price::AppraisedClean { price }),
        Amount::Whole(value) => trace.step(rule, Price::AppraisedWhole { value }),
    }
    if matches!(
        amount,
        Amount::Clean(CleanPrice(0.0)) | Amount::Whole(Money(0.0))
    ) {
        trace.raise(Issue::warning(Price::ZeroAppraisal).at(row.place.clone()));
    }
    Ok(Some(Outside {
        amount,
        level: Level::Three,
        rule,
        place: row.place_of("price_pct"),
    }))
}

/// A model ranks above an appraiser, so a report that stands in for want of the model's data is flagged.
pub fn warn_of_passing_over(lack: &Issue, trace: &mut Trace) {
    let message = Price::ModelPassedOver {
        why: lack.message.clone(),
    }
    .into();
    trace.raise(Issue {
        severity: Severity::Warning,
        message,
        ..lack.clone()
    });
}
