//! How near NSD's cascade comes to real prices, on one day's board of the Moscow Exchange.
//!
//!     cargo run --release --example nsd_board -- BOARD.json CURVE.csv DATE [KEY=VALUE]...
//!
//! Each liquid bond whose terms are confirmed is hidden in turn, and predicted from the others.

use std::collections::BTreeMap;
use std::error::Error;

use fairbond::{Method, Request, evaluate};
use serde_json::Value;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A liquid bond has at least this many trades on the day, and this turnover in roubles.
const LIQUID_TRADES: f64 = 10.0;
const LIQUID_TURNOVER: f64 = 500_000.0;
/// The columns of `marketdata` that give a quote its prices.
const PRICE_COLUMNS: &str = "BID OFFER LOW HIGH WAPRICE CLOSEPRICE LCLOSEPRICE";

struct Study {
    board: Value,
    curve: Vec<u8>,
    date: String,
    settings: Vec<String>,
    issuer_by_id: BTreeMap<String, String>,
}

struct Liquid {
    id: String,
    weighted_price: f64,
}

/// A bond's result beside its own weighted price.
struct Prediction {
    id: String,
    weighted_price: f64,
    row: Value,
    warnings: Vec<String>,
}

impl Prediction {
    fn miss(&self) -> Option<f64> {
        Some((self.row["clean_pct"].as_f64()? - self.weighted_price).abs())
    }

    fn has_warning(&self, code: &str) -> bool {
        self.warnings.iter().any(|other| other == code)
    }

    fn width(&self, lower: &str, upper: &str) -> Option<f64> {
        Some(self.row[upper].as_f64()? - self.row[lower].as_f64()?)
    }

    fn holds(&self, lower: &str, upper: &str) -> Option<bool> {
        let range = self.row[lower].as_f64()?..=self.row[upper].as_f64()?;
        Some(range.contains(&self.weighted_price))
    }
}

