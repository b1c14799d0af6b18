//! The answers of the mock Bank of Russia, in the layouts of its site. Its rates are invented.

use chrono::{Datelike, NaiveDate};

pub fn exchange_rates(date: &str) -> String {
    let date = date.replace('/', ".");
    format!(
        r#"<?xml version="1.0"?><ValCurs Date="{date}" name="Foreign Currency Market"><Valute ID="R01235"><NumCode>840</NumCode><CharCode>USD</CharCode><Nominal>1</Nominal><Name>Dollar</Name><Value>80,0000</Value></Valute></ValCurs>"#
    )
}

pub fn key_rate(from: &str, to: &str) -> String {
    page(&["Дата", "Ставка"], &["13,60"], from, to)
}

pub fn ruonia(from: &str, to: &str) -> String {
    let headers = [
        "Дата ставки",
        "Ставка RUONIA, % годовых",
        "Объем сделок RUONIA, млрд руб.",
        "Количество сделок, ед.",
    ];
    page(&headers, &["14,60", "512,30", "48"], from, to)
}

/// A table with the same figures on every weekday, from the latest.
fn page(headers: &[&str], figures: &[&str], from: &str, to: &str) -> String {
    const DAY_FIRST: &str = "%d.%m.%Y";
    let day = |text| NaiveDate::parse_from_str(text, DAY_FIRST).unwrap();
    let mut rows = format!("<tr><th>{}</th></tr>", headers.join("</th><th>"));
    let days = std::iter::successors(Some(day(to)), NaiveDate::pred_opt);
    for date in days.take_while(|&date| date >= day(from)) {
        if date.weekday().number_from_monday() <= 5 {
            let date = date.format(DAY_FIRST);
            rows += &format!(
                "<tr><td>{date}</td><td>{}</td></tr>",
                figures.join("</td><td>")
            );
        }
    }
    format!(r#"<!DOCTYPE html><html><body><table class="data">{rows}</table></body></html>"#)
}
