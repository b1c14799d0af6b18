//! Checks what a user's headers claim against the security or account that the rows are about.

use super::Note;
use super::rows::{Cells, Row, in_same_sheet};
use crate::diagnostics::{Issue, Place};
use crate::model::{Security, Text};
use crate::tables::SheetColumn;
use crate::tables::header_claims::HeaderClaims;
use crate::tables::schema::{Kind, Measure, QUOTES};

/// A column whose header claims something, with its first row that has a figure other than zero.
struct Claim<'a> {
    column: &'a SheetColumn,
    row: &'a Row<'a>,
}

impl Claim<'_> {
    fn place(&self) -> Place {
        self.row.place(self.column.field)
    }

    fn currency_of_money(&self) -> Option<&'static str> {
        if self.column.field.measure != Measure::Money {
            return None;
        }
        self.column.claims.currency
    }
}

/// The claims of the user's own sheets that bear on these rows.
fn claims<'a>(rows: &'a [Row<'a>]) -> Vec<Claim<'a>> {
    let mut claims = Vec::new();
    for of_sheet in rows.chunk_by(in_same_sheet) {
        let sheet = of_sheet[0].sheet;
        if !sheet.is_own() {
            continue;
        }
        for column in &sheet.columns {
            if column.claims == HeaderClaims::default() {
                continue;
            }
            let has_figure = |row: &&Row| {
                let number = row.cell(column.field).as_number();
                number.is_some_and(|number| number != 0.0)
            };
            if let Some(row) = of_sheet.iter().find(has_figure) {
                claims.push(Claim { column, row });
            }
        }
    }
    claims
}

/// The currency that the headers give to these rows' money, for a security that names none.
pub fn currency(rows: &[Row]) -> Option<Text> {
    let code = claims(rows).iter().find_map(Claim::currency_of_money)?;
    Some(code.into())
}

/// An error for each column of money that is headed with a currency other than `currency`.
pub fn other_currencies(rows: &[Row], currency: &str) -> Vec<Issue> {
    let mut errors = Vec::new();
    for claim in claims(rows) {
        if let Some(headed) = claim.currency_of_money()
            && headed != currency
        {
            let currency = currency.into();
            errors.push(Issue::error(Note::OtherCurrency { headed, currency }).at(claim.place()));
        }
    }
    errors
}

/// Adds an error for each column of percents whose header says that it holds something else.
pub fn check_percents(security: &Security, rows: &[Row], issues: &mut Vec<Issue>) {
    for claim in claims(rows) {
        let SheetColumn { field, claims, .. } = claim.column;
        let is_bond_price =
            field.kind == Kind::Percent && claim.row.is_in(&QUOTES) && security.is_bond();
        if claims.is_coupon_in_percent_of_face {
            issues.push(Issue::error(Note::CouponInPercentOfFace).at(claim.place()));
        } else if is_bond_price && claims.currency.is_some() {
            issues.push(Issue::error(Note::BondPriceInMoney).at(claim.place()));
        }
    }
}
