//! What the printed report says of a reconciliation: its conclusion, and each material difference.

use super::fields::Line;
use crate::diagnostics::{Msg, Text, phrases};
use crate::methods::Summary;
use crate::methods::compare::Compared;
use crate::methods::compare::source::Source;
use crate::methods::compare::totals::Totals;
use crate::methods::compare::words::Conclusion;
use crate::model::{Money, Percent};

const COLUMNS: &[&str] = &[
    "ncc_pct",
    "nsd_pct",
    "nav_pct",
    "reference",
    "level",
    "fair_value",
    "book_value",
    "difference_rub",
    "difference_pct",
];

phrases!(Finding {
    Material { count: usize } => "{count} {count|position differs|positions differ} materially from the reference {count|price|prices}.",
        "Существенные расхождения с ценами для сверки есть по {count} {count|позиции|позициям}.";
    NoneMaterial => "None of the differences that could be measured is material.", "Среди расхождений, которые удалось измерить, существенных нет.";
    NothingMeasured => "No book value could be set against a price, so there is no conclusion on them.",
        "Ни одну балансовую стоимость не удалось сопоставить с ценой, поэтому вывода о них нет.";
    PastShare { most: Percent } => "A difference is material past {most} of the position’s fair value.",
        "Расхождение существенно, если превышает {most} справедливой стоимости позиции.";
    PastShareOrAmount { most: Percent, roubles: Money } => "A difference is material past {most} of the position’s fair value, or past RUB {roubles}.",
        "Расхождение существенно, если превышает {most} справедливой стоимости позиции или {roubles} руб.";
    PastThreshold { roubles: Money, share: Percent, threshold: Percent } => "The net misstatement, RUB {roubles}, is {share} of net assets, which is past the threshold of {threshold}.",
        "Искажение в целом, {roubles} руб., составляет {share} СЧА и превышает порог {threshold}.";
    WithinThreshold { roubles: Money, share: Percent, threshold: Percent } => "The net misstatement, RUB {roubles}, is {share} of net assets, which is within the threshold of {threshold}.",
        "Искажение в целом, {roubles} руб., составляет {share} СЧА и не превышает порог {threshold}.";
    PartialMisstatement { roubles: Money } => "The net misstatement of the positions that were reconciled is RUB {roubles}. It is only a part, so it cannot be said to be within the threshold.",
        "Искажение по сверенным позициям в целом составляет {roubles} руб. Это лишь часть, поэтому нельзя утверждать, что порог не превышен.";
    SidePastThreshold { overstated: Money, understated: Money } => "It nets overstatements of RUB {overstated} against understatements of RUB {understated}, and at least one of the two is past the threshold.",
        "Это сальдо завышений на {overstated} руб. и занижений на {understated} руб., и хотя бы одна из этих сумм превышает порог.";
    NotReconciled { count: usize } => "{count} {count|position was|positions were} not reconciled.",
        "Не удалось сверить {count} {count|позицию|позиции|позиций}.";
    DifferencePastThreshold { roubles: Money, share: Percent } => "The net difference from the reference prices, RUB {roubles}, is {share} of net assets, and is past the threshold.",
        "Расхождение с ценами для сверки в целом, {roubles} руб., составляет {share} СЧА и превышает порог.";
    Disputed { count: usize } => "The level in the books is disputed for {count} {count|position|positions}.",
        "Уровень, указанный в учёте, не подтверждён по {count} {count|позиции|позициям}.";
    NoBookValues => "No book values were given, so nothing was reconciled.", "Балансовые стоимости не заданы, поэтому сверка не проводилась.";
    FairValue { roubles: Money } => "At the reference prices the positions are worth RUB {roubles}.", "По ценам для сверки позиции стоят {roubles} руб.";
    Above { amount: Money, currency: Text, share: Option<Percent>, source: Source } => "The book value is above the reference value ({source}) by {currency} {amount}, or {share}.",
        "Балансовая стоимость выше стоимости для сверки ({source}) на {amount} {currency}, или на {share}.";
    Below { amount: Money, currency: Text, share: Option<Percent>, source: Source } => "The book value is below the reference value ({source}) by {currency} {amount}, or {share}.",
        "Балансовая стоимость ниже стоимости для сверки ({source}) на {amount} {currency}, или на {share}.";
});

/// The method whose price a security is tested against, if it has one.
pub fn reference(compared: &Compared, id: &str) -> Option<Source> {
    Some(compared.comparisons.get(id)?.at_reference.as_ref()?.source)
}

