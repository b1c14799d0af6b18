//! One security's flows from their rows.

use super::Note;
use super::rows::{Cells, Row, by_date};
use crate::diagnostics::Issue;
use crate::model::limits::Limit;
use crate::model::security::FlowRow;
use crate::model::{Date, Percent};
use crate::tables::{Remark, schema};

pub fn build(rows: &mut [Row], issues: &mut Vec<Issue>) -> Vec<FlowRow> {
    let mut flows = Vec::with_capacity(rows.len());
    by_date(
        rows,
        &["id", "amount", "flow_type"],
        issues,
        |date, day, issues| {
            let percent = |field| day.number(field).map(Percent);
            let mut flow = FlowRow {
                date,
                start: day.date("start"),
                amount: day.number("amount"),
                coupon: day.number("coupon"),
                rate: percent("coupon_rate_pct"),
                principal: day.number("principal"),
                put: percent("put_pct"),
                call: percent("call_pct"),
            };
            if day.len() > 1 || day.text("flow_type").is_some() {
                sort_amounts(&mut flow, day, issues);
            }
            if flow.start >= Some(date) {
                issues.push(Issue::error(Note::StartNotBeforeEnd).at(day[0].place("start")));
            } else if flow
                == (FlowRow {
                    date,
                    ..FlowRow::default()
                })
            {
                let column = if day[0].sheet.column("amount").is_some() {
                    "amount"
                } else {
                    "coupon"
                };
                issues.push(Issue::error(Note::EmptyFlow).at(day[0].place(column)));
            }
            flows.push(flow);
        },
    );
    let last_repayments = rows
        .iter()
        .rev()
        .filter(|row| row.number("principal").is_some());
    let last_day = last_repayments
        .clone()
        .next()
        .and_then(|row| row.date("date"));
    let mut last_repayments = last_repayments
        .take_while(|row| row.date("date") == last_day)
        .peekable();
    if let Some(row) = last_repayments
        .peek()
        .copied()
        .filter(|_| last_repayments.all(|row| row.has(Remark::CutShort)))
    {
        issues.push(
            Issue::missing(Note::RepaymentsCutShort)
                .at(row.place("principal"))
                .needs(&schema::FLOWS),
        );
    }
    if let Err(issue) = Limit::Flows.check(flows.len()) {
        issues.push(issue.at(rows[0].place("id")));
    }
    flows
}

/// An amount whose row has a type is a coupon or principal. An option's amount is never a payment.
fn sort_amounts(flow: &mut FlowRow, day: &[Row], issues: &mut Vec<Issue>) {
    let of = |kind: Option<&str>| -> Vec<Row> {
        day.iter()
            .filter(|row| row.text("flow_type").map(|text| &**text) == kind)
            .copied()
            .collect()
    };
    flow.amount = total(flow.date, &of(None), issues);
    flow.coupon = flow
        .coupon
        .or(total(flow.date, &of(Some("coupon")), issues));
    flow.principal = flow
        .principal
        .or(total(flow.date, &of(Some("principal")), issues));
    for (kind, strike) in [("put", &mut flow.put), ("call", &mut flow.call)] {
        if let Some(row) = of(Some(kind)).first().filter(|_| strike.is_none()) {
            *strike = Some(Percent(100.0));
            issues.push(Issue::warning(Note::OptionAtPar).at(row.place("flow_type")));
        }
    }
}

/// An exchange's schedule may repeat a floater's current coupon to maturity. The repeats are not fixed,
/// unless the user's own rows state them.
pub fn reopen_repeated_coupons(flows: &mut [FlowRow], rows: &[Row]) {
    let stated = rows.iter().filter(|row| {
        row.is_own()
            && row
                .number("coupon")
                .or(row.number("coupon_rate_pct"))
                .is_some()
    });
    let last_stated = stated.filter_map(|row| row.date("date")).max();
    let mut coupons = flows
        .iter_mut()
        .rev()
        .filter(|flow| flow.start.is_some())
        .peekable();
    while let Some(flow) = coupons.next().filter(|flow| Some(flow.date) > last_stated) {
        if flow.rate.is_none() || coupons.peek().is_none_or(|before| before.rate != flow.rate) {
            break;
        }
        (flow.coupon, flow.rate) = (None, None);
    }
}

/// Different amounts on one date of one sheet add up, as a last coupon and the face do. An amount that
/// repeats counts once, and sheets that cover the same date must give the same total.
fn total(date: Date, day: &[Row], issues: &mut Vec<Issue>) -> Option<f64> {
    let mut first: Option<(f64, &Row)> = None;
    for rows in day.chunk_by(|a, b| std::ptr::eq(a.sheet, b.sheet)) {
        let mut amounts: Vec<f64> = rows.iter().filter_map(|row| row.number("amount")).collect();
        let count = amounts.len();
        amounts.sort_by(f64::total_cmp);
        amounts.dedup();
        if amounts.len() < count {
            issues.push(Issue::warning(Note::RepeatedFlow { date }).at(rows[1].place("amount")));
        }
        let total: f64 = amounts.iter().sum();
        match first {
            _ if count == 0 => {}
            None => first = Some((total, &rows[0])),
            Some((earlier, row)) if (earlier - total).abs() > 1e-12 * total.abs() => {
                issues.push(
                    Issue::error(Note::Conflict {
                        first: row.place("amount"),
                    })
                    .at(rows[0].place("amount")),
                );
            }
            Some(_) => {}
        }
    }
    first.map(|(total, _)| total)
}
