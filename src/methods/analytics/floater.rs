//! A floater's yield on its projected coupons, and its discount margin.

use super::steps::Step;
use super::words::Heading;
use super::{CONVENTIONS, PricedBond};
use crate::diagnostics::{Column, Entry, Issue, LiveCell, LiveTable, Trace, Value};
use crate::document::Label;
use crate::model::pricing::Base;
use crate::model::schedule::{IndexSpan, Payment};
use crate::model::{Date, Money, Rate, Spread};

/// The discount margin is sought between these, which are −100% and 100,000% a year.
const LOWEST_MARGIN: Spread = Spread(-1.0);
const HIGHEST_MARGIN: Spread = Spread(1000.0);
/// So many halvings narrow that range to the last digit of a double.
const HALVINGS: usize = 70;

#[derive(Clone, Copy, Debug)]
pub struct FloaterMeasures {
    pub projected_yield: Rate,
    pub discount_margin: Option<Spread>,
}

/// A span of the index, and what is paid at its end.
struct PaidSpan {
    index: IndexSpan,
    amount: Money,
}

/// The measures of a bond whose index can be projected. Any other has none.
pub fn floater_measures(
    bond: &PricedBond,
    projected: &[Payment],
    dirty: Money,
    trace: &mut Trace,
) -> Result<Option<FloaterMeasures>, Issue> {
    let end = projected.last().map_or(bond.settlement, |last| last.date);
    let Some(index) = bond.schedule.projected_index(bond.settlement, end) else {
        return Ok(None);
    };
    trace.heading(Step::Projection);
    let flat = bond.pricing(projected, Base::default());
    let projected_yield = Rate::ZERO + flat.solve(dirty)?;
    let rate = projected_yield;
    trace.step(CONVENTIONS, Step::ProjectedYieldIs { rate });
    flat.show_working(rate.over_zero(), trace)?;

    let spans = paid_spans(&index, projected);
    let discount_margin = solve_margin(&spans, dirty);
    if let Some(margin) = discount_margin {
        trace.reading(CONVENTIONS, Step::DiscountMarginIs { margin });
        trace.formula(
            r"#0 = \sum_{i} \frac{CF_{i}}{D_{i}}, D_{i} = D_{i − 1} × (1 + (I_{i} + #1 %) × t_{i})",
            &[dirty.into(), Value::Number(margin.pct(), 4)],
        );
        trace.record(|| Entry::Live(margin_table(&spans, margin, bond.settlement, dirty)));
    }
    Ok(Some(FloaterMeasures {
        projected_yield,
        discount_margin,
    }))
}

fn paid_spans(index: &[IndexSpan], payments: &[Payment]) -> Vec<PaidSpan> {
    let paid_on = |date| match payments.binary_search_by_key(&date, |payment| payment.date) {
        Ok(found) => Money(payments[found].amount()),
        Err(_) => Money::ZERO,
    };
    let with_payment = |&index: &IndexSpan| PaidSpan {
        index,
        amount: paid_on(index.end),
    };
    index.iter().map(with_payment).collect()
}

/// Each span's discount factor. It is infinite once the rate has consumed all the money.
fn factors(spans: &[PaidSpan], margin: Spread) -> impl Iterator<Item = f64> {
    spans.iter().scan(1.0, move |factor, span| {
        let rate = (span.index.rate.0 + margin.pct()) / 100.0;
        *factor /= (1.0 + rate * span.index.years).max(0.0);
        Some(*factor)
    })
}

/// Finds the margin by bisection, since the value only falls as it grows.
fn solve_margin(spans: &[PaidSpan], dirty: Money) -> Option<Spread> {
    let value = |margin| -> Money {
        let discounted = spans.iter().zip(factors(spans, margin));
        let paid = discounted.filter(|(span, _)| span.amount > Money::ZERO);
        paid.map(|(span, factor)| span.amount * factor).sum()
    };
    let mut low = LOWEST_MARGIN;
    let mut high = HIGHEST_MARGIN;
    if value(low) < dirty || value(high) > dirty {
        return None;
    }
    for _ in 0..HALVINGS {
        let middle = (low + high) / 2.0;
        if value(middle) > dirty {
            low = middle;
        } else {
            high = middle;
        }
    }
    Some(high)
}

fn margin_table(spans: &[PaidSpan], margin: Spread, date: Date, dirty: Money) -> LiveTable {
    let row = |(span, factor): (&PaidSpan, f64)| {
        vec![
            LiveCell::given(span.index.end),
            LiveCell::given(Value::Number(span.index.years, 6)),
            LiveCell::given(Value::Number(span.index.rate.0, 4)),
            LiveCell::given(span.amount),
            LiveCell::computed(
                factor,
                8,
                "{^factor}/(1+({index_pct}+{margin}/100)/100*{years})",
            ),
            LiveCell::computed((span.amount * factor).0, 2, "{payment}*{factor}"),
        ]
    };
    let margin_cell = LiveCell::given(Value::Number(margin.bp(), 6));
    let total = LiveCell::computed(dirty.0, 6, "SUM({present_value:})");
    LiveTable {
        title: Heading::MarginTable.into(),
        above: vec![margin_cell.named("margin", Heading::DiscountMargin)],
        columns: vec![
            Column::new("date", Label::Date),
            Column::new("years", Heading::PeriodYears),
            Column::new("index_pct", Heading::ProjectedIndex),
            Column::new("payment", Label::Payment),
            Column::new("factor", Heading::Factor),
            Column::new("present_value", Label::PresentValue),
        ],
        rows: spans.iter().zip(factors(spans, margin)).map(row).collect(),
        below: vec![total.named("total", Heading::ValueAtMargin)],
        date,
    }
}
