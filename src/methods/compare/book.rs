//! A position's book value against the reference price and the NSD corridor.

use super::risk::Repricing;
use super::{Params, Step, or_warn};
use crate::diagnostics::{Trace, Value};
use crate::math::decimal;
use crate::methods::fair_value::FairValue;
use crate::model::{CleanPrice, Money, Percent, Security, Spread};

/// A book value within this share of some figure is taken to be that figure.
const NEAR: f64 = 0.25;

/// The book value less the fair value: a positive difference is an overstatement.
#[derive(Clone, Copy, Debug)]
pub struct Reconciled {
    pub difference: Money,
    /// Of the fair value. There is none if that is zero.
    pub share: Option<Percent>,
    /// The spread that gives the book value, less the one that gives the fair value.
    pub spread: Option<Spread>,
    /// Unknown where it turns on an amount in roubles, and there is no exchange rate.
    pub material: Option<bool>,
}

pub struct Holding<'a> {
    pub security: &'a Security,
    pub quantity: f64,
    /// The whole position, with accrued interest, in the security's currency.
    pub book: Money,
    pub rouble_rate: Option<f64>,
}

pub fn per_security(book: Money, quantity: f64) -> Option<Money> {
    Some(Money(book.0 / quantity)).filter(|each| each.0.is_finite())
}

pub fn clean(dirty: Money, fair: &FairValue) -> Option<CleanPrice> {
    Some(CleanPrice::from_dirty(dirty, fair.accrued?, fair.face?))
}

/// A price on an end of the corridor is inside it.
pub fn outside_corridor(each: Money, nsd: &FairValue, trace: &mut Trace) -> Option<bool> {
    let (price, (lower, upper)) = clean(each, nsd).zip(nsd.corridor)?;
    let settled = |price: CleanPrice| decimal::round(price.0, 8);
    let inside = (settled(lower)..=settled(upper)).contains(&settled(price));
    Some(!trace.test(
        nsd.rule,
        inside,
        Step::Corridor {
            price,
            lower,
            upper,
        },
    ))
}

impl Holding<'_> {
    pub fn reconcile(
        &self,
        fair: &FairValue,
        repricing: Option<&Repricing>,
        params: &Params,
        trace: &mut Trace,
    ) -> Reconciled {
        let (book, value) = (self.book, Money(self.quantity * fair.dirty.0));
        let difference = Money(book.0 - value.0);
        trace.heading(Step::BookValue);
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
            Value::Number(self.quantity, 0),
            Value::Number(fair.dirty.0, 6),
            difference.into(),
        ];
        trace.formula(r"Δ = #0 − #1 × #2 = #3", &values);
        if let Some(slip) = self.slip(fair, value) {
            trace.warn(slip);
        }
        let spread =
            repricing
                .zip(per_security(book, self.quantity))
                .and_then(|(repricing, each)| {
                    let implied = or_warn(
                        repricing.spread_at(each),
                        |why| Step::NoBookSpread { why },
                        trace,
                    )?;
                    let difference = Spread(implied.0 - repricing.spread.0);
                    trace.step(
                        fair.rule,
                        Step::BookSpread {
                            each,
                            implied,
                            difference,
                        },
                    );
                    Some(difference)
                });
        let share =
            Some(Percent(100.0 * difference.0 / value.0.abs())).filter(|share| share.0.is_finite());
        let material = self.is_material(difference, share, fair, params, trace);
        Reconciled {
            difference,
            share,
            spread,
            material,
        }
    }

    /// Past either threshold. Rounding keeps binary dust from deciding a difference that is exactly on one.
    fn is_material(
        &self,
        difference: Money,
        share: Option<Percent>,
        fair: &FairValue,
        params: &Params,
        trace: &mut Trace,
    ) -> Option<bool> {
        let (size, most) = (
            share.map(|share| Percent(decimal::round(share.0.abs(), 9))),
            Percent(params.materiality_pct),
        );
        let within = size.map_or(difference.0 == 0.0, |size| size <= most);
        let by_share = !trace.test(fair.rule, within, Step::MaterialShare { size, most });
        let Some(most) = params.materiality_rub.map(Money) else {
            return Some(by_share);
        };
        let Some(rate) = self.rouble_rate else {
            return by_share.then_some(true);
        };
        let size = Money(decimal::round(difference.0.abs() * rate, 2));
        Some(!trace.test(fair.rule, size <= most, Step::MaterialAmount { size, most }) || by_share)
    }

    /// What the book value looks like, if it is not the whole position with accrued interest.
    fn slip(&self, fair: &FairValue, value: Money) -> Option<Step> {
        let book = self.book;
        let near = |other: f64| (book.0 / other - 1.0).abs() <= NEAR;
        if near(value.0) {
            let accrued = self.quantity * fair.accrued?.0;
            let left_out =
                accrued != 0.0 && (book.0 + accrued - value.0).abs() <= 0.01 * accrued.abs();
            return left_out.then_some(Step::BookLacksAccrued {
                accrued: Money(accrued),
            });
        }
        let guesses = [
            (
                fair.clean.map(|clean| clean.0),
                Step::BookLooksLikePrice { book },
            ),
            (Some(fair.dirty.0), Step::BookLooksPerSecurity { book }),
            (
                Some(value.0 / 1000.0),
                Step::BookLooksLikeThousands { book },
            ),
            (Some(-value.0), Step::BookHasOtherSign { book }),
            (
                self.rouble_rate.map(|rate| value.0 * rate),
                Step::BookLooksLikeRoubles {
                    book,
                    currency: self.security.currency.clone(),
                },
            ),
        ];
        guesses
            .into_iter()
            .find(|(figure, _)| figure.is_some_and(near))
            .map(|(_, step)| step)
    }
}
