//! The description of one security, which has a row for each of its properties.

use super::{Part, Parts};
use crate::diagnostics::{Issue, Place, phrases};
use crate::import::layouts::output::{NewRow, Output, finish, headed};
use crate::import::layouts::source::{TEXT, Wanted};
use crate::import::{Reading, Stop};
use crate::model::Text;
use crate::model::fixings::{KEY_RATE, RUONIA};
use crate::tables::schema::{SECURITIES, securities};
use crate::tables::{Cell, Remark};

static AS_TEXT: &Wanted = &[(&TEXT, "name value")];
const COLUMNS: &[Output] = &[
    headed(securities::ID, "SECID"),
    headed(securities::ISIN, "ISIN"),
    headed(securities::ISSUE_SIZE, "ISSUESIZE"),
    headed(securities::FLOATING_INDEX, "COUPON_BENCHMARK"),
    headed(securities::MARGIN_PCT, "COUPON_BENCHMARK_SPREAD"),
];

phrases!(DescriptionNote {
    HasDefaulted { id: Text } = "import.has_defaulted" =>
        "The exchange says that the issuer has defaulted on {id}, but not when. If that was by the valuation date and was not cured, set the bond’s column “defaulted” to yes.",
        "По данным биржи, по бумаге {id} допущен дефолт, но его дата не указана. Если он случился не позже даты оценки и не урегулирован, поставьте «да» в столбце «Дефолт».";
});

/// Reads a bond's codes, its size, and a floater's index and margin. The rest comes from its schedule.
pub async fn read(parts: Parts<'_>, reading: &mut Reading<'_>) -> Result<(), Stop> {
    for source in parts.open(Part::Description, AS_TEXT, reading).await? {
        let row_of = |name: &str| source.rows().find(|row| &*row.text("name") == name);
        let property = |name: &str| {
            row_of(name)
                .map(|row| row.text("value"))
                .unwrap_or_default()
        };
        let group = property("GROUP");
        if !group.is_empty() && !group.contains("bond") {
            continue;
        }
        let Some(code) = row_of("SECID") else {
            continue;
        };
        let mut sheet = source.sheet(&SECURITIES, COLUMNS, Some(Remark::Archive));
        let mut bond = NewRow::add(&mut sheet, code.line());
        bond.set(securities::ID, code.cell("value"));
        if let Some(isin) = row_of("ISIN") {
            bond.set(securities::ISIN, isin.cell("value"));
        }
        if let Ok(size @ 1..) = property("ISSUESIZE").parse::<u64>() {
            bond.set(securities::ISSUE_SIZE, Cell::Number(size as f64));
        }
        // An index with no margin would be projected as if its margin were zero.
        if let Some(index) = known_index(&property("COUPON_BENCHMARK"))
            && let Ok(margin) = property("COUPON_BENCHMARK_SPREAD").parse::<f64>()
            && margin.is_finite()
        {
            bond.set(securities::FLOATING_INDEX, Cell::Text(index.into()));
            bond.set(securities::MARGIN_PCT, Cell::Number(margin));
        }
        // The flag is of the day of the download, which may be long after the valuation date.
        if &*property("HASDEFAULT") == "1" {
            let id = code.text("value");
            let warning = Issue::warning(DescriptionNote::HasDefaulted { id });
            reading.remark(warning.at(Place::file(&sheet.source)));
        }
        finish(sheet, reading);
    }
    Ok(())
}

fn known_index(benchmark: &str) -> Option<&'static str> {
    match benchmark {
        "RREFKEYR" => Some(KEY_RATE),
        "RUONIA" => Some(RUONIA),
        _ => None,
    }
}
