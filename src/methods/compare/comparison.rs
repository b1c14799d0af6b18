//! Everything that the comparison works out for one security.

use super::book::{self, BookPosition, Reconciled};
use super::misstatement::SupportedRange;
use super::official::{OfficialPrice, OfficialPrices};
use super::params::Params;
use super::reference::{ReferencePrice, reference_price};
use super::repricing::Repricing;
use super::sensitivity::{Sensitivity, sensitivity};
use super::source::{Prices, Source};
use super::words::{Step, Warning, or_warn};
use crate::diagnostics::{Clause, Issue, Trace};
use crate::model::portfolio::{ExchangeRate, Portfolio};
use crate::model::{Case, CleanPrice, Date, Level, Money, Percent, Security, Spread};
use crate::tables::schema;

#[derive(Clone, Debug)]
pub struct Comparison {
    /// How far apart the methods' values are.
    pub range: Option<Percent>,
    /// The clean price that the book value stands for.
    pub book_price: Option<CleanPrice>,
    /// Whether that price is outside NSD's corridor.
    pub outside_corridor: Option<bool>,
    /// What NSD itself published for the day.
    pub official_price: Option<OfficialPrice>,
    /// `None` if there is no reference price.
    pub at_reference: Option<AtReference>,
}

/// What follows from the reference price. Money is in the security's currency.
#[derive(Clone, Debug)]
pub struct AtReference {
    pub source: Source,
    pub level: Level,
    /// The fair value of the whole position.
    pub position_value: Option<Money>,
    /// It is looked up only for a position.
    pub exchange_rate: Option<ExchangeRate>,
    /// Whether the price should have a sensitivity: it is a bond's, at Level 2 or 3, and above zero.
    pub needs_sensitivity: bool,
    pub sensitivity: Option<Sensitivity>,
    pub reconciled: Option<Reconciled>,
    /// What the methods support for the whole position.
    pub supported: Option<SupportedRange>,
    /// How far the book value lies outside that range. An overstatement is positive.
    pub misstatement: Option<Money>,
    /// The spread in a Level 3 price, in annual compounding.
    pub unobservable_spread: Option<Spread>,
}

impl AtReference {
    /// Converts an amount, if both it and the exchange rate are known.
    pub fn in_roubles(&self, amount: Option<Money>) -> Option<Money> {
        Some(self.exchange_rate.as_ref()?.to_roubles(amount?))
    }

    /// The book value less the fair value.
    pub fn difference(&self) -> Option<Money> {
        Some(self.reconciled?.difference)
    }

    pub fn is_material(&self) -> Option<bool> {
        self.reconciled?.material
    }
}

/// The comparison on one date, with everything that its securities share.
pub struct Comparer {
    pub case: Case,
    pub date: Date,
    pub is_market_closed: bool,
    pub params: Params,
    pub portfolio: Portfolio,
    pub official_prices: OfficialPrices,
}

impl Comparer {
    /// Works out whatever the data allows. The reason for each missing figure is raised in the trace.
    pub fn compare(&self, security: &Security, prices: &Prices, trace: &mut Trace) -> Comparison {
        let reference = reference_price(
            self.params.reference,
            self.is_market_closed,
            security,
            prices,
            trace,
        );
        let mut comparison = Comparison {
            range: prices.range(),
            book_price: None,
            outside_corridor: None,
            official_price: self.official_prices.beside(&security.id, prices, trace),
            at_reference: reference
                .map(|reference| self.at_reference(security, prices, reference, trace)),
        };
        if let Some(each) = BookPosition::of(security).and_then(BookPosition::value_of_one) {
            let mut fair_values = prices.known().map(|(_, fair)| fair);
            comparison.book_price = fair_values.find_map(|fair| book::clean_from_dirty(each, fair));
            if let Some(nsd) = prices.fair_value(Source::Nsd) {
                comparison.outside_corridor = book::is_outside_corridor(each, nsd, trace);
            }
        }
        comparison
    }

    fn at_reference(
        &self,
        security: &Security,
        prices: &Prices,
        reference: ReferencePrice,
        trace: &mut Trace,
    ) -> AtReference {
        let ReferencePrice { source, fair } = reference;
        let quantity = security.position().map(|position| position.quantity);
        let book_position = BookPosition::of(security);
        let mut exchange_rate = None;
        if quantity.is_some() {
            exchange_rate = self.exchange_rate(security, fair.rule, trace);
        }

        // The spread in the price is solved only if it is needed. A price of zero has none.
        let has_spread = security.is_bond() && fair.dirty > Money::ZERO;
        let needs_sensitivity = has_spread && fair.level != Level::One;
        let mut repricing = None;
        if needs_sensitivity || (has_spread && book_position.is_some()) {
            let solved = Repricing::new(&self.case, self.date, security, fair, trace);
            repricing = or_warn(solved, |why| Warning::NoSpread { why }, trace);
        }

        let mut shifted = None;
        if needs_sensitivity && let Some(repricing) = &repricing {
            let repriced = sensitivity(repricing, self.params.shift(), quantity, trace);
            shifted = or_warn(repriced, |why| Warning::NoSensitivity { why }, trace);
        }

        let reconciled = book_position.map(|position| {
            let rate = exchange_rate.as_ref();
            book::reconcile(
                position,
                fair,
                repricing.as_ref(),
                rate,
                &self.params,
                trace,
            )
        });
        let supported =
            quantity.map(|quantity| SupportedRange::of_position(prices, reference, quantity));
        let mut misstatement = None;
        if let Some(position) = book_position
            && let Some(range) = supported
        {
            misstatement = Some(range.misstatement(position, reference, trace));
        }

        let mut unobservable_spread = None;
        if fair.level == Level::Three
            && let Some(repricing) = &repricing
        {
            unobservable_spread = repricing.annual_spread(self.date);
        }
        AtReference {
            source,
            level: fair.level,
            position_value: quantity.map(|quantity| fair.dirty * quantity),
            exchange_rate,
            needs_sensitivity,
            sensitivity: shifted,
            reconciled,
            supported,
            misstatement,
            unobservable_spread,
        }
    }

    /// Finds the rate of the security's currency, and states it in the working.
    fn exchange_rate(
        &self,
        security: &Security,
        rule: Clause,
        trace: &mut Trace,
    ) -> Option<ExchangeRate> {
        let currency = security.currency.clone();
        // If the table of rates could not be read, the case's own issues say why.
        let Ok(Some(rate)) = self.portfolio.exchange_rate(&currency) else {
            let missing = Warning::NoExchangeRate {
                currency,
                date: self.date,
            };
            trace.raise(Issue::warning(missing).needs(&schema::EXCHANGE_RATES));
            return None;
        };
        let date = rate.date;
        if rate.is_stale_on(self.date) {
            let currency = currency.clone();
            trace.warn(Warning::StaleExchangeRate { currency, date });
        }
        if !security.in_roubles() {
            let rate = rate.per_unit();
            trace.step(
                rule,
                Step::ExchangeRate {
                    currency,
                    rate,
                    date,
                },
            );
        }
        Some(rate)
    }
}
