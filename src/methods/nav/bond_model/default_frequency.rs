//! Appendix 2 §5.6: an unrated bond's spread, from the frequencies of default.

use chrono::Datelike;

use super::index_spread;
use super::spread::{CreditSpread, rounded};
use super::words::ModelStep;
use crate::diagnostics::{Clause, Column, Issue, Table, Trace};
use crate::math::dates::add_days;
use crate::math::stats;
use crate::methods::nav::clauses::appendix_2;
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::inputs::default_frequencies::{self, ComparedGroup, DefaultYear};
use crate::methods::nav::valuer::Valuer;
use crate::methods::nav::words::Head;
use crate::model::record::Chosen;
use crate::model::{Rate, Spread};

const UNRATED: Clause = appendix_2("5.6");

/// Adds ΔFD to group III's spread. ΔFD is group IV's mean frequency of default less group III's.
pub fn spread(valuer: &Valuer, trace: &mut Trace) -> Result<Option<CreditSpread>, Issue> {
    let years = ended_years(valuer)?;
    let count = years.len();
    if !trace.test(UNRATED, count > 0, ModelStep::DefaultYears { count }) {
        return Ok(None);
    }
    let third = mean_frequency(&years, ComparedGroup::Third)?;
    let fourth = mean_frequency(&years, ComparedGroup::Fourth)?;
    trace.table(|| table(&years));
    let extra = Spread(fourth - third);
    trace.formula(
        r"ΔFD = #0 % − #1 % = #2 %",
        &[fourth, third, extra.0].map(|share| Rate(share).into()),
    );

    let group_three = index_spread::group_three(valuer, valuer.date, trace)?;
    let base = group_three.spread;
    let spread = rounded(base + extra);
    trace.step(
        UNRATED,
        ModelStep::PlusDefaults {
            base,
            extra,
            spread,
        },
    );
    Ok(Some(CreditSpread {
        spread,
        rule: UNRATED,
        origin: Answer::Defaults,
        evidence: group_three.evidence,
    }))
}

/// Lists the rows of the years that have ended. On 31 December, that year has.
fn ended_years(valuer: &Valuer) -> Result<Vec<&DefaultYear>, Issue> {
    let rows = valuer
        .tables
        .default_frequencies
        .as_ref()
        .map_err(Issue::clone)?;
    let current_year = add_days(valuer.date, 1).year();
    let mut years: Vec<_> = rows.iter().filter(|row| row.year < current_year).collect();
    years.sort_by_key(|row| (row.group, row.year));
    Ok(years)
}

fn mean_frequency(years: &[&DefaultYear], group: ComparedGroup) -> Result<f64, Issue> {
    let of_group = years.iter().filter(|row| row.group == group);
    let frequencies: Vec<f64> = of_group.map(|row| row.frequency()).collect();
    stats::mean(&frequencies).ok_or_else(|| {
        let group = group.cell_text();
        Issue::missing(ModelStep::NoDefaults { group }).needs(&default_frequencies::TABLE)
    })
}

fn table(years: &[&DefaultYear]) -> Table {
    let row = |year: &&DefaultYear| {
        vec![
            year.group.cell_text().into(),
            year.year.into(),
            (year.issuers as i32).into(),
            (year.defaults as i32).into(),
            Rate(year.frequency()).into(),
        ]
    };
    Table {
        title: Head::DefaultFrequencies.into(),
        columns: vec![
            Column::new("rating_group", Head::Group),
            Column::new("year", Head::Year),
            Column::new("issuers", Head::Issuers),
            Column::new("defaults", Head::Defaults),
            Column::new("frequency_pct", Head::Frequency),
        ],
        rows: years.iter().map(row).collect(),
    }
}