pub fn summary(compared: &Compared) -> Summary {
    let lines = compared
        .ranked
        .iter()
        .map(|security| Line::new(compared, security));
    Summary {
        conclusion: match &compared.totals {
            Some(totals) => conclusion(compared, totals),
            None => vec![Finding::NoBookValues.into()],
        },
        material: lines
            .filter_map(|line| material_difference(&line))
            .collect(),
        columns: COLUMNS,
    }
}

fn conclusion(compared: &Compared, totals: &Totals) -> Vec<Msg> {
    let all = &totals.all;
    let mut findings = Vec::new();
    if totals.has_book_values {
        findings.extend(materiality(compared, totals));
        findings.extend(net_misstatement(compared, totals));
        findings.extend(large_sides(compared, totals));
        findings.extend(large_net_difference(compared, totals));
        if let count @ 1.. = all.misstatement.missing() {
            findings.push(Finding::NotReconciled { count });
        }
    } else {
        findings.push(Finding::NoBookValues);
    }
    if let Some(count @ 1..) = all.disputed_levels {
        findings.push(Finding::Disputed { count });
    }
    findings.extend(
        all.fair_value
            .sum()
            .map(Money::rounded)
            .map(|roubles| Finding::FairValue { roubles }),
    );

    let mut sentences: Vec<Msg> = findings.into_iter().map(Msg::from).collect();
    let is_reconciled = !totals.has_book_values || all.misstatement.is_complete();
    if !all.fair_value.is_complete() || !is_reconciled {
        sentences.push(Conclusion::Incomplete.into());
    }
    sentences
}

fn materiality(compared: &Compared, totals: &Totals) -> Vec<Finding> {
    let params = compared.params();
    let most = Percent(params.materiality_pct);
    let rule = match params.materiality_rub.map(Money) {
        Some(roubles) => Finding::PastShareOrAmount { most, roubles },
        None => Finding::PastShare { most },
    };
    match totals.material_differences {
        0 if totals.all.difference.sum().is_none() => vec![Finding::NothingMeasured],
        0 => vec![Finding::NoneMaterial, rule],
        count => vec![Finding::Material { count }, rule],
    }
}

fn net_misstatement(compared: &Compared, totals: &Totals) -> Option<Finding> {
    let benchmark = compared.benchmark?;
    let roubles = totals.all.misstatement.sum()?.rounded();
    let share = benchmark.share(roubles);
    let threshold = benchmark.threshold;
    Some(if benchmark.is_past_threshold(roubles) {
        Finding::PastThreshold {
            roubles,
            share,
            threshold,
        }
    } else if !totals.all.misstatement.is_complete() {
        Finding::PartialMisstatement { roubles }
    } else {
        Finding::WithinThreshold {
            roubles,
            share,
            threshold,
        }
    })
}

/// Misstatements of opposite signs may hide each other in the net figure.
fn large_sides(compared: &Compared, totals: &Totals) -> Option<Finding> {
    let benchmark = compared.benchmark?;
    let overstated = totals.all.overstated.sum?.rounded();
    let understated = totals.all.understated.sum?.abs().rounded();
    let is_netted = overstated.min(understated) > Money::ZERO;
    if !is_netted || !benchmark.is_past_threshold(overstated.max(understated)) {
        return None;
    }
    Some(Finding::SidePastThreshold {
        overstated,
        understated,
    })
}

fn large_net_difference(compared: &Compared, totals: &Totals) -> Option<Finding> {
    let benchmark = compared.benchmark?;
    let roubles = totals.all.difference.sum()?.rounded();
    let share = benchmark.share(roubles);
    benchmark
        .is_past_threshold(roubles)
        .then_some(Finding::DifferencePastThreshold { roubles, share })
}

fn material_difference(line: &Line) -> Option<(Text, Msg)> {
    let reconciled = line
        .reconciled()
        .filter(|book| book.material == Some(true))?;
    let source = line.at_reference()?.source;
    let amount = reconciled.difference.abs().rounded();
    let share = reconciled.share.map(Percent::abs);
    let currency = line.security.currency.clone();
    let finding = if reconciled.difference > Money::ZERO {
        Finding::Above {
            amount,
            currency,
            share,
            source,
        }
    } else {
        Finding::Below {
            amount,
            currency,
            share,
            source,
        }
    };
    Some((line.security.id.clone(), finding.into()))
}
