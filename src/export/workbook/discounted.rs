//! A table of discounted flows, in live formulas.

use rust_xlsxwriter::XlsxError;

use super::cells::{Page, Written};
use crate::diagnostics::{Discounted, DiscountedRow, Value};
use crate::document::Label;
use crate::export::words::{Word, base_rate_label};
use crate::math::day_count::DayCount;
use crate::math::discount::Compounding;
use crate::model::{Money, Rate, Spread};

// The table's columns. Its formulas name them by these letters.
const A_DATE: u16 = 0;
const B_DAYS: u16 = 1;
const C_YEARS: u16 = 2;
const D_PAYMENT: u16 = 3;
const E_BASE_RATE: u16 = 4;
const F_RATE: u16 = 5;
const G_FACTOR: u16 = 6;
pub const H_PRESENT_VALUE: u16 = 7;

/// The addresses of the two cells above the table. Changing either moves every row.
struct SharedCells {
    date: String,
    /// The spread in basis points or, with no base curve, the yield in percent.
    spread: String,
}

/// Writes the table, and returns the address of its sum.
pub fn write(page: &mut Page, flows: &Discounted) -> Result<String, XlsxError> {
    let shared = write_date_and_spread(page, flows)?;
    page.header([
        Label::Date.into(),
        Label::Days.into(),
        Word::Years.into(),
        Label::Payment.into(),
        base_rate_label(flows.compounding),
        Word::FullRate.into(),
        Word::Factor.into(),
        Label::PresentValue.into(),
    ])?;
    let first_row = page.row_number();
    for flow in &flows.rows {
        write_flow(page, flows, flow, &shared)?;
    }
    let total_row = page.row_number();
    let sum = format!("=SUM(H{first_row}:H{})", total_row - 1);
    page.formula(H_PRESENT_VALUE, &sum, flows.total, 6)?;
    page.heading(&Label::Total)?;
    page.next_row();
    Ok(format!("H{total_row}"))
}

fn write_date_and_spread(page: &mut Page, flows: &Discounted) -> Result<SharedCells, XlsxError> {
    let row = page.row_number();
    let spread = Spread(flows.spread);
    let mut cells = vec![Value::words(Label::Date), flows.date.into()];
    if flows.at_yield {
        cells.extend([Value::words(Label::Yield), Value::Number(spread.pct(), 6)]);
    } else {
        cells.extend([Value::words(Label::Spread), Value::Number(spread.bp(), 6)]);
    }
    page.values(&cells)?;
    Ok(SharedCells {
        date: format!("$B${row}"),
        spread: format!("$D${row}"),
    })
}

fn write_flow(
    page: &mut Page,
    flows: &Discounted,
    flow: &DiscountedRow,
    shared: &SharedCells,
) -> Written {
    let row = page.row_number();
    let days = days_formula(flows.day_count, &shared.date, &format!("A{row}"));
    let years = format!("=B{row}/{}", flows.day_count.year());
    let rate = if flows.at_yield {
        format!("={}", shared.spread)
    } else {
        format!("=E{row}+{}/100", shared.spread)
    };
    let factor = match flows.compounding {
        Compounding::Annual => format!("=1/(1+F{row}/100)^C{row}"),
        Compounding::Continuous => format!("=EXP(-F{row}/100*C{row})"),
    };
    let present_value = format!("=D{row}*G{row}");
    let base_rate = Rate(flow.rate);

    page.date(A_DATE, flow.date)?;
    page.formula(B_DAYS, &days, flow.days.into(), 0)?;
    page.formula(C_YEARS, &years, flow.years, 6)?;
    page.value(D_PAYMENT, &Money(flow.amount).into())?;
    if !flows.at_yield {
        page.value(E_BASE_RATE, &Value::Number(base_rate.pct(), 6))?;
    }
    page.formula(F_RATE, &rate, (base_rate + Spread(flows.spread)).pct(), 6)?;
    page.formula(G_FACTOR, &factor, flow.factor, 10)?;
    page.formula(
        H_PRESENT_VALUE,
        &present_value,
        flow.amount * flow.factor,
        6,
    )?;
    page.next_row();
    Ok(())
}

/// Makes the formula for the days from cell `from` to cell `to`.
///
/// Excel's own US `DAYS360` differs from the rule at the end of February, so the 30/360 counts are
/// spelt out.
fn days_formula(count: DayCount, from: &str, to: &str) -> String {
    let in_months_of_30 = |first_day: &str, last_day: &str| {
        let months = format!("360*(YEAR({to})-YEAR({from}))+30*(MONTH({to})-MONTH({from}))");
        format!("={months}+{last_day}-{first_day}")
    };
    let day_up_to_30 = |cell: &str| format!("MIN(DAY({cell}),30)");
    let ends_february = |cell: &str| format!("AND(MONTH({cell})=2,DAY({cell}+1)=1)");
    // The 31st counts as the 30th only if the first day counts as the 30th.
    let last_day_after =
        |first_day: &str| format!("IF({first_day}=30,{},DAY({to}))", day_up_to_30(to));
    match count {
        DayCount::Act365 | DayCount::Act360 | DayCount::ActActIcma | DayCount::ActActIsda => {
            format!("={to}-{from}")
        }
        DayCount::Thirty360E => in_months_of_30(&day_up_to_30(from), &day_up_to_30(to)),
        DayCount::Thirty360Bond => {
            let first_day = day_up_to_30(from);
            in_months_of_30(&first_day, &last_day_after(&first_day))
        }
        DayCount::Thirty360Us => {
            let first_day = format!("IF({},30,{})", ends_february(from), day_up_to_30(from));
            let both_end_february = format!("AND({},{})", ends_february(from), ends_february(to));
            let last_day = format!("IF({both_end_february},30,{})", last_day_after(&first_day));
            in_months_of_30(&first_day, &last_day)
        }
    }
}
