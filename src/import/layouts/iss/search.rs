//! The answer to a search, which gives the exchange's code and the issuer for an ISIN.

use super::{Part, Parts, identity};
use crate::import::layouts::output::{NewRow, Output, finish, headed};
use crate::import::layouts::source::{Row, TEXT, Wanted};
use crate::import::{Reading, Stop};
use crate::model::security::{IssuerType, Kind};
use crate::tables::Remark;
use crate::tables::schema::{SECURITIES, securities};

static WANTED: &Wanted = &[(&TEXT, "SECID ISIN emitent_title type")];
const COLUMNS: &[Output] = &[
    headed(securities::ID, "secid"),
    headed(securities::ISIN, "isin"),
    headed(securities::ISSUER, "emitent_title"),
    headed(securities::ISSUER_TYPE, "type"),
    headed(securities::KIND, "type"),
];

pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::Search, WANTED, reading).await? {
        let mut sheet = source.sheet(&SECURITIES, COLUMNS, Some(Remark::Archive));
        for row in source
            .rows()
            .filter(|row| may_be_bond(row) || is_share(row))
        {
            reading.pace.tick(0, 1).await;
            let mut security = NewRow::add(&mut sheet, row.line());
            security.set(securities::ID, identity::id(&row));
            security.set(securities::ISIN, identity::isin(&row));
            security.set(securities::ISSUER, row.cell("emitent_title"));
            security.set_choice(securities::ISSUER_TYPE, issuer_type(&row));
            if is_share(&row) {
                security.set_choice(securities::KIND, Some(Kind::Share));
            }
        }
        finish(sheet, reading);
    }
    Ok(())
}

/// A search also finds indices, futures and funds.
fn may_be_bond(row: &Row) -> bool {
    let kind = row.text("type");
    kind.is_empty() || kind.ends_with("bond")
}

fn is_share(row: &Row) -> bool {
    let kind = row.text("type");
    kind.ends_with("_share") || &*kind == "depositary_receipt"
}

fn issuer_type(row: &Row) -> Option<IssuerType> {
    match &*row.text("type") {
        "ofz_bond" | "state_bond" => Some(IssuerType::Government),
        "subfederal_bond" | "municipal_bond" => Some(IssuerType::Municipal),
        _ => None,
    }
}
