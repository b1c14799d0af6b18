//! Curves from their rows. A curve with an unreadable row is not drawn through its other points.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::merging::check_agreement;
use super::rival_curves::Rivals;
use super::rows::{Cells, Row, rows_of};
use super::{Note, plausibility};
use crate::diagnostics::{Issue, Place};
use crate::model::curve::{Curve, Curves, GCurve, Shape};
use crate::model::record::InputColumn;
use crate::model::security::ROUBLE;
use crate::model::{Date, Rate, Text};
use crate::pace::Pace;
use crate::tables::schema::CURVES;
use crate::tables::schema::curves::{CURVE, DATE, PARAMETERS, RATE_PCT, TENOR};
use crate::tables::{Cell, Remark, Sheet};

/// Points are published to 0.01%, so they may be half of that away from the parameters' rates.
const ROUNDING_PCT: f64 = 0.0051;

/// The rows of the curves table, by curve and date.
#[derive(Default)]
struct CurveRows<'a> {
    by_name_and_date: BTreeMap<(Text, Option<Date>), Vec<Row<'a>>>,
    /// The curves that have a row with an unknown date. That row could belong to any of their days.
    unusable: BTreeMap<Text, Issue>,
}

pub async fn build(sheets: &[Arc<Sheet>], issues: &mut Vec<Issue>, pace: &Pace) -> Curves {
    let grouped = group_rows(sheets, issues, pace).await;
    for sheet in sheets {
        if sheet.remarks.contains(&Remark::ParYields) {
            issues.push(Issue::warning(Note::ParYields).at(Place::file(&sheet.source)));
        }
    }
    let mut curves = Curves::default();
    let mut doubted = BTreeSet::new();
    let mut rivals = Rivals::default();
    let total = grouped.by_name_and_date.len();
    for (count, ((name, date), mut rows)) in grouped.by_name_and_date.into_iter().enumerate() {
        pace.every(256, count, total).await;
        let first_row = rows[0];
        let shape = checked_shape(&mut rows, issues);
        if let Some(doubt) = plausibility::doubt_about_curve(&rows)
            && doubted.insert(name.clone())
        {
            issues.push(doubt);
        }
        let curve = shape.map(|shape| {
            Arc::new(Curve {
                name: name.clone(),
                date,
                shape,
            })
        });
        if &*name == ROUBLE
            && let Ok(curve) = &curve
        {
            issues.extend(rivals.compare(curve, &first_row));
        }
        curves.0.entry(name).or_default().insert(date, curve);
    }
    for (name, issue) in grouped.unusable {
        curves.0.insert(name, BTreeMap::from([(None, Err(issue))]));
    }
    curves
}

async fn group_rows<'a>(
    sheets: &'a [Arc<Sheet>],
    issues: &mut Vec<Issue>,
    pace: &Pace,
) -> CurveRows<'a> {
    let mut grouped = CurveRows::default();
    let mut upper_case_names: BTreeMap<&str, Text> = BTreeMap::new();
    for row in rows_of(sheets, &CURVES) {
        pace.every(2048, row.index, row.sheet.len()).await;
        let spelt = row.text(CURVE).map_or(ROUBLE, |name| name);
        let name = upper_case_names
            .entry(spelt)
            .or_insert_with(|| spelt.to_uppercase().into())
            .clone();
        let mut faults = faults_of_unknown_date(&row);
        if let Some(first) = faults.first() {
            grouped.unusable.insert(name, first.clone());
            issues.append(&mut faults);
        } else {
            let key = (name, row.date(DATE));
            grouped.by_name_and_date.entry(key).or_default().push(row);
        }
    }
    grouped
}

/// The faults of a row whose date cannot be read, or is missing under a dated row of its curve.
fn faults_of_unknown_date(row: &Row) -> Vec<Issue> {
    let mut faults = Vec::new();
    match row.cell(DATE) {
        Cell::Empty if follows_dated_row(row) => {
            faults.push(Issue::error(Note::Required).at(row.place(DATE)));
        }
        Cell::Bad(_) => {
            row.check(&mut faults);
        }
        _ => {}
    }
    faults
}

fn follows_dated_row(row: &Row) -> bool {
    let Some(index) = row.index.checked_sub(1) else {
        return false;
    };
    let above = Row { index, ..*row };
    !above.cell(DATE).is_empty() && above.cell(CURVE) == row.cell(CURVE)
}

/// One day's curve. Every fault goes to `issues`, and the first is also returned.
///
/// A curve of points leaves `rows` in order of tenor, and one of parameters leaves it empty.
fn checked_shape(rows: &mut Vec<Row>, issues: &mut Vec<Issue>) -> Result<Shape, Issue> {
    let before = issues.len();
    for row in rows.iter() {
        row.check(issues);
    }
    if let Some(first) = issues.get(before) {
        return Err(first.clone());
    }
    let shape = shape_from_rows(rows);
    if let Err(issue) = &shape {
        issues.push(issue.clone());
    }
    shape
}

fn shape_from_rows(rows: &mut Vec<Row>) -> Result<Shape, Issue> {
    let has_parameters = |row: &Row| {
        PARAMETERS
            .iter()
            .any(|&column| row.number(column).is_some())
    };
    if !rows.iter().any(has_parameters) {
        return points(rows).map(Shape::Points);
    }
    // The exchange publishes one curve in both forms. The parameters are the exact one.
    let (parameter_rows, mut point_rows): (Vec<Row>, Vec<Row>) =
        rows.drain(..).partition(has_parameters);
    let curve = Curve {
        name: ROUBLE.into(),
        date: None,
        shape: Shape::Exchange(parameters(&parameter_rows)?),
    };
    for (tenor, rate) in points(&mut point_rows)? {
        if (curve.rate(tenor).pct() - rate.pct()).abs() > ROUNDING_PCT {
            return Err(Issue::error(Note::CurveInBothForms).at(point_rows[0].place(RATE_PCT)));
        }
    }
    Ok(curve.shape)
}

fn required_number(rows: &[Row], column: InputColumn<f64>) -> Result<f64, Issue> {
    rows.number(column)
        .ok_or_else(|| Issue::error(Note::CurveIncomplete).at(rows[0].place(column)))
}

fn parameters(rows: &[Row]) -> Result<GCurve, Issue> {
    check_agreement(rows, &[CURVE])?;
    let mut values = [0.0; PARAMETERS.len()];
    for (value, column) in values.iter_mut().zip(PARAMETERS) {
        *value = required_number(rows, column)?;
    }
    let [b1, b2, b3, t1, g @ ..] = values;
    Ok(GCurve { b1, b2, b3, t1, g })
}

/// Sorts the rows by tenor, and gives each tenor with its rate.
fn points(rows: &mut [Row]) -> Result<Vec<(f64, Rate)>, Issue> {
    // A row with no tenor sorts first, and is reported below.
    let sort_key = |row: &Row| row.number(TENOR).unwrap_or(-1.0);
    rows.sort_by(|a, b| sort_key(a).total_cmp(&sort_key(b)));
    let mut points = Vec::with_capacity(rows.len());
    for same_tenor in rows.chunk_by(|a, b| a.number(TENOR) == b.number(TENOR)) {
        check_agreement(same_tenor, &[CURVE])?;
        let tenor = required_number(same_tenor, TENOR)?;
        let rate = required_number(same_tenor, RATE_PCT)?;
        points.push((tenor, Rate::from_pct(rate)));
    }
    Ok(points)
}
