//! A position's book value against the reference price and NSD's corridor.

use super::book_mistakes::likely_mistake;
use super::params::Params;
use super::repricing::Repricing;
use super::words::{Heading, Step, Warning, or_warn};
use crate::diagnostics::{Clause, Trace, Value};
use crate::math::decimal;
use crate::methods::fair_value::FairValue;
use crate::model::portfolio::ExchangeRate;
use crate::model::{CleanPrice, Money, Percent, Security, Spread};

/// A position that has a book value.
#[derive(Clone, Copy)]
pub struct BookPosition {
    pub quantity: f64,
    /// For the whole position, with accrued interest, in the security's currency.
    pub book_value: Money,
}

impl BookPosition {
    pub fn of(security: &Security) -> Option<Self> {
        let position = security.position()?;
        Some(Self {
            quantity: position.quantity,
            book_value: position.book_value?,
        })
    }

    /// The book value of one security. A quantity of zero gives none.
    pub fn value_of_one(self) -> Option<Money> {
        let each = self.book_value / self.quantity;
        if each.0.is_finite() { Some(each) } else { None }
    }
}

/// The book value less the fair value. A positive difference is an overstatement.
#[derive(Clone, Copy, Debug)]
pub struct Reconciled {
    pub difference: Money,
    /// The difference in percent of the fair value, unless that is zero.
    pub share: Option<Percent>,
    /// The spread that gives the book value, less the one that gives the fair value.
    pub spread: Option<Spread>,
    /// It is unknown if it turns on an amount in roubles, and there is no exchange rate.
    pub material: Option<bool>,
}

/// Measures the difference in money, in percent and in spread, and tests it for materiality.
pub fn reconcile(
    position: BookPosition,
    fair: &FairValue,
    repricing: Option<&Repricing>,
    exchange_rate: Option<&ExchangeRate>,
    params: &Params,
    trace: &mut Trace,
) -> Reconciled {
    let book = position.book_value;
    let value = fair.dirty * position.quantity;
    let difference = book - value;
    trace.heading(Heading::BookValue);
    trace.step(
        fair.rule,
        Step::Difference {
            book,
            value,
            difference,
        },
    );
    let values = [
        book.into(),
        Value::Number(position.quantity, 0),
        Value::Number(fair.dirty.0, 6),
        difference.into(),
    ];
    trace.formula(r"Δ = #0 − #1 × #2 = #3", &values);
    if let Some(mistake) = likely_mistake(position, fair, exchange_rate) {
        trace.warn(mistake);
    }

    let spread = repricing.and_then(|repricing| difference_in_spread(position, repricing, trace));
    let share = difference_in_percent(difference, value);
    let past_share = is_past_share(difference, share, params, fair.rule, trace);
    let past_amount = is_past_amount(difference, exchange_rate, params, fair.rule, trace);
    Reconciled {
        difference,
        share,
        spread,
        material: if past_share { Some(true) } else { past_amount },
    }
}

fn difference_in_spread(
    position: BookPosition,
    repricing: &Repricing,
    trace: &mut Trace,
) -> Option<Spread> {
    let each = position.value_of_one()?;
    let solved = repricing.spread_from_dirty(each);
    let implied = or_warn(solved, |why| Warning::NoBookSpread { why }, trace)?;
    let step = Step::BookSpread {
        each,
        implied: implied.spread,
        difference: implied.difference,
    };
    trace.step(repricing.fair.rule, step);
    Some(implied.difference)
}

fn difference_in_percent(difference: Money, fair_value: Money) -> Option<Percent> {
    let share = difference * 100.0 / fair_value.abs();
    if share.is_finite() {
        Some(Percent(share))
    } else {
        None
    }
}

/// Tests the threshold in percent. Any difference from a fair value of zero is past it.
fn is_past_share(
    difference: Money,
    share: Option<Percent>,
    params: &Params,
    rule: Clause,
    trace: &mut Trace,
) -> bool {
    // Rounding keeps binary error from deciding a difference that is exactly on the threshold.
    let size = share.map(|share| Percent(decimal::round(share.abs().0, 9)));
    let most = Percent(params.materiality_pct);
    let within = match size {
        Some(size) => size <= most,
        None => difference == Money::ZERO,
    };
    !trace.check(rule, within, Step::MaterialShare { size, most })
}

/// Tests the threshold in roubles, if one is set. With no exchange rate the answer is unknown.
fn is_past_amount(
    difference: Money,
    exchange_rate: Option<&ExchangeRate>,
    params: &Params,
    rule: Clause,
    trace: &mut Trace,
) -> Option<bool> {
    let Some(most) = params.materiality_rub.map(Money) else {
        return Some(false);
    };
    let roubles = exchange_rate?.to_roubles(difference.abs());
    let size = Money(decimal::round(roubles.0, 2));
    let within = trace.check(rule, size <= most, Step::MaterialAmount { size, most });
    Some(!within)
}

/// Turns one bond's value into a clean price, on a method's face and accrued interest.
pub fn clean_from_dirty(dirty: Money, fair: &FairValue) -> Option<CleanPrice> {
    Some(CleanPrice::from_dirty(dirty, fair.accrued?, fair.face?))
}

/// Tests one bond's book value against NSD's corridor. A price on either end is inside it.
pub fn is_outside_corridor(each: Money, nsd: &FairValue, trace: &mut Trace) -> Option<bool> {
    let price = clean_from_dirty(each, nsd)?;
    let (lower, upper) = nsd.corridor?;
    let rounded = |price: CleanPrice| decimal::round(price.0, 8);
    let inside = (rounded(lower)..=rounded(upper)).contains(&rounded(price));
    Some(!trace.check(
        nsd.rule,
        inside,
        Step::Corridor {
            price,
            lower,
            upper,
        },
    ))
}
