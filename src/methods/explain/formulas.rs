//! Each document's formulas in symbols, each followed by the same with the security's numbers.

use super::paragraph;
use super::subject::Subject;
use super::words::Legend;
use crate::diagnostics::Message;
use crate::diagnostics::Msg;
use crate::diagnostics::{Discounted, DiscountedRow, Formula, Value};
use crate::document::Block;
use crate::model::Money;
use crate::model::pricing::Compounding;

/// What the symbols mean, the formula in symbols, and the numbers if this security came to it.
pub type Worked = (Msg, &'static str, Vec<Formula>);

/// The formulas that were used stand open. With no security to show, all of them do.
pub fn blocks(subject: &Subject) -> Vec<Block> {
    let formulas = (subject.document.walkthrough().formulas)(subject);
    let mut used = Vec::new();
    let mut unused = Vec::new();
    for (legend, source, with_numbers) in formulas {
        let blocks = if with_numbers.is_empty() {
            &mut unused
        } else {
            &mut used
        };
        blocks.push(paragraph(legend));
        blocks.push(Block::Formula(Formula {
            source,
            values: Vec::new(),
        }));
        blocks.extend(with_numbers.into_iter().map(Block::Formula));
    }
    if used.is_empty() {
        used = unused;
    } else if !unused.is_empty() {
        used.push(Block::Fold(Legend::InSymbols.into(), unused));
    }
    used.insert(0, Block::Heading(Legend::Heading.into()));
    used
}

/// The sum of payments on a curve plus a spread, with annual compounding.
pub const ANNUAL_SUM: &str = r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + S)^{t_{i}}}";

impl Subject<'_> {
    /// The formulas that the working gives after the steps that `is_wanted` picks.
    pub fn formulas_after<M: Message>(&self, is_wanted: impl Fn(&M) -> bool) -> Vec<Formula> {
        let steps = self.steps_where(is_wanted);
        steps
            .iter()
            .flat_map(|step| step.formulas.clone())
            .collect()
    }

    /// One of the working's tables of discounted payments, as a sum with its numbers.
    pub fn sum_written_out(&self, index: usize) -> Vec<Formula> {
        Vec::from_iter(self.discounted.get(index).and_then(expanded))
    }

    /// The sum behind a model price. A quoted price has none.
    pub fn model_sum(&self) -> Vec<Formula> {
        match self.fair {
            Some(fair) if fair.model.is_some() => self.sum_written_out(0),
            _ => Vec::new(),
        }
    }

    /// These formulas, or if there are none, the bare spread of a model price.
    pub fn or_spread(&self, formulas: Vec<Formula>) -> Vec<Formula> {
        let modelled = self.fair.filter(|fair| fair.model.is_some());
        match modelled.and_then(|fair| fair.spread) {
            Some(spread) if formulas.is_empty() => vec![Formula {
                source: "S = #0",
                values: vec![spread.into()],
            }],
            _ => formulas,
        }
    }

    /// The step from a clean price to money.
    pub fn quoted_price(&self) -> Worked {
        (
            Legend::Quoted.into(),
            r"P = p × N + A",
            Vec::from_iter(in_money(self)),
        )
    }
}

fn in_money(subject: &Subject) -> Option<Formula> {
    let fair = subject.fair?;
    let values = vec![
        fair.dirty.into(),
        fair.clean?.into(),
        fair.face?.into(),
        fair.accrued?.into(),
    ];
    Some(Formula {
        source: r"#0 = #1 % × #2 + #3",
        values,
    })
}

/// The sum written out, with its first and last payments.
fn expanded(sum: &Discounted) -> Option<Formula> {
    let sources = match sum.compounding {
        Compounding::Annual => [
            r"#0 = \frac{#2}{(1 + #3 % + #1 %)^{#4}}",
            r"#0 = \frac{#2}{(1 + #3 % + #1 %)^{#4}} + \frac{#5}{(1 + #6 % + #1 %)^{#7}}",
            r"#0 = \frac{#2}{(1 + #3 % + #1 %)^{#4}} + ⋯ + \frac{#5}{(1 + #6 % + #1 %)^{#7}}",
        ],
        Compounding::Continuous => [
            r"#0 = #2 × e^{−(#3 % + #1 %) × #4}",
            r"#0 = #2 × e^{−(#3 % + #1 %) × #4} + #5 × e^{−(#6 % + #1 %) × #7}",
            r"#0 = #2 × e^{−(#3 % + #1 %) × #4} + ⋯ + #5 × e^{−(#6 % + #1 %) × #7}",
        ],
    };
    let term = |row: &DiscountedRow| {
        [
            Value::Number(row.amount, 2),
            Value::Number(100.0 * row.rate, 4),
            Value::Number(row.years, 4),
        ]
    };
    let mut values = vec![
        Money(sum.total).into(),
        Value::Number(100.0 * sum.spread, 4),
    ];
    values.extend(
        [sum.rows.first()?, sum.rows.last()?]
            .into_iter()
            .flat_map(term),
    );
    Some(Formula {
        source: sources[sum.rows.len().min(3) - 1],
        values,
    })
}
