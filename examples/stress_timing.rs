//! The native contender of `make bench`: `stress_timing RUNS OUTPUT.csv FILE...`.
//!
//! It drives the page's engine, which reads, calculates and writes as separate steps, and prints the
//! seconds that each took as JSON.

use std::error::Error;
use std::time::Instant;

use fairbond::internal::protocol::{Command, Export, File, Look, Reply};
use fairbond::internal::{Engine, Pace};
use fairbond::{Format, Method};

/// The seconds until the engine is idle, and the file that it wrote on the way.
fn timed(engine: &Engine, command: Command) -> (f64, Vec<u8>) {
    let (started, mut written) = (Instant::now(), Vec::new());
    engine.push(command);
    loop {
        let (replies, more) = engine.step();
        for reply in replies {
            if let Reply::File { file, .. } = reply {
                written = file.bytes;
            }
        }
        if !more {
            return (started.elapsed().as_secs_f64(), written);
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [runs, output, paths @ ..] = &arguments[..] else {
        return Err("usage: stress_timing RUNS OUTPUT.csv FILE...".into());
    };
    let (mut read, mut calculate, mut write) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..runs.parse()? {
        let files = paths.iter().map(|path| {
            std::fs::read(path).map(|bytes| File {
                name: path.clone(),
                bytes,
            })
        });
        let engine = Engine::new(Pace::unbroken());
        timed(&engine, Command::Look(Look::Method(Method::Curve)));
        read.push(timed(&engine, Command::Import(files.collect::<Result<_, _>>()?)).0);
        calculate.push(timed(&engine, Command::Look(Look::Method(Method::Stress))).0);
        let (seconds, csv) = timed(&engine, Command::Export(Export::Results(Format::Csv)));
        write.push(seconds);
        std::fs::write(output, csv)?;
    }
    println!(
        "{}",
        serde_json::json!({ "read": read, "calculate": calculate, "write": write })
    );
    Ok(())
}
