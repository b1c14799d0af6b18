//! §5.2 and appendix 2: the index that stands for a rouble bond, by its rating group and duration.

use crate::diagnostics::{Issue, Trace};
use crate::methods::nsd::clauses;
use crate::methods::nsd::curves::{RatingGroup, Sector};
use crate::methods::nsd::discounting::nearest_horizon;
use crate::methods::nsd::history::BondOnDay;
use crate::methods::nsd::inputs::nsd_index_map::{self, IndexMapRow, index_names};
use crate::methods::nsd::words::{Notice, Reading};
use crate::model::pricing::{Base, Convention, Pricing, YieldMeasures};
use crate::model::security::IssuerType::{self, Corporate, Municipal};
use crate::model::{Case, Rate, Spread, Text};

/// Gives the rows of appendix 2.
#[rustfmt::skip]
fn appendix() -> Vec<IndexMapRow> {
    let row = |sector, groups, short, medium, long| IndexMapRow {
        sector,
        groups,
        indices: ByDuration {
            short: index_names(short),
            medium: index_names(medium),
            long: index_names(long),
        },
    };
    vec![
        //  Sector     Groups   Under 1 year   1 to 3 years    Over 3 years
        row(Corporate, 1..=1,   "RUCBITR1Y",   "RUCBTR3A3YNS", "RUCBTR3A5YNS"),
        row(Corporate, 2..=4,   "RUCBITR1Y",   "RUCBTRAA3YNS", "RUCBTRAA5YNS"),
        row(Corporate, 5..=7,   "RUCBITR1Y",   "RUCBTRA3YNS",  "RUCBTRA5YNS"),
        row(Corporate, 8..=10,  "RUCBTRBBBNS", "RUCBTRBBBNS",  "max(RUCBTRBBBNS, RUCBTRA5YNS)"),
        row(Corporate, 11..=11, "RUCBTR2B3B",  "RUCBTR2B3B",   "max(RUCBTR2B3B, RUCBTRA5YNS)"),
        row(Corporate, 12..=19, "RUCBTRB2B",   "RUCBTRB2B",    "max(RUCBTRB2B, RUCBTRA5YNS)"),
        row(Municipal, 1..=1,   "RUMBITR1Y",   "RUMBTR3A3YNS", "RUMBTR3A3YNS"),
        row(Municipal, 2..=4,   "RUMBITR1Y",   "RUMBTRAA3YNS", "RUMBTRAA3YNS"),
        row(Municipal, 5..=7,   "RUMBITR1Y",   "RUMBTRA3YNS",  "RUMBTRA3YNS"),
        row(Municipal, 8..=10,  "RUMBTRBBBNS", "RUMBTRBBBNS",  "RUMBTRBBBNS"),
        row(Municipal, 11..=19, "max(RUMBITR1Y, RUMBTRBBBNS)",
                                "max(RUMBTRA3YNS, RUMBTRBBBNS)",
                                "max(RUMBTR3+NS, RUMBTRBBBNS)"),
    ]
}

/// A column of the table.
#[derive(Clone, Copy, Debug)]
pub enum DurationClass {
    Short,
    Medium,
    Long,
}

/// One value for each column of the table.
#[derive(Debug, Default)]
pub struct ByDuration<T> {
    pub short: T,
    pub medium: T,
    pub long: T,
}

impl<T> ByDuration<T> {
    pub fn get(&self, class: DurationClass) -> &T {
        match class {
            DurationClass::Short => &self.short,
            DurationClass::Medium => &self.medium,
            DurationClass::Long => &self.long,
        }
    }
}

#[derive(Debug)]
pub struct IndexTable(Vec<IndexMapRow>);

impl IndexTable {
    /// Takes the user's table if the case has one, and otherwise the appendix.
    pub fn for_case(case: &Case) -> Result<Self, Issue> {
        let rows = nsd_index_map::read(case)?;
        if rows.is_empty() {
            return Ok(Self(appendix()));
        }
        Ok(Self(rows))
    }

    /// Finds the one or more indices in a cell of the table.
    pub fn cell(
        &self,
        sector: IssuerType,
        group: RatingGroup,
        class: DurationClass,
    ) -> Result<&[Text], Issue> {
        let covers = |row: &&IndexMapRow| row.sector == sector && row.groups.contains(&group);
        if let Some(row) = self.0.iter().find(covers)
            && !row.indices.get(class).is_empty()
        {
            return Ok(row.indices.get(class));
        }
        let sector = Sector(sector);
        let error = Issue::missing(Notice::NoMappedIndex { sector, group });
        Err(error.needs(&nsd_index_map::TABLE))
    }

    pub fn all_names(&self) -> impl Iterator<Item = &Text> {
        let rows = self.0.iter().map(|row| &row.indices);
        rows.flat_map(|row| [&row.short, &row.medium, &row.long])
            .flatten()
    }
}

/// Names the indices of a rating group for each duration. A cell that the table lacks is empty.
pub fn indices_of_group(
    case: &Case,
    sector: IssuerType,
    group: RatingGroup,
) -> Result<ByDuration<Vec<Text>>, Issue> {
    let table = IndexTable::for_case(case)?;
    let cell = |class| {
        table
            .cell(sector, group, class)
            .unwrap_or_default()
            .to_vec()
    };
    Ok(ByDuration {
        short: cell(DurationClass::Short),
        medium: cell(DurationClass::Medium),
        long: cell(DurationClass::Long),
    })
}

/// §5.2: classes a bond by its Macaulay duration, at the base rate plus `spread`.
pub fn duration_class(
    day: BondOnDay,
    spread: Spread,
    trace: &mut Trace,
) -> Result<DurationClass, Issue> {
    let BondOnDay { bond, date, .. } = day;
    let base_rate = day.base_curve()?.rate(day.tenor());
    let rate = Rate::from_continuous(base_rate.continuous() + spread.0);
    let horizon = nearest_horizon(&bond.schedule, date);
    let payments = bond.schedule.payments(date, horizon, &mut Trace::off())?;
    let payments = Pricing::new(date, payments, Base::default(), Convention::ANNUAL);
    let years = YieldMeasures::at_yield(&payments, rate).duration;
    let clause = day.cite(clauses::DURATION);
    trace.reading(clause, Reading::Duration { years, rate });

    // One payment's duration can miss a whole number of years by its last digit, so it is rounded.
    let days = (years * 365.0 * 1e6).round() / 1e6;
    let params = day.params();
    if days < params.short_duration * 365.0 {
        Ok(DurationClass::Short)
    } else if days > params.long_duration * 365.0 {
        Ok(DurationClass::Long)
    } else {
        Ok(DurationClass::Medium)
    }
}
