//! Each document's formulas in symbols, each followed by the same with the security's numbers.

use super::subject::Subject;
use super::{Document, paragraph};
use crate::model::Value;
use crate::model::pricing::{Compounding, Discounted, DiscountedRow};
use crate::model::trace::Formula;
use crate::report::document::Block;
use crate::text::explain::Legend;

/// What the symbols mean, the formula in symbols, and the numbers if this security came to it.
type Worked = (Legend, &'static str, Vec<Formula>);

/// The formulas that were used stand open. With no security to show, all of them do.
pub fn blocks(subject: &Subject) -> Vec<Block> {
    let drawn = |(legend, source, numbers): Worked| {
        let formulas = std::iter::once(Formula { source, values: Vec::new() }).chain(numbers);
        std::iter::once(paragraph(legend)).chain(formulas.map(Block::Formula))
    };
    let (used, unused): (Vec<Worked>, Vec<Worked>) =
        of(subject).into_iter().partition(|(.., numbers)| !numbers.is_empty());
    let mut blocks = vec![Block::Heading(Legend::Heading.into())];
    let unused: Vec<Block> = unused.into_iter().flat_map(drawn).collect();
    if used.is_empty() {
        blocks.extend(unused);
    } else {
        blocks.extend(used.into_iter().flat_map(drawn));
        blocks.extend((!unused.is_empty()).then(|| Block::Fold(Legend::InSymbols.into(), unused)));
    }
    blocks
}

fn of(it: &Subject) -> Vec<Worked> {
    let traced = |codes: &[&str]| it.with(codes).iter().flat_map(|step| step.formulas.clone()).collect::<Vec<_>>();
    let sum = |place: usize| it.discounted.get(place).and_then(expanded).into_iter().collect::<Vec<_>>();
    let model = it.fair.filter(|fair| fair.model.is_some());
    let priced = || model.map(|_| sum(0)).unwrap_or_default();
    let annual = r"P = \sum_{i} \frac{CF_{i}}{(1 + R(t_{i}) + S)^{t_{i}}}";
    let quoted = (Legend::Quoted, r"P = p × N + A", in_money(it).into_iter().collect());
    let spread =
        || model.and_then(|fair| fair.spread).map(|spread| Formula { source: "S = #0", values: vec![spread.into()] });
    let or_spread =
        |formulas: Vec<Formula>| if formulas.is_empty() { spread().into_iter().collect() } else { formulas };
    match it.document {
        Document::BankOfRussia => {
            // A starting price that was given as a yield or a spread has a sum of its own before these.
            let start = it.discounted.len().saturating_sub(1 + usize::from(it.has(&["stressed_spread"])));
            let stressed = r"P_{k} = \sum_{i} \frac{CF_{i}}{(1 + max(Z, 0) × S_{k} + RF_{i})^{n_{i}/365}}";
            vec![
                (Legend::StressSpread, r"P_{0} = \sum_{i} \frac{CF_{i}}{(1 + Z + RF_{i})^{n_{i}/365}}", sum(start)),
                (Legend::StressPrice, stressed, sum(start + 1)),
            ]
        }
        Document::Ncc => {
            let derived = traced(&["capped", "above_sovereign"]);
            vec![
                (
                    Legend::NccSpread,
                    r"S_{g} = min(Z_{g}, Z_{g−1})",
                    if it.has(&["government"]) { derived } else { or_spread(derived) },
                ),
                (Legend::NccPrice, annual, priced()),
                quoted,
                (Legend::NccLiquidity, r"S × \frac{T}{365} × P", traced(&["liquidity_adjustment"])),
            ]
        }
        Document::NsdRouble | Document::NsdEurobond => {
            let scatter =
                r"ς^{2} = \frac{\sum_{i} w_{i} max(0, |p_{i} − μ| − α w_{i})^{2}}{\frac{K − 1}{K} \sum_{i} w_{i}}";
            let anchor = r"z_{A} = z_{T−k} + (z_{T}^{NSS} − z_{T−k}^{NSS}), z = u × z_{T}^{NSS} + (1 − u) × z_{A}";
            vec![
                (Legend::NsdTrades, scatter, traced(&["market_price"])),
                (Legend::NsdIndex, r"z_{I} = ln(1 + y) − r(D)", traced(&["index_spread"])),
                (Legend::NsdCurve, r"z^{NSS} = l + s × f(λ) + c × g(λ) + h × g(λ + η)", traced(&["curve_spread"])),
                (Legend::NsdAnchor, anchor, traced(&["anchored"])),
                (Legend::NsdPrice, r"P = \sum_{i} CF_{i} × e^{−(r(τ_{i}) + z) × τ_{i}}", priced()),
                quoted,
            ]
        }
        Document::TrustManager => vec![
            (Legend::NavSpread, r"S = Me(y_{d} − R_{d}(D_{d}))", or_spread(traced(&["expert_gap"]))),
            (Legend::NavPrice, annual, priced()),
            quoted,
            (Legend::NavCapm, r"P_{1} = P_{0} × (1 + r_{f} + β × (R_{m} − r_{f}))", traced(&["beta"])),
        ],
    }
}

fn in_money(subject: &Subject) -> Option<Formula> {
    let fair = subject.fair?;
    let values = vec![fair.dirty.into(), fair.clean?.into(), fair.face?.into(), fair.accrued?.into()];
    Some(Formula { source: r"#0 = #1 % × #2 + #3", values })
}

/// The sum written out, with its first and last payments.
fn expanded(sum: &Discounted) -> Option<Formula> {
    let sources = match sum.convention.compounding {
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
        [Value::Number(row.amount, 2), Value::Number(100.0 * row.rate, 4), Value::Number(row.years, 4)]
    };
    let mut values = vec![sum.total.into(), Value::Number(100.0 * sum.spread.0, 4)];
    values.extend([sum.rows.first()?, sum.rows.last()?].into_iter().flat_map(term));
    Some(Formula { source: sources[sum.rows.len().min(3) - 1], values })
}