fn column(block: &Value, name: &str) -> Outcome<usize> {
    let mut names = list(&block["columns"]).iter();
    Ok(names.position(|other| other == name).ok_or(name)?)
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

/// Finds the issuer's code in a registration number.
fn issuer_code(number: &str) -> Option<&str> {
    if number.ends_with("RMFS") {
        return Some("RMFS");
    }
    // A company's, as in 4B02-01-43801-H-001P.
    if number.contains('-') {
        let start = number.match_indices('-').nth(1)?.0 + 1;
        return number.get(start..start + 7);
    }
    // A region's, as in RU35003AOR0.
    if number.starts_with("RU") {
        return number.get(7..10);
    }
    // A bank's licence comes before the last B, as in 4B020302562B.
    let end = number.rfind('B')?;
    number.get(end.checked_sub(4)?..=end)
}

impl Study {
    fn new(arguments: &[String]) -> Outcome<Self> {
        let [board, curve, date, settings @ ..] = arguments else {
            return Err("give the board, the curve and the date".into());
        };
        let board = std::fs::read_to_string(board)?;
        let board: Value = serde_json::from_str(board.trim_start_matches('\u{feff}'))?;
        let securities = &board["securities"];
        let id = column(securities, "SECID")?;
        let number = column(securities, "REGNUMBER")?;
        let mut issuer_by_id = BTreeMap::new();
        for row in list(&securities["data"]) {
            if let Some(code) = issuer_code(&text(&row[number])) {
                // A bank's licence is written both as 01000-B and as 1000B.
                let code = code.replace('-', "").trim_start_matches('0').to_owned();
                issuer_by_id.insert(text(&row[id]), code);
            }
        }
        Ok(Self {
            board,
            curve: std::fs::read(curve)?,
            date: date.clone(),
            settings: settings.to_vec(),
            issuer_by_id,
        })
    }

    fn run(&self, method: Method, board: &Value) -> Outcome<Value> {
        let mut issuers = "id,issuer\n".to_owned();
        for (id, issuer) in &self.issuer_by_id {
            issuers += &format!("{id},Issuer {issuer}\n");
        }
        let mut request = Request::new(method)
            .date(&self.date)?
            .file("board.json", board.to_string())
            .file("curve.csv", self.curve.clone())
            .file("securities.csv", issuers);
        for setting in &self.settings {
            let (key, value) = setting.split_once('=').ok_or("a setting is KEY=VALUE")?;
            request = request.set(key, value)?;
        }
        Ok(serde_json::to_value(evaluate(&request))?)
    }

    /// Lists the liquid rouble bonds whose terms reproduce the exchange's own figures.
    fn liquid_bonds(&self) -> Outcome<Vec<Liquid>> {
        let analytics = self.run(Method::Analytics, &self.board)?;
        let market = &self.board["marketdata"];
        let id = column(market, "SECID")?;
        let book = column(market, "BOARDID")?;
        let price = column(market, "WAPRICE")?;
        let trades = column(market, "NUMTRADES")?;
        let turnover = column(market, "VALTODAY_RUR")?;
        let mut liquid = Vec::new();
        for row in list(&market["data"]) {
            let is_confirmed =
                |result: &Value| result["id"] == row[id] && result["terms"] == "confirmed";
            if let Some(weighted_price) = row[price].as_f64()
                && ["TQCB", "TQOB", "TQIR"].contains(&text(&row[book]).as_str())
                && row[trades].as_f64() >= Some(LIQUID_TRADES)
                && row[turnover].as_f64() >= Some(LIQUID_TURNOVER)
                && list(&analytics["results"]).iter().any(is_confirmed)
            {
                let id = text(&row[id]);
                liquid.push(Liquid { id, weighted_price });
            }
        }
        Ok(liquid)
    }

    /// Copies the board, less the prices of some bonds.
    fn board_without(&self, hidden: &[&Liquid]) -> Outcome<Value> {
        let market = &self.board["marketdata"];
        let id = column(market, "SECID")?;
        let mut board = self.board.clone();
        for (index, row) in list(&market["data"]).iter().enumerate() {
            if hidden.iter().any(|bond| row[id] == bond.id) {
                for name in PRICE_COLUMNS.split(' ') {
                    board["marketdata"]["data"][index][column(market, name)?] = Value::Null;
                }
            }
        }
        Ok(board)
    }

    fn predict(&self, bonds: &[&Liquid], board: &Value) -> Outcome<Vec<Prediction>> {
        let output = self.run(Method::Nsd, board)?;
        let prediction = |bond: &&Liquid| {
            let about = |name: &str| {
                let items = list(&output[name]).iter();
                items.filter(|item| item["id"] == bond.id)
            };
            let warnings = about("diagnostics").filter(|issue| issue["severity"] != "note");
            Prediction {
                id: bond.id.clone(),
                weighted_price: bond.weighted_price,
                row: about("results").next().cloned().unwrap_or_default(),
                warnings: warnings.map(|issue| text(&issue["code"])).collect(),
            }
        };
        Ok(bonds.iter().map(prediction).collect())
    }

    /// Hides one bond of each issuer at a time. With no ratings, no issuer moves another's prices.
    fn predict_hidden(&self, bonds: &[Liquid]) -> Outcome<Vec<Prediction>> {
        let mut by_issuer: BTreeMap<&str, Vec<&Liquid>> = BTreeMap::new();
        for bond in bonds {
            let issuer = self.issuer_by_id.get(&bond.id).unwrap_or(&bond.id);
            by_issuer.entry(issuer).or_default().push(bond);
        }
        let mut predictions = Vec::new();
        for turn in 0..by_issuer.values().map(Vec::len).max().unwrap_or(0) {
            let hidden = by_issuer.values().filter_map(|bonds| bonds.get(turn));
            let hidden: Vec<&Liquid> = hidden.copied().collect();
            predictions.extend(self.predict(&hidden, &self.board_without(&hidden)?)?);
        }
        Ok(predictions)
    }
}

fn quantile(values: impl Iterator<Item = f64>, level: f64) -> String {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    let index = (values.len().saturating_sub(1) as f64 * level).round() as usize;
    values
        .get(index)
        .map_or("—".to_owned(), |value| format!("{value:.2}"))
}

fn share(answers: impl Iterator<Item = bool>) -> String {
    let answers: Vec<bool> = answers.collect();
    let held = answers.iter().filter(|&&answer| answer).count();
    format!("{held} of {}", answers.len())
}

fn print_summary(name: &str, predictions: &[&Prediction]) {
    let all = || predictions.iter();
    let misses = || all().filter_map(|bond| bond.miss());
    let widths = all().filter_map(|bond| bond.width("tested_lower_pct", "tested_upper_pct"));
    let cells = [
        name.to_owned(),
        share(all().map(|bond| bond.miss().is_some())),
        quantile(misses(), 0.5),
        quantile(misses(), 0.95),
        quantile(misses(), 1.0),
        misses().filter(|&miss| miss > 1.0).count().to_string(),
        share(all().filter_map(|bond| bond.holds("lower_pct", "upper_pct"))),
        quantile(widths, 0.5),
        share(all().filter_map(|bond| bond.holds("tested_lower_pct", "tested_upper_pct"))),
    ];
    println!("| {} |", cells.join(" | "));
}

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let study = Study::new(&arguments)?;
    let liquid = study.liquid_bonds()?;
    let shown = study.predict(&liquid.iter().collect::<Vec<_>>(), &study.board)?;
    let hidden = study.predict_hidden(&liquid)?;
    let (federal, others): (Vec<_>, Vec<_>) =
        hidden.iter().partition(|bond| bond.id.starts_with("SU"));
    let is_note = |bond: &&Prediction| bond.has_warning("terms.structured");
    let (notes, others): (Vec<_>, Vec<_>) = others.into_iter().partition(is_note);
    let is_guessed = |bond: &&Prediction| bond.has_warning("terms.past_known_coupons");
    let (guessed, known): (Vec<_>, Vec<_>) = others.iter().copied().partition(is_guessed);

    println!(
        "| Bonds | Valued | Median miss | 95th percentile | Worst | Over a point | Corridor holds | Median tested range | Tested range holds |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    print_summary("Not hidden", &shown.iter().collect::<Vec<_>>());
    print_summary("Hidden, federal", &federal);
    print_summary("Hidden, structured notes", &notes);
    print_summary("Hidden, others", &others);
    print_summary("of them, with guessed coupons", &guessed);
    print_summary("of them, with known coupons", &known);
    println!();
    for (name, predictions) in [("Not hidden", &shown), ("Hidden", &hidden)] {
        for bond in predictions.iter().filter(|bond| bond.miss() > Some(5.0)) {
            println!(
                "{name}: {} at {} against {}. Warnings: {}",
                bond.id,
                bond.row["clean_pct"],
                bond.weighted_price,
                bond.warnings.join(", ")
            );
        }
    }
    Ok(())
}
