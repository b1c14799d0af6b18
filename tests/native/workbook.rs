//! The exported workbook. LibreOffice recomputes it, so the expected values are another program's.

use std::io::{Cursor, Read, Write};
use std::path::Path;
use std::process::Command;

use calamine::{Data, DataType, Range, Reader, Xlsx};
use fairbond::{Format, Lang, Method, Request, evaluate};
use zip::{ZipArchive, ZipWriter};

use crate::floaters::{fixings_to, floater_and_linker};
use crate::support::{Output, assert_near, example};

fn written(request: &Request, format: Format) -> Vec<u8> {
    let mut bytes = Vec::new();
    evaluate(request).write(format, &mut bytes).unwrap();
    bytes
}

fn sheet(workbook: &[u8], name: &str) -> Range<Data> {
    Xlsx::new(Cursor::new(workbook))
        .unwrap()
        .worksheet_range(name)
        .unwrap()
}

/// The workbook with every formula's stored value taken out.
fn without_values(workbook: &[u8]) -> Vec<u8> {
    let (mut old, mut new) = (
        ZipArchive::new(Cursor::new(workbook)).unwrap(),
        ZipWriter::new(Cursor::new(Vec::new())),
    );
    for index in 0..old.len() {
        let (mut part, mut xml) = (old.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let mut pieces = xml.split("</f><v>");
        let first = pieces.next().unwrap().to_owned();
        let stripped = pieces.fold(first, |xml, piece| {
            xml + "</f>" + piece.split_once("</v>").unwrap().1
        });
        let stored = zip::write::SimpleFileOptions::default()
            .compression_method(zip::CompressionMethod::Stored);
        new.start_file(part.name().unwrap(), stored).unwrap();
        new.write_all(stripped.as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

/// Has LibreOffice compute each request's workbook, in Russian, from its formulas alone.
fn recomputed(name: &str, requests: &[Request]) -> Vec<Vec<u8>> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    drop(std::fs::remove_dir_all(&folder));
    std::fs::create_dir_all(&folder).unwrap();
    let mut convert = Command::new("soffice");
    convert.arg(format!(
        "-env:UserInstallation=file://{}/profile",
        folder.display()
    ));
    convert
        .args([
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            "recomputed",
        ])
        .current_dir(&folder);
    for (index, request) in requests.iter().enumerate() {
        let stripped = without_values(&written(&request.clone().lang(Lang::Ru), Format::Xlsx));
        assert_eq!(sheet(&stripped, "Проверка")[(1, 3)].get_float(), None);
        std::fs::write(folder.join(format!("{index}.xlsx")), stripped).unwrap();
        convert.arg(format!("{index}.xlsx"));
    }
    assert!(
        convert
            .output()
            .expect("LibreOffice is installed, as `make test` sees to")
            .status
            .success()
    );
    let read = |index| std::fs::read(folder.join(format!("recomputed/{index}.xlsx"))).unwrap();
    (0..requests.len()).map(read).collect()
}

#[test]
fn libreoffice_recomputes_every_price_from_the_formulas_alone() {
    // The samples add eurobonds, which count days by 30/360.
    let examples = ["analytics", "stress", "ncc", "nsd", "nav"]
        .map(|name| example(name).0.set("export.scope", "all").unwrap());
    let requests: Vec<Request> = examples
        .into_iter()
        .chain([Method::Nsd, Method::Nav, Method::Compare].map(Request::new))
        .chain([Method::Analytics, Method::Stress].map(floater_and_linker))
        .collect();
    let workbooks = recomputed("workbooks", &requests);
    for (index, request) in requests.iter().enumerate() {
        let check = sheet(&workbooks[index], "Проверка");
        let prices: Vec<(&str, f64)> = check
            .rows()
            .skip(1)
            .map(|row| (row[0].get_string().unwrap(), row[3].get_float().unwrap()))
            .collect();
        assert!(prices.len() >= 3, "workbook {index}");
        for (row, (_, price)) in check.rows().skip(1).zip(&prices) {
            assert_near(price / row[4].get_float().unwrap(), 1.0, 1e-11);
        }
        // Every analytics and stress price, and every model price that no rule rounds, is among them.
        let output = Output::of(request);
        let discounted = |row: &&serde_json::Value| {
            !(2..8).contains(&index) && row["dirty"] != 0.0
                || index < 4 && row["spread_bp"].is_number() && row["level"] != 1
        };
        for row in output.rows().iter().filter(discounted) {
            let ours = row["dirty"].as_f64().unwrap();
            assert!(
                prices
                    .iter()
                    .any(|(id, price)| row["id"] == *id && (price / ours - 1.0).abs() < 1e-11),
                "{row}"
            );
        }
    }
}

/// One floater for each rule and limit, and a fixed bond for each form of the nominal yield.
const BONDS_WITH_LIVE_TABLES: &str = "\
id,issuer_type,face,maturity,coupon_period_days,floating_index,margin_pct,fixing,floor_pct,cap_pct,\
day_count,coupon_rate_pct,price_pct
AVERAGE,,1000,2026-11-29,91,RUONIA,2,average,13,17,,,100
SMALL,,10,2026-11-29,91,RUONIA,2,average,,,30E/360,,100
FEDERAL,government,1000,2026-11-29,91,RUONIA,0,compound,,,,,99
CAPPED,,1000,2026-11-29,91,RUONIA,1,compound,,12,ACT/360,,99
ADVANCE,,1000,2026-11-29,91,RUONIA,2,advance,,,,,101
MEAN,,1000,2026-11-29,91,RUONIA,1.4,past_mean,,,,,101
PLAIN,,1000,2029-11-29,182,,,,,,30E/360,9,93
LAST,,1000,2026-06-29,182,,,,,,,9,99";

#[test]
fn libreoffice_recomputes_floaters_and_nominal_yields() {
    let summer: String = (8..=10)
        .flat_map(|month| [1, 11, 21].map(|day| format!("\nRUONIA,2025-{month:02}-{day:02},9.37")))
        .collect();
    let request = Request::new(Method::Analytics)
        .file("bonds.csv", BONDS_WITH_LIVE_TABLES)
        .file("fixings.csv", fixings_to("2026-03-31") + &summer)
        .date("2026-03-31")
        .unwrap();
    let output = Output::of(&request);
    let workbook = recomputed("floaters", &[request]).remove(0);
    let check = sheet(&workbook, "Проверка");
    for row in check.rows().skip(1) {
        assert_near(
            row[3].get_float().unwrap(),
            row[4].get_float().unwrap(),
            1e-8,
        );
    }
    let by_formulas = |id: &str, figure: &str| {
        let mut rows = check.rows();
        let row = rows.find(|row| row[0] == id && row[1] == figure);
        row.unwrap_or_else(|| panic!("{id}: {figure}"))[3]
            .get_float()
            .unwrap()
    };
    for id in ["AVERAGE", "SMALL", "FEDERAL", "CAPPED"] {
        assert_near(by_formulas(id, "НКД"), output.number(id, "accrued"), 1e-12);
    }
    for id in ["AVERAGE", "SMALL", "FEDERAL", "CAPPED", "ADVANCE", "MEAN"] {
        assert!(by_formulas(id, "Купон") > 0.0);
        let dirty = output.number(id, "dirty");
        assert_near(
            by_formulas(id, "Стоимость при дисконтной марже"),
            dirty,
            1e-8,
        );
        let at_nominal_yield = by_formulas(id, "Стоимость при номинальной доходности");
        assert_near(at_nominal_yield, dirty, 1e-8);
    }
    // From 29 November, 121 days of 180 have accrued on a coupon of 4.5.
    let plain = by_formulas("PLAIN", "Стоимость при номинальной доходности, % номинала");
    assert_near(plain, 93.0 + 4.5 * 121.0 / 180.0, 1e-8);
    let working = sheet(&workbook, "Ход расчёта");
    let mut own_yields = working
        .rows()
        .filter(|row| row[0] == "Функция ДОХОД этой программы, %");
    let own_yield = own_yields.next().unwrap()[1].get_float().unwrap();
    assert_near(own_yield, output.number("PLAIN", "nominal_yield_pct"), 1e-6);
}

#[test]
fn a_deposits_present_value_is_among_the_formulas() {
    let check = sheet(&written(&Request::new(Method::Nav), Format::Xlsx), "Check");
    assert!(check.rows().any(|row| row[0] == "Deposits · Demo Bank D1"));
}

/// 1,000 due in 365 days from the first quarter's end, at 25%.
#[test]
fn very_many_stress_prices_run_across_the_sheet() {
    let bonds: String = (0..85)
        .map(|bond| format!("\nB{bond},1000,2027-06-30,0,25"))
        .collect();
    let request = Request::new(Method::Stress)
        .date("2026-03-31")
        .unwrap()
        .file("curve.csv", "tenor,rate_pct\n1,10");
    let request = request
        .file(
            "bonds.csv",
            format!("id,face,maturity,coupon_rate_pct,ytm_pct{bonds}"),
        )
        .set("stress.quarters", "200")
        .unwrap();
    let results = sheet(
        &written(&request.set("export.working", "B0").unwrap(), Format::Xlsx),
        "Results",
    );
    assert_eq!(
        (
            results.get_size(),
            results[(0, 3)].get_string(),
            results[(7, 1)].get_string()
        ),
        ((1 + 85 * 7, 203), Some("2026-06-30"), Some("Cash received"))
    );
    assert_near(results[(1, 3)].get_float().unwrap(), 800.0, 1e-9);
    assert_eq!(results[(7, 7)].get_float(), Some(1000.0));
}

#[test]
fn computed_values_are_stored_beside_the_formulas() {
    let (request, expected) = example("analytics");
    let check = sheet(&written(&request, Format::Xlsx), "Check");
    assert_near(
        check[(1, 3)].get_float().unwrap(),
        expected["results"][0]["dirty"].as_f64().unwrap(),
        1e-9,
    );
}

#[test]
fn a_users_text_stays_text_in_the_workbook_and_the_report() {
    let bonds =
        "id,name,face,maturity,coupon_rate_pct,dirty\n=1+1,<b>bold</b>,1000,2027-03-31,0,800";
    let request = Request::new(Method::Analytics)
        .date("2026-03-31")
        .unwrap()
        .file("<i>.csv", bonds);
    let workbook = written(&request, Format::Xlsx);
    for name in ["Results", "Check", "Securities"] {
        assert_eq!(
            sheet(&workbook, name)[(1, 0)],
            Data::String("=1+1".into()),
            "{name}"
        );
    }
    let report = String::from_utf8(written(&request, Format::Html)).unwrap();
    assert!(report.contains("=1+1 · &lt;b&gt;bold&lt;/b&gt;") && report.contains("&lt;i&gt;.csv"));
    assert!(!report.contains("<b>bold") && !report.contains("<i>"));
}

#[test]
fn the_setting_chooses_whose_working_is_exported_and_the_workbook_says_so() {
    let workbook = written(
        &example("analytics")
            .0
            .set("export.working", "PUT; RICH")
            .unwrap(),
        Format::Xlsx,
    );
    let ids: Vec<String> = sheet(&workbook, "Check")
        .rows()
        .skip(1)
        .map(|row| row[0].to_string())
        .collect();
    assert_eq!(ids, ["PUT", "PUT", "PUT", "RICH", "RICH", "RICH"]);
    assert_eq!(sheet(&workbook, "Results").height(), 6);
    assert!(
        sheet(&workbook, "About")
            .rows()
            .any(|row| row[0].to_string().contains("2 of 5 securities"))
    );
}

#[test]
fn the_report_names_its_readings_settings_version_and_sources() {
    let request = example("stress")
        .0
        .set("stress.builtins", "always")
        .and_then(|request| request.set("export.working", "*"))
        .unwrap();
    let report = String::from_utf8(written(&request, Format::Html)).unwrap();
    // The hash is sha256sum's of tests/examples/stress/curves.csv.
    for expected in [
        "Prices include accrued interest",
        "stress.builtins",
        env!("CARGO_PKG_VERSION"),
        "70602cfe3c633cbcdbea03a8a2f937dd2cfc9003fc2626d3664b786cb9e46479",
        "<svg role=\"img\"",
        "floors it at zero",
    ] {
        assert!(report.contains(expected), "{expected}");
    }
    assert!(!report.contains("NaN") && !report.contains("<script"));
}

#[test]
fn an_exported_workbook_can_be_dropped_back_in() {
    for lang in [Lang::En, Lang::Ru] {
        let request = Request::new(Method::Nav).lang(lang);
        let again = Request::new(Method::Nav)
            .lang(lang)
            .date("2026-03-31")
            .unwrap()
            .file("export.xlsx", written(&request, Format::Xlsx));
        let again = Output::of(&again);
        assert_eq!(
            again.rows(),
            Output::of(&request).rows(),
            "{:#}",
            again.0["diagnostics"]
        );
    }
}
