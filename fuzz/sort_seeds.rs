//! Gives each file to the corpus of its target: `sort_seeds CORPORA FILE...`.

use std::path::PathBuf;
use std::{env, fs, io};

use fairbond_fuzz::{containers, target_of};

/// A longer seed would slow the fuzzer more than it would teach it.
const LONGEST: usize = 20_000;

fn main() -> io::Result<()> {
    let mut paths = env::args_os().skip(1).map(PathBuf::from);
    let corpora = paths.next().ok_or(io::ErrorKind::InvalidInput)?;
    for (number, path) in paths.enumerate() {
        let file = fs::read(path)?;
        let plain = containers::unpack(&file);
        let target = target_of(plain.as_ref().unwrap_or(&file));
        let folder = corpora.join(target);
        fs::create_dir_all(&folder)?;
        for (form, seed) in [("plain", plain), ("file", Some(file))] {
            if let Some(seed) = seed.filter(|seed| seed.len() <= LONGEST) {
                fs::write(folder.join(format!("seed-{number}-{form}")), seed)?;
            }
        }
    }
    Ok(())
}
