//! The tables of fixings behind a floater's coupons and its accrued interest.

use super::interest::{Run, years_by_day};
use super::notes::Heading;
use super::{FixingRule, Floater};
use crate::diagnostics::{Column, Entry, LiveCell, LiveTable, NamedCell, Trace, Value};
use crate::math::day_count::Period;
use crate::model::security::Terms;
use crate::model::{Date, Money};

/// What a face has earned from the start of a period to a day.
pub struct Earned {
    pub period: Period,
    pub to: Date,
    pub face: Money,
    pub amount: Money,
}

impl Floater {
    /// Puts into the working the fixings that give an amount.
    pub fn show_fixings(&self, earned: &Earned, terms: &Terms, trace: &mut Trace) {
        if trace.is_on()
            && let Ok(runs) = self.runs(earned.period, earned.to)
            && !runs.is_empty()
        {
            trace.record(|| Entry::Live(self.table_of_fixings(&runs, earned, terms)));
        }
    }

    fn table_of_fixings(&self, runs: &[Run], earned: &Earned, terms: &Terms) -> LiveTable {
        let date = earned.to;
        let (title, result) = if date == earned.period.end {
            (Heading::FixingsOfCoupon { date }, Heading::Coupon)
        } else {
            (Heading::FixingsOfAccrued, Heading::Accrued)
        };
        let formula = if terms.has_small_face {
            "{face}*{rate}/100*{years}"
        } else {
            "ROUND({face}*{rate}/100*{years},2)"
        };
        let mut below = self.rate_cells(runs);
        below.push(self.years_cell(runs, earned).named("years", Heading::Years));
        below.push(LiveCell::computed(earned.amount.0, 2, formula).named("amount", result));
        LiveTable {
            title: title.into(),
            above: vec![
                LiveCell::given(earned.face).named("face", Heading::Face),
                LiveCell::given(self.margin.unwrap_or_default()).named("margin", Heading::Margin),
                LiveCell::given(self.floor.unwrap_or_default()).named("floor", Heading::Floor),
                // A spreadsheet's MIN passes over an empty cell.
                LiveCell::given(self.cap).named("cap", Heading::Cap),
            ],
            columns: self.columns(),
            rows: runs.iter().map(|run| self.row(run)).collect(),
            below,
            date,
        }
    }

    fn columns(&self) -> Vec<Column> {
        let mut columns = vec![
            Column::new("first_day", Heading::FirstDay),
            Column::new("days", Heading::Days),
            Column::new("fixed_on", Heading::FixedOn),
            Column::new("index_pct", Heading::Index),
        ];
        let year_days = Column::new("year_days", Heading::YearDays);
        match self.rule {
            FixingRule::Average => {
                columns.extend([
                    year_days,
                    Column::new("coupon_rate_pct", Heading::CouponRate),
                ]);
            }
            FixingRule::Compound => columns.extend([
                year_days,
                Column::new("years_since_fixing", Heading::YearsSinceFixing),
                Column::new("growth", Heading::Growth),
            ]),
            FixingRule::Advance | FixingRule::PastMean => {}
        }
        columns
    }

    fn row(&self, run: &Run) -> Vec<LiveCell> {
        let mut cells = vec![
            LiveCell::given(run.first_day),
            LiveCell::given(run.days),
            LiveCell::given(run.index.fixed_on),
            LiveCell::given(run.index.rate),
        ];
        let year_days = LiveCell::given(Value::Number(run.year_days, 0));
        match self.rule {
            FixingRule::Average => {
                let rate = self.coupon_rate(run.index.rate);
                let formula = "MIN(MAX({index_pct}+{margin},{floor}),{cap})";
                cells.extend([year_days, LiveCell::computed(rate.0, 4, formula)]);
            }
            FixingRule::Compound => {
                let since_fixing = self.years_since_fixing(run);
                let formula = match since_fixing {
                    Some(_) => {
                        "1+{index_pct}/100*{days}/{year_days}/(1+{index_pct}/100*{years_since_fixing})"
                    }
                    None => "(1+{index_pct}/100/{year_days})^{days}",
                };
                cells.extend([
                    year_days,
                    LiveCell::given(since_fixing.map(|years| Value::Number(years, 6))),
                    LiveCell::computed(self.growth(run), 10, formula),
                ]);
            }
            FixingRule::Advance | FixingRule::PastMean => {}
        }
        cells
    }

    /// The annual coupon rate over all the runs, after the index that gives it.
    fn rate_cells(&self, runs: &[Run]) -> Vec<NamedCell> {
        let rate_by = |formula| {
            LiveCell::computed(self.annual_rate(runs).0, 6, formula)
                .named("rate", Heading::CouponRate)
        };
        let index_formula = match self.rule {
            FixingRule::Average => {
                return vec![rate_by(
                    "SUMPRODUCT({coupon_rate_pct:}*{days:}/{year_days:})/SUMPRODUCT({days:}/{year_days:})",
                )];
            }
            FixingRule::Compound => "100*(PRODUCT({growth:})-1)/SUMPRODUCT({days:}/{year_days:})",
            FixingRule::Advance => "SUM({index_pct:})",
            FixingRule::PastMean => "ROUND(SUMPRODUCT({index_pct:},{days:})/SUM({days:}),2)",
        };
        let index = LiveCell::computed(self.index_of_period(runs).0, 6, index_formula);
        vec![
            index.named("period_index", Heading::IndexOfPeriod),
            rate_by("MIN(MAX({period_index}+{margin},{floor}),{cap})"),
        ]
    }

    fn years_cell(&self, runs: &[Run], earned: &Earned) -> LiveCell {
        if self.counts_years_by_day() {
            return LiveCell::computed(years_by_day(runs), 8, "SUMPRODUCT({days:}/{year_days:})");
        }
        let years = self.day_count.fraction(earned.period, earned.to);
        LiveCell::given(Value::Number(years.value(), 8))
    }
}
