//! The command line, for batch re-performance and tests.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    cli::main()
}

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
mod cli {
    use std::error::Error;
    use std::fs::File;
    use std::io::{self, BufWriter, IsTerminal, Read, Write};
    use std::process::ExitCode;

    use clap::{Arg, ArgAction, ArgMatches, Command};
    use fairbond::{Format, Lang, Request, evaluate};

    /// One byte past the limit on a file's size: enough for the importer to refuse it by name.
    const MOST_BYTES: u64 = 100_000_001;

    fn command() -> Command {
        let option = |name: &'static str, value, help| {
            Arg::new(name).long(name).value_name(value).help(help)
        };
        let methods = [
            "analytics",
            "stress",
            "ncc",
            "nsd",
            "nav",
            "compare",
            "curve",
        ];
        Command::new("fairbond")
            .version(env!("CARGO_PKG_VERSION"))
            .about(env!("CARGO_PKG_DESCRIPTION"))
            .after_help("Exit status: 0 with no errors, 1 with any, 2 for a wrong call.")
            .arg(Arg::new("method").value_name("METHOD").required(true).value_parser(methods))
            .arg(
                Arg::new("files")
                    .value_name("FILE")
                    .action(ArgAction::Append)
                    .help("Tables, workbooks or a saved case; - is standard input. With none, the sample"),
            )
            .arg(option("date", "DATE", "The valuation date; else the case's, else the latest in its market data"))
            .arg(option("set", "KEY=VALUE", "A setting, such as analytics.horizon=maturity").action(ArgAction::Append))
            .arg(
                option("lang", "LANG", "The language of messages and headings")
                    .value_parser(["ru", "en"])
                    .default_value("en"),
            )
            .arg(
                option("format", "FORMAT", "The form of the output")
                    .value_parser(["table", "csv", "json", "xlsx", "html"])
                    .default_value("table"),
            )
            .arg(option("output", "FILE", "Where to write it; else standard output"))
    }

    pub fn main() -> ExitCode {
        match run(&command().get_matches()) {
            Ok(has_errors) => ExitCode::from(u8::from(has_errors)),
            Err(error) => {
                eprintln!("fairbond: {error}");
                ExitCode::from(2)
            }
        }
    }

    fn run(arguments: &ArgMatches) -> Result<bool, Box<dyn Error>> {
        let one = |name| arguments.get_one::<String>(name).map(String::as_str);
        let all = |name| arguments.get_many::<String>(name).into_iter().flatten();
        let lang = if one("lang") == Some("ru") {
            Lang::Ru
        } else {
            Lang::En
        };
        let mut request = Request::new(one("method").unwrap_or_default().parse()?).lang(lang);
        if let Some(date) = one("date") {
            request = request.date(date)?;
        }
        for setting in all("set") {
            let (key, value) = setting
                .split_once('=')
                .ok_or_else(|| format!("--set takes KEY=VALUE, not “{setting}”"))?;
            request = request.set(key, value)?;
        }
        for path in all("files") {
            request = request.file(
                path,
                read(path).map_err(|error| format!("{path}: {error}"))?,
            );
        }
        let format = serde_json::from_value(one("format").into())?;
        if format == Format::Xlsx && one("output").is_none() && io::stdout().is_terminal() {
            return Err("a workbook cannot be shown on a terminal: add --output FILE".into());
        }
        let report = evaluate(&request).as_shown_in(format);
        let out: Box<dyn Write> = match one("output") {
            Some(path) => Box::new(File::create(path).map_err(|error| format!("{path}: {error}"))?),
            None => Box::new(io::stdout().lock()),
        };
        let mut out = BufWriter::new(out);
        match report.write(format, &mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => return Err(error.into()),
            _ => {}
        }
        if !matches!(format, Format::Table | Format::Json) {
            report.write_diagnostics(&mut BufWriter::new(io::stderr()))?;
        }
        Ok(report.has_errors())
    }

    fn read(path: &str) -> io::Result<Vec<u8>> {
        let source: Box<dyn Read> = if path == "-" {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path)?)
        };
        let mut bytes = Vec::new();
        source.take(MOST_BYTES).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}
