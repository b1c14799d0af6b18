//! Appendix 1 §2.1 and §3.1: a bond's price from NSD.

use super::words::PriceStep;
use crate::diagnostics::{Clause, Issue, Trace};
use crate::methods::fair_value::BorrowedValues;
use crate::methods::nav::clauses::appendix_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::outside_prices::Provider;
use crate::methods::nav::inputs::securities::is_sovereign_eurobond;
use crate::methods::nav::valuation::{Grounds, Price, Source};
use crate::methods::nav::valuer::Valuer;
use crate::model::{Date, Level, Money, Security};

/// A price with the level that NSD gave it.
#[derive(Clone, Copy)]
pub struct NsdPrice {
    pub price: Price,
    pub level: Level,
    /// The face that NSD published with it.
    face: Option<Money>,
}

/// A price with the level that this method gives it.
pub struct AcceptedPrice {
    pub price: Price,
    pub grounds: Grounds,
    /// The price's day, and the face that NSD published for it.
    pub face: Option<(Date, Money)>,
}

/// The rows of the document's table that take NSD's prices.
struct Rules {
    level_two: Clause,
    level_three: Clause,
}

fn rules(bond: &Security) -> Rules {
    if is_sovereign_eurobond(bond) {
        Rules {
            level_two: appendix_1("2"),
            level_three: appendix_1("3(a)"),
        }
    } else {
        Rules {
            level_two: appendix_1("2.1"),
            level_three: appendix_1("3.1"),
        }
    }
}

/// Takes NSD's price of Level 2, or else of Level 3.
///
/// On a day with no trading, the price may be that of the last trading day.
pub fn accepted_price(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<AcceptedPrice>, Issue> {
    trace.heading(PriceStep::Nsd);
    let rules = rules(bond);
    if valuer.own_nsd.is_some() {
        trace.step(rules.level_two, PriceStep::OwnNsdPrices);
    }
    let mut date = valuer.date;
    let mut found = price_on(valuer, bond, date)?;
    if found.is_none() {
        date = valuer.days.last;
        found = price_on(valuer, bond, date)?;
    }

    let order = [
        (Level::Two, rules.level_two, Answer::NsdObserved),
        (Level::Three, rules.level_three, Answer::NsdUnobserved),
    ];
    for (level, rule, answer) in order {
        let Some(nsd) = found.filter(|nsd| nsd.level <= level) else {
            trace.test(rule, false, PriceStep::NsdMissing { level, date });
            continue;
        };
        record_price(nsd, date, rule, trace);
        trace.decide(Question::Nsd, answer);
        if let Some(own) = &valuer.own_nsd {
            own.pass_on_warnings(&bond.id, trace);
        }
        let grounds = Grounds {
            source: Source::Nsd,
            rule,
            level,
        };
        return Ok(Some(AcceptedPrice {
            price: nsd.price,
            grounds,
            face: nsd.face.map(|face| (date, face)),
        }));
    }
    Ok(None)
}

fn record_price(nsd: NsdPrice, date: Date, rule: Clause, trace: &mut Trace) {
    let level = nsd.level;
    let step = match nsd.price {
        Price::Clean(price) => PriceStep::NsdClean { level, date, price },
        Price::Whole(value) => PriceStep::NsdWhole { level, date, value },
    };
    trace.test(rule, true, step);
    if level == Level::One {
        trace.reading(rule, PriceStep::NsdLevelOne);
    }
}

/// Finds NSD's price for that very day. Of several, it takes the one with the best level.
pub fn price_on(valuer: &Valuer, bond: &Security, date: Date) -> Result<Option<NsdPrice>, Issue> {
    match &valuer.own_nsd {
        Some(own) if date == valuer.days.last => Ok(own_price(own, bond)),
        Some(_) => Ok(None),
        None => pasted_price(valuer, bond, date),
    }
}

fn own_price(own: &BorrowedValues, bond: &Security) -> Option<NsdPrice> {
    let value = own.fair_value(&bond.id)?;
    Some(NsdPrice {
        price: Price::Clean(value.clean?),
        level: value.level,
        face: None,
    })
}

fn pasted_price(valuer: &Valuer, bond: &Security, date: Date) -> Result<Option<NsdPrice>, Issue> {
    let mut prices = Vec::new();
    for row in valuer.tables.outside_prices.rows_of(&bond.id)? {
        if row.provider == Provider::Nsd && row.date == date {
            prices.push(NsdPrice {
                level: row.level()?,
                price: row.price()?,
                face: row.face,
            });
        }
    }
    Ok(prices.into_iter().min_by_key(|nsd| nsd.level))
}
