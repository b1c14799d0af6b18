//! The positions that lose most in one quarter of one scenario.

use super::losses::{self, QuarterLoss};
use super::words::StressText;
use crate::diagnostics::{Column, Table, Value};
use crate::document::chart::{Chart, Point, Scale};
use crate::document::{Block, Label};
use crate::methods::stress::Stress;
use crate::methods::stress::loss::{Loss, Shock};
use crate::model::{Money, Security, Text};

/// So many positions are named, and the rest share a row.
const MOST_NAMED: usize = 10;

/// A position's values in a quarter, if it has a price there.
pub fn shock_of(stress: &Stress, bond: &Security, at: QuarterLoss) -> Option<Shock> {
    let plan = &stress.plan;
    let stressed = stress.bonds.get(&bond.id)?;
    let shock = stressed.shock(plan, &plan.scenarios[at.scenario], at.quarter)?;
    Some(shock * bond.position()?.quantity)
}

/// Lays out the largest losses as a chart, and as a table that adds up to the portfolio's.
pub fn losing_most(stress: &Stress, currency: &Text, at: QuarterLoss) -> [Block; 2] {
    let mut positions: Vec<(&Security, Shock)> = Vec::new();
    for (bond, _) in stress
        .bonds
        .rows()
        .filter(|(bond, _)| bond.currency == *currency)
    {
        positions.extend(shock_of(stress, bond, at).map(|shock| (bond, shock)));
    }
    let size = |shock: &Shock| (shock.unchanged - shock.stressed - shock.extra_coupons).0;
    positions.sort_by(|(_, first), (_, second)| size(second).total_cmp(&size(first)));
    let largest = positions.iter().take(MOST_NAMED);
    let named: Vec<(&Security, Loss)> =
        largest.map(|&(bond, shock)| (bond, shock.loss())).collect();
    let others = positions.len() - named.len();
    [
        Block::Chart(chart(stress, &named, currency, at)),
        Block::Table(table(stress, &named, others, at.loss)),
    ]
}

fn chart(stress: &Stress, named: &[(&Security, Loss)], currency: &Text, at: QuarterLoss) -> Chart {
    let mut bars = Vec::new();
    for (index, (bond, loss)) in named.iter().enumerate() {
        bars.push((Point::new(index as f64, 0.0).of_security(&bond.id), *loss));
    }
    let title = StressText::LosingMost {
        scenario: stress.plan.scenarios[at.scenario].name.clone(),
        date: stress.plan.quarter_ends[at.quarter],
    };
    let currency = currency.clone();
    Chart {
        title: title.into(),
        x_label: Label::Security.into(),
        y_label: StressText::LossIn { currency }.into(),
        x_scale: Scale::Ranking(named.iter().map(|(bond, _)| (&bond.id).into()).collect()),
        series: losses::split_bars(&bars),
    }
}

fn table(stress: &Stress, named: &[(&Security, Loss)], others: usize, total: Loss) -> Table {
    let row = |name: Value, loss: Loss, start: Option<Money>| {
        let mut row = vec![name];
        row.extend(losses::cells(Some(loss)));
        row.push(start.and_then(|start| loss.share_of(start)).into());
        row
    };
    let mut rows = Vec::new();
    let mut rest = total;
    for &(bond, loss) in named {
        let priced = stress.bonds.get(&bond.id).zip(bond.position());
        let start = priced.map(|(stressed, position)| stressed.start.dirty * position.quantity);
        rows.push(row((&bond.id).into(), loss, start));
        rest = rest.less(loss);
    }
    if others > 0 {
        rows.push(row(
            Value::words(StressText::OtherPositions { count: others }),
            rest,
            None,
        ));
    } else if rest.from_rates != Money::ZERO || rest.from_spread != Money::ZERO {
        rows.push(row(Value::words(StressText::Rounding), rest, None));
    }
    rows.push(row(Value::words(Label::Total), total, None));

    let mut columns = vec![Column::new("id", Label::Security)];
    columns.extend(losses::columns(StressText::Loss));
    columns.push(Column::new("loss_pct", StressText::LossShare));
    Table {
        title: StressText::LossByPosition.into(),
        columns,
        rows,
    }
}
