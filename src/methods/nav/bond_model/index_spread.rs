//! Appendix 2: the spread of government bonds and of groups I to III, from the group's index.

use super::spread::{self, CreditSpread, Observation};
use super::words::ModelStep;
use crate::diagnostics::{Issue, Table, Trace};
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::Date;
use crate::model::market::on_day;
use crate::model::security::ROUBLE;
use crate::tables::schema;

/// Finds an index's spread on `end`: the median of its yield less the curve's rate at its duration.
pub fn spread(
    valuer: &Valuer,
    index: &str,
    end: Date,
    trace: &mut Trace,
) -> Result<CreditSpread, Issue> {
    let observations = observations(valuer, index, end)?;
    let index = index.to_owned();
    trace.step(
        APPENDIX_2,
        ModelStep::IndexSpread {
            index: index.clone(),
        },
    );
    if !observations.is_empty() {
        trace.table(|| Table {
            title: Head::DailySpreads.into(),
            columns: Observation::columns(),
            rows: observations.iter().map(Observation::row).collect(),
        });
    }
    spread::warn_of_earlier_curves(spread::count_earlier_curves(&observations), trace);

    let daily: Vec<_> = observations.iter().map(Observation::daily_spread).collect();
    let median = spread::median(valuer, &daily, end, APPENDIX_2, Answer::GroupIndex, trace);
    let days = valuer.params.spread_days;
    median.ok_or_else(|| {
        Issue::missing(ModelStep::NoIndex { index, days, end }).needs(&schema::INDICES)
    })
}

/// Finds group III's spread, on which two of group IV's rules build.
pub fn group_three(valuer: &Valuer, date: Date, trace: &mut Trace) -> Result<CreditSpread, Issue> {
    spread(valuer, &valuer.params.group_3_index, date, trace)
}

fn observations(valuer: &Valuer, index: &str, end: Date) -> Result<Vec<Observation>, Issue> {
    let history = valuer.case.index(index)?;
    let mut observations = Vec::new();
    for date in valuer.spread_window(end) {
        let Some(day) = on_day(history, date) else {
            continue;
        };
        // The exchange writes zeros where an index has no yield.
        if let Some(yield_rate) = day.yield_rate
            && let Some(duration_days) = day.duration_days
            && duration_days > 0.0
        {
            observations.extend(Observation::new(
                valuer,
                ROUBLE,
                date,
                yield_rate,
                duration_days,
            )?);
        }
    }
    Ok(observations)
}
