//! The Methods view, driven as the page drives it.

use std::path::Path;

use fairbond::internal::protocol::{Command, Export, File, Look, Reply, Section, Shell, View};
use fairbond::internal::{Document, Engine, Pace};
use fairbond::{Format, Lang};

use crate::support::assert_near;

/// 1,000 due in 730 days on a flat 10% curve. 640 is a yield of 25%, so the Z-spread is 15%.
const ZERO: [(&str, &str); 3] = [
    (
        "bonds.csv",
        "id,face,maturity,coupon_rate_pct,price_pct,issuer_type\nZ,1000,2028-03-30,0,64,\nG,1000,2028-03-30,0,90,government",
    ),
    ("curve.csv", "tenor,rate_pct\n1,10"),
    ("quotes.csv", "id,date,market_price_3\nZ,2026-03-31,64"),
];

struct Page {
    engine: Engine,
    shell: Shell,
    view: View,
    file: Vec<u8>,
}

/// The text between each `open` and the next `close`, without its tags.
fn between(html: &str, open: &str, close: &str) -> Vec<String> {
    let text = |part: &str| {
        part.split('<')
            .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
            .collect()
    };
    html.split(open)
        .skip(1)
        .map(|part| text(part.split(close).next().unwrap()))
        .collect()
}

fn html(sections: &[Section]) -> String {
    sections
        .iter()
        .filter_map(|section| {
            if let Section::Html(html) = section {
                Some(html.as_str())
            } else {
                None
            }
        })
        .collect()
}

impl Page {
    /// With no files, the sample.
    fn new(document: Document, files: &[(&str, &str)]) -> Self {
        let date = (!files.is_empty()).then(|| "2026-03-31".to_owned());
        let files = files
            .iter()
            .map(|(name, text)| File {
                name: (*name).into(),
                bytes: text.as_bytes().into(),
            })
            .collect();
        let engine = Engine::new(Pace::unbroken());
        engine.push(Command::Start {
            today: "2026-12-01".into(),
            announce: false,
        });
        engine.push(Command::Load {
            files,
            date,
            settings: Vec::new(),
        });
        let mut page = Self {
            engine,
            shell: Shell::default(),
            view: View::default(),
            file: Vec::new(),
        };
        page.look(Look::Explain(document));
        page
    }

