//! Writes the NSD benchmark's tables, and prints their date.
//!
//! They hold 500 bonds over 250 days, with 1,000,000 trades.
//!
//!     cargo run --release --example nsd_workload -- DIR

mod nsd_market;

use std::fmt::Write;
use std::path::PathBuf;

use nsd_market::{DATE, Dealing, Plan, Truth};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = PathBuf::from(
        std::env::args_os()
            .nth(1)
            .ok_or("usage: nsd_workload DIR")?,
    );
    let daily = |trades| Dealing {
        share_of_days: 1.0,
        trades,
        is_quoted: false,
    };
    let sparse = Dealing {
        share_of_days: 0.6,
        trades: 1..=4,
        is_quoted: true,
    };
    let bonds = [
        daily(10..=30),
        daily(5..=15),
        daily(4..=12),
        daily(1..=6),
        sparse,
    ];
    let market = Plan {
        seed: 1,
        issuers: 100,
        bonds,
        days: 250,
        bad_days: 0.05,
        least_trades: 1_000_000,
    }
    .market();

    std::fs::create_dir_all(&folder)?;
    for (name, text) in market.files {
        std::fs::write(folder.join(name), text)?;
    }
    // The truth is not a CSV file, so that `DIR/*.csv` is the case and nothing else.
    let mut truths =
        String::from("id\tin_dollars\ttrue_price_pct\ttrades\tbad_price_pct\theld_out_pct\n");
    for Truth {
        id,
        in_dollars,
        price,
        trades,
        bad_price,
        held_out_trade,
    } in market.truths
    {
        let bad_price = bad_price
            .map(|price| format!("{price:.2}"))
            .unwrap_or_default();
        writeln!(
            truths,
            "{id}\t{in_dollars}\t{price:.4}\t{trades}\t{bad_price}\t{held_out_trade:.2}"
        )?;
    }
    std::fs::write(folder.join("truth.txt"), truths)?;
    println!("{DATE}");
    Ok(())
}
