//! A report's typed rows and working. Expected values are closed forms unless a test says otherwise.

use fairbond::working::{Compounding, Discounted, Entry, Verdict, Working};
use fairbond::{Cell, Lang, Method, Report, Request, Rows, evaluate};
use serde_json::{Value, json};

use super::day;
use crate::support::assert_near;

/// At 80% of 1,000 a year before it is repaid, ZERO yields 25%: 1,000 bp over a flat 15%.
fn zero(lang: Lang) -> Report {
    let securities = "id,face,maturity,coupon_rate_pct,price_pct\n\
                      ZERO,1000,2027-03-31,0,80\n\
                      REPAID,1000,2026-01-31,0,80";
    let request = Request::new(Method::Analytics).lang(lang);
    let request = request.date("2026-03-31").unwrap();
    let request = request.file("securities.csv", securities);
    evaluate(&request.file("curves.csv", "tenor,rate_pct\n1,15\n10,15"))
}

fn discounted(working: &Working) -> Vec<&Discounted> {
    let tables = working.entries.iter().filter_map(|entry| match entry {
        Entry::Discounted(table) => Some(table),
        _ => None,
    });
    tables.collect()
}

#[test]
fn a_row_is_read_by_field_and_type() {
    let report = zero(Lang::En);
    assert_eq!((report.rows().len(), report.totals().len()), (2, 0));
    let row = report.rows().next().unwrap();
    assert_eq!(row.text("id").unwrap(), Some("ZERO"));
    assert_eq!(row.date("horizon").unwrap(), Some(day("2027-03-31")));
    assert_near(row.number("ytm_pct").unwrap().unwrap(), 25.0, 1e-10);
    assert_eq!(row.flag("held").unwrap(), None);

    let misspelt = row.number("ytm").unwrap_err();
    assert_eq!(misspelt.code(), "call.unknown_field");
    assert!(misspelt.to_string().contains("ytm_pct"), "{misspelt}");
    assert_eq!(
        row.number("horizon").unwrap_err().code(),
        "call.field_of_other_type"
    );

    let repaid = report.rows().nth(1).unwrap();
    assert_eq!(repaid.number("ytm_pct").unwrap(), None);
    assert!(report.rows().nth(2).is_none());
}

#[test]
fn a_run_that_was_stopped_has_no_rows_and_no_working() {
    let report = evaluate(&Request::new(Method::Nav).file("empty.csv", ""));
    assert!(report.has_errors());
    assert_eq!((report.rows().count(), report.totals().count()), (0, 0));
    assert_eq!(
        report.working("ZERO").unwrap_err().code(),
        "call.no_working"
    );
}

#[track_caller]
fn assert_rows_are(rows: Rows, objects: &Value) {
    let objects = objects.as_array().map_or(&[][..], Vec::as_slice);
    assert_eq!(rows.len(), objects.len());
    for (row, object) in rows.zip(objects) {
        let fields = row.cells().map(|(field, _)| field);
        assert!(fields.eq(object.as_object().unwrap().keys()));
        for (field, cell) in row.cells() {
            match cell {
                Cell::Number(number) => assert_eq!(object[field].as_f64(), Some(*number)),
                other => assert_eq!(object[field], json!(other)),
            }
        }
    }
}

/// The reference is the result object, which the snapshots pin.
#[test]
fn rows_and_totals_are_those_of_the_result_object() {
    for &method in Method::ALL {
        let report = evaluate(&Request::new(method).lang(Lang::Ru));
        let object = json!(report);
        assert_rows_are(report.rows(), &object["results"]);
        assert_rows_are(report.totals(), &object["totals"]);
    }
}

#[test]
fn the_working_has_the_formula_and_the_discounting_of_each_figure() {
    let working = zero(Lang::En).working("ZERO").unwrap();
    let dirty_price = working.entries.iter().find_map(|entry| match entry {
        Entry::Formula { tex, values, .. } if tex.starts_with("P =") => Some(values),
        _ => None,
    });
    assert_eq!(
        dirty_price.unwrap(),
        &[80.0, 1000.0, 0.0, 800.0].map(Cell::Number)
    );

    let [at_yield, on_curve] = discounted(&working)[..] else {
        panic!("{working:#?}");
    };
    assert_near(at_yield.ytm_pct.unwrap(), 25.0, 1e-10);
    assert_eq!(
        (at_yield.spread_bp, at_yield.payments[0].base_rate_pct),
        (None, None)
    );
    assert_near(on_curve.spread_bp.unwrap(), 1000.0, 1e-8);
    assert_eq!(on_curve.ytm_pct, None);
    let payment = on_curve.payments[0];
    assert_eq!(
        (payment.days, payment.years, payment.amount),
        (365, 1.0, 1000.0)
    );
    assert_near(payment.base_rate_pct.unwrap(), 15.0, 1e-12);
    assert_near(payment.factor, 0.8, 1e-12);
    assert_near(payment.present_value, 800.0, 1e-9);
}

#[test]
fn a_step_names_its_clause_in_data_and_in_the_readers_words() {
    let working = json!(zero(Lang::Ru).working("ZERO").unwrap());
    let entries = working["entries"].as_array().unwrap();
    let step = entries
        .iter()
        .find(|entry| entry["kind"] == "step")
        .unwrap();
    assert_eq!(step["verdict"], "stated");
    assert_eq!(step["clause"]["document"], "exchange");
    assert_eq!(step["clause"]["text"], "Соглашения Московской биржи");
}

#[test]
fn a_security_with_no_result_has_its_error_in_its_working() {
    let report = zero(Lang::En);
    let working = report.working("REPAID").unwrap();
    assert_eq!(working.diagnostics[0].code, "schedule.redeemed");
    assert_eq!(
        report.working("zero").unwrap_err().code(),
        "call.no_working"
    );
}

/// Recomputes a price from nothing but the fields of its table.
fn recomputed(table: &Discounted) -> f64 {
    let mut total = 0.0;
    for payment in &table.payments {
        let rate_pct = match table.ytm_pct {
            Some(ytm_pct) => ytm_pct,
            None => payment.base_rate_pct.unwrap() + table.spread_bp.unwrap() / 100.0,
        };
        let factor = match table.compounding {
            Compounding::Annual => libm::pow(1.0 + rate_pct / 100.0, -payment.years),
            Compounding::Continuous => libm::exp(-rate_pct / 100.0 * payment.years),
            other => panic!("{other:?}"),
        };
        total += payment.amount * factor;
    }
    total
}

#[test]
fn every_methods_working_is_enough_to_recompute_its_prices() {
    let mut has_failed_test = false;
    let mut has_table = false;
    for &method in Method::ALL
        .iter()
        .filter(|method| ![Method::Curve, Method::Needs].contains(method))
    {
        let report = evaluate(&Request::new(method));
        let mut price_count = 0;
        for id in ["NEFT-2", "AGRO-1", "STROY-2", "NEFT-E1"] {
            let working = report.working(id).unwrap();
            for table in discounted(&working) {
                assert_near(recomputed(table), table.total, 1e-8);
                price_count += 1;
            }
            for entry in &working.entries {
                if let Entry::Table(table) = entry {
                    assert!(
                        table
                            .rows
                            .iter()
                            .all(|row| row.len() == table.headings.len())
                    );
                    has_table = true;
                }
                has_failed_test |= matches!(
                    entry,
                    Entry::Step {
                        verdict: Verdict::Failed,
                        ..
                    }
                );
            }
        }
        assert!(price_count > 0, "{method:?}");
    }
    assert!(has_failed_test && has_table);
}
