//! The downloads of `needs`, as a configuration for `curl -K`.

use std::io::{self, Write};

use super::Evaluation;
use crate::diagnostics::Value;
use crate::methods::Method;

const FOLDER: &str = "fairbond-downloads";

/// It is in ASCII, since curl on Windows reads the file in the system's code page.
const HEADER: &str = "\
# Run on a connected machine:  curl -K fairbond-downloads.txt
# Then give Fairbond the folder fairbond-downloads, or a zip of it.
# These requests show the exchange which securities are held.
create-dirs
fail
globoff
location
";

/// Writes an address and a file name for each row that has them.
///
/// The method builds both from checked parts, so neither needs escaping.
pub fn write(evaluation: &Evaluation, out: &mut dyn Write) -> io::Result<()> {
    if evaluation.method != Method::Needs {
        let why = "the format curl is only for the method needs";
        return Err(io::Error::new(io::ErrorKind::InvalidInput, why));
    }
    let Some(results) = &evaluation.results else {
        return Ok(());
    };
    out.write_all(HEADER.as_bytes())?;
    for index in 0..results.count() {
        // They are the last two fields.
        if let [.., Value::Text(url), Value::Text(file)] = &results.row(index)[..] {
            writeln!(out, "\nurl = \"{url}\"\noutput = \"{FOLDER}/{file}\"")?;
        }
    }
    Ok(())
}
