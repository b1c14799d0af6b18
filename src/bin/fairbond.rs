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
    use std::fs::{self, File};
    use std::io::{self, BufWriter, IsTerminal, Read, Write};
    use std::path::Path;
    use std::process::ExitCode;

    use clap::{Arg, ArgAction, ArgMatches, Command};
    use fairbond::{Format, Lang, Method, Report, Request, evaluate};

    /// One byte past the limit on a file's size: enough for the importer to refuse it by name.
    const MOST_BYTES: u64 = 100_000_001;

    const SYSTEM_FILES: [&str; 2] = ["Thumbs.db", "desktop.ini"];

    const EXIT_WITH_ERRORS: u8 = 1;
    const EXIT_WRONG_CALL: u8 = 2;

    type Failure = Box<dyn Error>;

    pub fn main() -> ExitCode {
        match run(&command().get_matches()) {
            Ok(report) if report.has_errors() => ExitCode::from(EXIT_WITH_ERRORS),
            Ok(_) => ExitCode::SUCCESS,
            Err(error) => {
                eprintln!("fairbond: {error}");
                ExitCode::from(EXIT_WRONG_CALL)
            }
        }
    }

    fn command() -> Command {
        let method_names: Vec<&str> = Method::ALL.iter().map(|method| method.name()).collect();
        let method = Arg::new("method")
            .value_name("METHOD")
            .required(true)
            .value_parser(method_names);
        let files = Arg::new("files")
            .value_name("FILE")
            .action(ArgAction::Append)
            .help("Tables, workbooks, zips, folders or a saved case; - is standard input. With none, the sample");
        let date = option("date", "DATE")
            .help("The valuation date; else the case's, else the latest in its market data");
        let set = option("set", "KEY=VALUE")
            .help("A setting, such as analytics.horizon=maturity")
            .action(ArgAction::Append);
        let lang = option("lang", "LANG")
            .help("The language of messages and headings")
            .value_parser(["ru", "en"])
            .default_value("en");
        let format = option("format", "FORMAT")
            .help("The form of the output")
            .value_parser(["table", "csv", "json", "xlsx", "html", "curl"])
            .default_value("table");
        let output = option("output", "FILE").help("Where to write it; else standard output");
        Command::new("fairbond")
            .version(env!("CARGO_PKG_VERSION"))
            .about(env!("CARGO_PKG_DESCRIPTION"))
            .after_help("Exit status: 0 with no errors, 1 with any, 2 for a wrong call.")
            .args([method, files, date, set, lang, format, output])
    }

    fn option(name: &'static str, value_name: &'static str) -> Arg {
        Arg::new(name).long(name).value_name(value_name)
    }

    fn value<'a>(arguments: &'a ArgMatches, name: &str) -> Option<&'a str> {
        arguments.get_one::<String>(name).map(String::as_str)
    }

    fn values<'a>(arguments: &'a ArgMatches, name: &str) -> impl Iterator<Item = &'a String> {
        arguments.get_many::<String>(name).into_iter().flatten()
    }

    /// Runs the method and writes its report. Returns the report as it was shown.
    fn run(arguments: &ArgMatches) -> Result<Report, Failure> {
        let request = request(arguments)?;
        let format: Format = serde_json::from_value(value(arguments, "format").into())?;
        let output = value(arguments, "output");
        if format == Format::Xlsx && output.is_none() && io::stdout().is_terminal() {
            return Err("a workbook cannot be shown on a terminal: add --output FILE".into());
        }
        let report = evaluate(&request).as_shown_in(format);
        write(&report, format, output)?;
        // The table and the result object already show the diagnostics to whoever runs the command.
        if !matches!(format, Format::Table | Format::Json) {
            report.write_diagnostics(&mut BufWriter::new(io::stderr()))?;
        }
        Ok(report)
    }

    fn request(arguments: &ArgMatches) -> Result<Request, Failure> {
        let method: Method = value(arguments, "method").unwrap_or_default().parse()?;
        let lang: Lang = serde_json::from_value(value(arguments, "lang").into())?;
        let mut request = Request::new(method).lang(lang);
        if let Some(date) = value(arguments, "date") {
            request = request.date(date)?;
        }
        for setting in values(arguments, "set") {
            let Some((key, value)) = setting.split_once('=') else {
                return Err(format!("--set takes KEY=VALUE, not “{setting}”").into());
            };
            request = request.set(key, value)?;
        }
        for path in values(arguments, "files") {
            let files = files_at(path).map_err(|error| format!("{path}: {error}"))?;
            if files.is_empty() {
                return Err(format!("{path}: the folder has no files").into());
            }
            for file in files {
                let bytes = read(&file).map_err(|error| format!("{file}: {error}"))?;
                request = request.file(&file, bytes);
            }
        }
        Ok(request)
    }

    /// The file itself, or the files of a folder and of the folders in it, in order of name.
    ///
    /// Hidden files, Excel's lock files and links to folders are left out.
    fn files_at(path: &str) -> io::Result<Vec<String>> {
        if !Path::new(path).is_dir() {
            return Ok(vec![path.to_owned()]);
        }
        let mut files = Vec::new();
        for entry in fs::read_dir(path)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            let is_system = name.starts_with('.')
                || name.starts_with("~$")
                || SYSTEM_FILES.contains(&name.as_str());
            if !is_system && (entry.file_type()?.is_dir() || entry.path().is_file()) {
                files.extend(files_at(&entry.path().to_string_lossy())?);
            }
        }
        files.sort();
        Ok(files)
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

    fn write(report: &Report, format: Format, path: Option<&str>) -> Result<(), Failure> {
        let out: Box<dyn Write> = match path {
            Some(path) => Box::new(File::create(path).map_err(|error| format!("{path}: {error}"))?),
            None => Box::new(io::stdout().lock()),
        };
        let mut out = BufWriter::new(out);
        match report.write(format, &mut out).and_then(|()| out.flush()) {
            // A reader such as `head` may stop early, which is no fault.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            written => Ok(written?),
        }
    }
}
