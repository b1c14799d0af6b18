//! The yield and Z-spread of a bond, as CSV.

use fairbond::{Format, Method, Request, evaluate};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let request = Request::new(Method::Analytics)
        .date("2026-03-31")?
        .set("analytics.horizon", "maturity")?
        .file("securities.csv", "id,face,price_pct\nZERO,1000,80")
        .file("flows.csv", "id,date,principal\nZERO,2027-03-31,1000")
        .file("curves.csv", "tenor,rate_pct\n1,15\n10,15");
    let report = evaluate(&request);
    assert!(!report.has_errors());
    report.write(Format::Csv, &mut std::io::stdout())?;
    Ok(())
}