    /// On a worked example, whose figures come from a separate implementation.
    fn example(document: Document, name: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/examples")
            .join(name);
        let paths = folder
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path());
        let tables: Vec<(String, String)> = paths
            .filter(|path| path.extension().unwrap() == "csv")
            .map(|path| {
                (
                    path.file_name().unwrap().to_str().unwrap().into(),
                    std::fs::read_to_string(&path).unwrap(),
                )
            })
            .collect();
        Self::new(
            document,
            &tables
                .iter()
                .map(|(name, text)| (name.as_str(), text.as_str()))
                .collect::<Vec<_>>(),
        )
    }

    fn send(&mut self, command: Command) -> &mut Self {
        self.engine.push(command);
        loop {
            let (replies, more) = self.engine.step();
            for reply in replies {
                match reply {
                    Reply::Shell(shell) => self.shell = shell,
                    Reply::View(view) => self.view = view,
                    Reply::File { file, .. } => self.file = file.bytes,
                    _ => {}
                }
            }
            if !more {
                return self;
            }
        }
    }

    fn look(&mut self, look: Look) -> &mut Self {
        self.send(Command::Look(look))
    }

    fn select(&mut self, id: &str) -> &mut Self {
        self.look(Look::Select(id.into()))
    }

    fn slide(&mut self, name: &str, value: f64) -> &mut Self {
        self.look(Look::Knob {
            name: name.into(),
            value,
        })
    }

    fn head(&self) -> String {
        html(&self.view.head)
    }

    /// With the sliders, in the case, their difference, the spread and the level. A dash is NaN.
    fn figures(&self) -> Vec<f64> {
        let number = |text: String| {
            text.replace(',', "")
                .replace('−', "-")
                .parse()
                .unwrap_or(f64::NAN)
        };
        between(&self.head(), r#"<dd class="">"#, "</dd>")
            .into_iter()
            .map(number)
            .collect()
    }

    /// Each slider's place among the sections, and its name.
    fn sliders(&self) -> Vec<(usize, &str)> {
        let sections = self.view.head.iter().enumerate();
        sections
            .filter_map(|(place, section)| {
                if let Section::Slider(it) = section {
                    Some((place, &*it.name))
                } else {
                    None
                }
            })
            .collect()
    }

    /// The lit answers must be as many as `wanted`, and each must hold its words.
    #[track_caller]
    fn assert_route(&mut self, id: &str, wanted: &[&str]) {
        let lit = between(&self.select(id).head(), r#"<li class="taken">"#, "</li>");
        let agrees = lit.len() == wanted.len()
            && lit
                .iter()
                .zip(wanted)
                .all(|(lit, wanted)| lit.contains(wanted));
        assert!(agrees, "{id} took {lit:?}, not {wanted:?}");
    }
}

#[test]
fn stress_routes() {
    let mut page = Page::example(Document::BankOfRussia, "stress");
    page.assert_route("CORP", &["own price", "kept", "discount", "multiplies"]);
    page.assert_route(
        "NEGATIVE",
        &[
            "own price",
            "zero takes its place",
            "discount",
            "multiplies",
        ],
    );
    let mut page = Page::new(Document::BankOfRussia, &ZERO);
    page.assert_route(
        "G",
        &[
            "own price",
            "zero takes its place",
            "discount",
            "not stressed",
        ],
    );
    // The eighth quarter ends on 2028-03-31, a day after maturity.
    let head = page.slide("quarter", 7.0).head();
    assert!(
        between(&head, r#"<li class="taken">"#, "</li>")[2].contains("repaid")
            && head.contains("worth zero here")
    );
}

#[test]
fn ncc_routes() {
    let mut page = Page::example(Document::Ncc, "ncc");
    page.assert_route(
        "INSIDE",
        &["exchange", "Yes: look", "that priceLevel\u{a0}199.50%"],
    );
    page.assert_route(
        "BELOW-BID",
        &["exchange", "Yes: look", "nearer of themLevel\u{a0}199.00%"],
    );
    page.assert_route(
        "SIX-DAYS-OLD",
        &["exchange", "Yes: look", "Level\u{a0}295.0823%"],
    );
    page.assert_route("THREE-DAYS", &["exchange", "do not count", "worst rating"]);
    page.assert_route("USD", &["eurobond", "do not count", "issuer’s rating"]);
    page.assert_route("GOV", &["exchange", "do not count", "zero"]);
    let mut page = Page::new(Document::Ncc, &[]);
    page.assert_route("NEFT", &["clearing", "Level\u{a0}1"]);
}

#[test]
fn nsd_routes_in_both_editions() {
    let mut page = Page::example(Document::NsdRouble, "nsd");
    page.assert_route("TRADED", &["filter", "centre"]);
    page.assert_route(
        "SAME-ISSUER",
        &["no market price", "their spreads", "curve alone"],
    );
    page.assert_route("SAME-PEERS", &["no market price", "peers", "curve alone"]);
    page.assert_route("INDEXED", &["no market price", "index", "curve alone"]);
    let mut page = Page::new(Document::NsdEurobond, &[]);
    assert!(
        page.head().contains("Choose NEFT-E1")
            && !page.head().contains("taken")
            && page.sliders().is_empty()
    );
    page.assert_route("NEFT-E1", &["filter", "centre"]);
    page.assert_route("NEFT-E2", &["no market price", "their spreads", ""]);
    page.assert_route("BANK-E1", &["no market price", "index", ""]);
    assert!(
        page.look(Look::Explain(Document::NsdRouble))
            .head()
            .contains("BANK-E1 is in USD")
    );
}

#[test]
fn trust_manager_routes() {
    let mut page = Page::example(Document::TrustManager, "nav");
    let ends = [
        ("BID", "The bid"),
        ("WAP", "weighted average"),
        ("CLOSE", "The close"),
        ("MARKET-PRICE-3", "Market price 3"),
        ("GROUP-II", "group’s index"),
        ("UNRATED", "zero"),
        ("SHARE", "moved with the indexLevel\u{a0}2276.4932"),
    ];
    for (id, end) in ends {
        page.assert_route(id, &[end]);
    }
    assert!(page.sliders().is_empty() && page.head().contains("a share has no payments"));
}

#[test]
fn a_borrowed_price_does_not_light_the_other_securitys_route() {
    let more = ("more.csv", "id,main_issue\nZ2,Z\nG2,NONE");
    let mut page = Page::new(Document::TrustManager, &[ZERO[0], ZERO[1], ZERO[2], more]);
    page.assert_route("Z2", &["main issue’s price64.00%"]);
    page.assert_route("G2", &[]);
    assert!(
        page.head().contains(r#"<li class="stop">"#) && page.head().contains("no price to move")
    );
}

#[test]
fn shifts_of_a_market_price_follow_the_closed_form() {
    let mut page = Page::new(Document::TrustManager, &ZERO);
    assert_eq!(page.select("Z").figures(), [64.0, 64.0, 0.0, 1500.0, 1.0]);
    assert!(
        page.head().contains("the price implies")
            && page.head().contains("no slider for the rating")
    );
    let figures = page.slide("spread", 200.0).slide("curve", -50.0).figures();
    assert_near(figures[0], 100.0 / (1.265 * 1.265), 5e-5);
    assert_near(figures[2], 100.0 / (1.265 * 1.265) - 64.0, 5e-5);
    assert_eq!([figures[1], figures[3]], [64.0, 1700.0]);
}

#[test]
fn under_nsd_the_spread_is_continuous_and_the_curve_annual() {
    let mut page = Page::new(Document::NsdRouble, &ZERO[..2]);
    let figures = page
        .select("G")
        .slide("spread", 300.0)
        .slide("curve", 100.0)
        .figures();
    assert_near(figures[0], 100.0 / (1.11 * 1.11) * libm::exp(-0.06), 5e-5);
    assert_near(figures[1], 100.0 / 1.21, 5e-5);
}

#[test]
fn under_stress_the_shifts_move_the_chosen_quarter() {
    let mut page = Page::new(Document::BankOfRussia, &ZERO);
    // The third scenario is +200 bp, and the fourth quarter ends 365 days before maturity.
    let figures = page
        .select("Z")
        .slide("scenario", 2.0)
        .slide("quarter", 3.0)
        .slide("spread", 100.0)
        .figures();
    assert_near(figures[0], 1000.0 / 1.28, 0.005);
    assert_near(figures[1], 1000.0 / 1.27, 0.005);
}

#[test]
fn a_rating_is_tried_on_a_copy_of_the_case() {
    let mut page = Page::example(Document::TrustManager, "nav");
    page.select("GROUP-I")
        .send(Command::Export(Export::Results(Format::Json)));
    let before = (page.shell.clone(), page.view.clone(), page.file.clone());
    // A-, BB+ and BB: groups II and III at the example's spreads, then group IV with none.
    assert_eq!(
        [6.0, 10.0].map(|notch| page.slide("rating", notch).figures()[3]),
        [295.5, 787.5]
    );
    let head = page.slide("rating", 11.0).slide("spread", 50.0).head();
    assert!(
        head.contains("if it were rated BB<")
            && between(&head, r#"<li class="taken">"#, "</li>")[0].contains("zero")
    );
    assert_eq!(
        (page.figures()[0], page.sliders()),
        (0.0, vec![(1, "spread"), (2, "curve"), (3, "rating")])
    );
    page.send(Command::Export(Export::Results(Format::Json)))
        .slide("rating", -1.0)
        .slide("spread", 0.0);
    assert!(before == (page.shell, page.view, page.file));
}

#[test]
fn a_rating_moves_the_spread_under_ncc_and_the_route_under_nsd() {
    // The example gives 85 bp at BBB-, so A, five notches of nine from AAA, has five ninths of it.
    let mut page = Page::example(Document::Ncc, "ncc");
    assert_near(
        page.select("THREE-DAYS").slide("rating", 5.0).figures()[3],
        85.0 * 5.0 / 9.0,
        0.005,
    );
    let mut page = Page::example(Document::NsdRouble, "nsd");
    assert!(
        page.select("SAME-PEERS")
            .slide("rating", 2.0)
            .head()
            .contains("the same price")
    );
    assert_eq!(page.slide("rating", 8.0).figures()[4], 3.0);
    assert_eq!(
        page.select("SAME-ISSUER").sliders(),
        [(1, "spread"), (2, "curve")]
    );
}

#[test]
fn formulas_hold_the_bonds_numbers() {
    let mut page = Page::new(Document::BankOfRussia, &ZERO);
    let formulas = between(
        &html(&page.select("Z").view.body),
        r#"<math display="block">"#,
        "</math>",
    );
    assert_eq!(formulas[1], "640.00=1,000.00(1+10.0000%+15.0000%)2.0000");
}

#[test]
fn every_security_of_the_sample_has_a_route_to_its_price_in_russian() {
    let sample = std::fs::read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("www/sample/securities.csv"),
    )
    .unwrap();
    let mut page = Page::new(Document::Ncc, &[]);
    page.look(Look::Lang(Lang::Ru));
    for document in Document::ALL {
        page.look(Look::Explain(document));
        for id in sample
            .lines()
            .skip(1)
            .map(|line| line.split(',').next().unwrap())
        {
            let head = page.select(id).head();
            let priced = head.matches("<strong>").count() == 1
                && !head.contains(r#"<li class="taken"><strong>"#);
            // NSD's method is not meant for the floater or the linker.
            let is_refused = head.contains("Методика НРД не предназначена");
            assert!(
                priced || head.contains("выберите в списке") || is_refused,
                "{document:?} {id}: {head}"
            );
            assert!(html(&page.view.body).contains("Коротко о методике"));
        }
    }
}
