//! The statement of net assets: the headline, the alerts, and lines that open to their working.

use std::cmp::Reverse;

use super::{NetAssets, quantity, source};
use crate::diagnostics::{Column, Issue, Table, Trace, Value};
use crate::document::{Block, Figure, Label};
use crate::methods::nav::Kopecks;
use crate::methods::nav::statement::{Class, Content, Line, Statement};
use crate::methods::nav::words::NavText;
use crate::model::{Level, Text};

/// An alert names no more securities than this.
const MOST_NAMED: usize = 20;
/// An opened line lists no more positions than this: the largest, then the sum of the others.
const MOST_LISTED: usize = 200;

/// The lines, then net assets, which is their sum.
pub fn table(statement: &Statement) -> Table {
    let columns = vec![
        Column::new("item", NavText::Item),
        Column::new("name", NavText::Name),
        Column::new("level", Label::Level),
        Column::new("value_rub", NavText::Roubles),
        Column::new("with_interest_rub", NavText::WithInterest),
        Column::new("present_value_rub", NavText::Present),
        Column::new("complete", Label::Complete),
    ];
    let row = |line: &Line| {
        vec![
            Value::Named(line.class.name(), line.class.into()),
            line.name.as_ref().into(),
            line.level.into(),
            line.worth.counted.into(),
            line.worth.with_interest.into(),
            line.worth.present.into(),
            line.worth.counted.is_some().into(),
        ]
    };
    let mut total = vec![Value::Empty; columns.len()];
    total[0] = Value::Named("net_assets", NavText::NetAssets.into());
    (total[3], total[6]) = (
        statement.net_assets().into(),
        statement.gap.is_none().into(),
    );
    Table {
        title: NavText::Statement.into(),
        columns,
        rows: statement.lines.iter().map(row).chain([total]).collect(),
    }
}

pub fn overview(results: &NetAssets) -> Vec<Block> {
    let statement = &results.statement;
    let alerts = statement
        .gap
        .clone()
        .into_iter()
        .chain(zero_prices(results))
        .chain(results.valuer.issues());
    if statement.lines.is_empty() {
        return alerts
            .chain(
                statement
                    .issues
                    .iter()
                    .filter(|issue| !issue.is_error())
                    .cloned(),
            )
            .map(Block::Alert)
            .collect();
    }
    let headline = if statement.gap.is_some() {
        NavText::HeadlineIncomplete
    } else {
        NavText::Headline
    };
    let owed = statement
        .sum(|line| line.class == Class::Payables)
        .map(|sum| Kopecks(-sum.0));
    let mut figures = vec![Figure::new(headline, statement.net_assets())];
    if owed.is_some() {
        figures.push(Figure::new(
            NavText::Assets,
            statement.sum(|line| line.class != Class::Payables),
        ));
        figures.push(Figure::new(NavText::Owed, owed));
    }
    let workings = statement
        .lines
        .iter()
        .map(|line| vec![working(results, line)])
        .chain([Vec::new()]);
    let tables = [
        Block::Table(by_class_and_level(statement)),
        Block::Lines(table(statement), workings.collect()),
    ];
    std::iter::once(Block::Figures(figures))
        .chain(alerts.map(Block::Alert))
        .chain(tables)
        .collect()
}

/// One alert for the zero prices that are held, and one for those that are not.
fn zero_prices(results: &NetAssets) -> impl Iterator<Item = Issue> {
    [true, false].into_iter().filter_map(|held| {
        let zeros = results
            .valuer
            .case
            .securities
            .iter()
            .zip(&results.holdings)
            .filter(|(security, valued)| {
                security.position().is_some() == held
                    && valued
                        .result
                        .as_ref()
                        .is_some_and(|holding| holding.valuation.is_zero())
            });
        let mut ids: Vec<Text> = zeros.map(|(security, _)| security.id.clone()).collect();
        let count = ids.len();
        ids.truncate(MOST_NAMED);
        let text = if held {
            NavText::ZeroPositions { count, ids }
        } else {
            NavText::ZeroPrices { count, ids }
        };
        (count > 0).then(|| Issue::warning(text))
    })
}

fn by_class_and_level(statement: &Statement) -> Table {
    let columns = vec![
        Column::new("item", NavText::Item),
        Column::new("level_1", NavText::AtLevel { level: Level::One }),
        Column::new("level_2", NavText::AtLevel { level: Level::Two }),
        Column::new(
            "level_3",
            NavText::AtLevel {
                level: Level::Three,
            },
        ),
        Column::new("no_level", NavText::NoLevel),
        Column::new("total", Label::Total),
    ];
    let row = |label: Value, class: Option<Class>| {
        let of_class = |line: &Line| class.is_none_or(|class| line.class == class);
        let levels = [Some(Level::One), Some(Level::Two), Some(Level::Three), None]
            .map(|level| statement.sum(|line| of_class(line) && line.level == level));
        std::iter::once(label)
            .chain(
                levels
                    .into_iter()
                    .chain([statement.sum(of_class)])
                    .map(Value::from),
            )
            .collect()
    };
    let classes = Class::ALL
        .into_iter()
        .filter(|&class| statement.lines.iter().any(|line| line.class == class));
    let rows = classes
        .map(|class| row(Value::words(class), Some(class)))
        .chain([row(Value::words(NavText::NetAssets), None)]);
    Table {
        title: NavText::ByClassAndLevel.into(),
        columns,
        rows: rows.collect(),
    }
}

fn working(results: &NetAssets, line: &Line) -> Block {
    if let Content::Securities(places) = &line.content {
        return Block::Table(positions(results, places));
    }
    let mut trace = Trace::on();
    results
        .statement
        .work(&results.valuer, &line.content, &mut trace);
    Block::Working(trace)
}

fn positions(results: &NetAssets, places: &[usize]) -> Table {
    let holding = |place: usize| results.holdings[place].result.as_ref();
    let roubles = |&place: &usize| holding(place)?.roubles;
    let mut places = places.to_vec();
    places.sort_by_cached_key(|place| Reverse(roubles(place)));
    let (listed, others) = places.split_at(places.len().min(MOST_LISTED));
    let row = |place: &usize| {
        let (security, holding) = (&results.valuer.case.securities[*place], holding(*place));
        vec![
            (&security.id).into(),
            holding.map(source).into(),
            quantity(security),
            holding.map(|holding| holding.valuation.value.dirty).into(),
            (&security.currency).into(),
            roubles(place).into(),
        ]
    };
    let columns = vec![
        Column::new("id", Label::Security),
        Column::new("source", NavText::PriceSource),
        Column::new("quantity", Label::Quantity),
        Column::new("dirty", Label::FairMoney),
        Column::new("currency", Label::Currency),
        Column::new("value_rub", NavText::Roubles),
    ];
    let mut rows: Vec<Vec<Value>> = listed.iter().map(row).collect();
    if !others.is_empty() {
        let mut rest = vec![Value::Empty; columns.len()];
        rest[0] = Value::words(NavText::Others {
            count: others.len(),
        });
        rest[5] = others.iter().map(roubles).sum::<Option<Kopecks>>().into();
        rows.push(rest);
    }
    Table {
        title: NavText::Positions.into(),
        columns,
        rows,
    }
}
