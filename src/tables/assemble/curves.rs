//! Curves from their rows. A curve with an unreadable row is not drawn through its other points.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::rows::{Cells, Row, agree, rows_of};
use super::{Note, slips};
use crate::diagnostics::{Issue, Place};
use crate::model::curve::{Curve, Curves, GCurve, Shape};
use crate::model::security::ROUBLE;
use crate::model::{Date, Rate, Text};
use crate::pace::Pace;
use crate::tables::schema::CURVES;
use crate::tables::{Cell, Remark, Sheet};

const PARAMETERS: [&str; 13] = [
    "B1", "B2", "B3", "T1", "G1", "G2", "G3", "G4", "G5", "G6", "G7", "G8", "G9",
];

pub async fn build(sheets: &[Arc<Sheet>], issues: &mut Vec<Issue>, pace: &Pace) -> Curves {
    let mut days: BTreeMap<(Text, Option<Date>), Vec<Row>> = BTreeMap::new();
    let mut names: BTreeMap<&str, Text> = BTreeMap::new();
    // A row whose date cannot be read could belong to any day of its curve.
    let mut spoilt: BTreeMap<Text, Issue> = BTreeMap::new();
    for row in rows_of(sheets, CURVES.name) {
        pace.every(2048, row.index, row.sheet.len()).await;
        let spelt = row.text("curve").map_or(ROUBLE, |name| name);
        let name = names
            .entry(spelt)
            .or_insert_with(|| spelt.to_uppercase().into())
            .clone();
        // So could one with no date, among rows that have theirs.
        if row.cell("date").is_empty()
            && row.index > 0
            && !row.sheet.cell(row.index - 1, "date").is_empty()
            && row.sheet.cell(row.index - 1, "curve") == row.cell("curve")
        {
            let issue = Issue::error(Note::Required).at(row.place("date"));
            issues.push(issue.clone());
            spoilt.insert(name, issue);
        } else if matches!(row.cell("date"), Cell::Bad(_)) {
            let before = issues.len();
            row.check(issues);
            spoilt.extend(
                issues
                    .get(before)
                    .map(|issue| (name.clone(), issue.clone())),
            );
        } else {
            days.entry((name, row.date("date"))).or_default().push(row);
        }
    }
    let par = sheets
        .iter()
        .filter(|sheet| sheet.remarks.contains(&Remark::ParYields));
    issues.extend(par.map(|sheet| Issue::warning(Note::ParYields).at(Place::file(&sheet.source))));
    let mut curves = Curves::default();
    let (total, mut doubted) = (days.len(), BTreeSet::new());
    for (count, ((name, date), mut rows)) in days.into_iter().enumerate() {
        pace.every(256, count, total).await;
        let shape = shape(&mut rows, issues);
        if let Some(slip) = slips::in_curve(&rows).filter(|_| !doubted.contains(&name)) {
            doubted.insert(name.clone());
            issues.push(slip);
        }
        let curve = shape.map(|shape| {
            Arc::new(Curve {
                name: name.clone(),
                date,
                shape,
            })
        });
        curves.0.entry(name).or_default().insert(date, curve);
    }
    for (name, issue) in spoilt {
        curves.0.insert(name, BTreeMap::from([(None, Err(issue))]));
    }
    curves
}

fn shape(rows: &mut Vec<Row>, issues: &mut Vec<Issue>) -> Result<Shape, Issue> {
    let before = issues.len();
    for row in rows.iter() {
        row.check(issues);
    }
    if let Some(first) = issues.get(before) {
        return Err(first.clone());
    }
    let is_parameters = |row: &Row| PARAMETERS.iter().any(|&name| row.number(name).is_some());
    let shape = if rows.iter().any(is_parameters) {
        // The exchange publishes both forms of one curve, and the points are the rounded one.
        let (parameters, mut others): (Vec<Row>, Vec<Row>) =
            rows.drain(..).partition(is_parameters);
        exchange(&parameters).and_then(|shape| same_curve(shape, &mut others))
    } else {
        points(rows).map(Shape::Points)
    };
    shape.inspect_err(|issue| issues.push(issue.clone()))
}

fn incomplete(row: &Row, field: &str) -> Issue {
    Issue::error(Note::CurveIncomplete).at(row.place(field))
}

fn exchange(rows: &[Row]) -> Result<Shape, Issue> {
    agree(rows, &["curve"])?;
    let mut values = [0.0; PARAMETERS.len()];
    for (value, name) in values.iter_mut().zip(PARAMETERS) {
        *value = rows
            .number(name)
            .ok_or_else(|| incomplete(&rows[0], name))?;
    }
    let [b1, b2, b3, t1, g @ ..] = values;
    Ok(Shape::Exchange(GCurve { b1, b2, b3, t1, g }))
}

/// Points beside the parameters must be the parameters' own rates, as published to 0.01%.
fn same_curve(shape: Shape, others: &mut [Row]) -> Result<Shape, Issue> {
    let curve = Curve {
        name: ROUBLE.into(),
        date: None,
        shape,
    };
    match points(others)?
        .iter()
        .any(|&(tenor, rate)| (curve.rate(tenor).pct() - rate.pct()).abs() > 0.0051)
    {
        true => Err(Issue::error(Note::CurveInBothForms).at(others[0].place("rate_pct"))),
        false => Ok(curve.shape),
    }
}

fn points(rows: &mut [Row]) -> Result<Vec<(f64, Rate)>, Issue> {
    let tenor = |row: &Row| row.number("tenor").unwrap_or(-1.0);
    rows.sort_by(|a, b| tenor(a).total_cmp(&tenor(b)));
    let point = |same: &[Row]| {
        agree(same, &["curve"])?;
        let read = |field| {
            same.number(field)
                .ok_or_else(|| incomplete(&same[0], field))
        };
        Ok((read("tenor")?, Rate::from_pct(read("rate_pct")?)))
    };
    rows.chunk_by(|a, b| tenor(a) == tenor(b))
        .map(point)
        .collect()
}
