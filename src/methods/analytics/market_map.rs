//! The map of the market: each bond's yield against its duration, over the curve.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;

use super::Analytics;
use crate::diagnostics::{Issue, phrases};
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Label};
use crate::model::curve::Curve;
use crate::model::security::{BondType, ROUBLE};
use crate::model::{Date, Security, Text};

/// A market of fewer bonds than this is drawn whole, and in larger dots.
const CROWD: usize = 30;
/// A yield is off the map beyond this many interquartile ranges from the quartiles: Tukey's outer fence.
const FENCE: f64 = 3.0;
/// A market of like yields is measured as if its quartiles were at least this many points apart.
const LEAST_QUARTILE_RANGE: f64 = 2.0;
const CURVE_STEPS: u32 = 60;
/// The warnings that say that a bond's yield is not the one published for it.
const DOUBTS: [&str; 2] = ["analytics.misses_published_yield", "terms.contradicted"];

phrases!(MapText {
    Title { currency: Text } => "Yield against duration, {currency}", "Доходность и дюрация, {currency}";
    Years => "Duration, years", "Дюрация, лет";
    Market => "Market", "Рынок";
    Held => "In the portfolio", "В портфеле";
    ZeroCurve => "Zero-coupon curve", "Кривая бескупонной доходности";
    Linkers { count: usize } => "The map leaves out {count} {count|linker, whose yield is|linkers, whose yields are} real.",
        "На карте нет {count} {count|линкера: его доходность реальная|линкеров: их доходность реальная}.";
    Structured { count: usize } => "The map leaves out {count} structured {count|bond|bonds}, whose yield counts only the listed payments.",
        "На карте нет {count} {count|структурной облигации: её|структурных облигаций: их} доходность учитывает только известные выплаты.";
    Doubted { count: usize } => "The map leaves out {count} {count|bond|bonds} whose terms contradict the published figures.",
        "На карте нет {count} {count|облигации, условия которой|облигаций, условия которых} противоречат опубликованным показателям.";
    Outliers { count: usize } => "The map leaves out {count} {count|bond|bonds} with a yield far from the rest.",
        "На карте нет {count} {count|облигации|облигаций} с доходностью, далёкой от остальных.";
    HeldLeftOut { ids: Vec<Text> } => "Held, and not on the map: {ids}.", "В портфеле, но не на карте: {ids}.";
});

/// Words the number of bonds that are left out for one reason.
type Note = fn(usize) -> MapText;

/// The bonds of one currency.
#[derive(Default)]
struct Market<'a> {
    /// Each with its duration in years and its yield in percent.
    plotted: Vec<(&'a Security, Point)>,
    linkers: Vec<&'a Security>,
    structured: Vec<&'a Security>,
    doubted: Vec<&'a Security>,
    outliers: Vec<&'a Security>,
}

/// Draws a map for each currency that is held, or with no positions for each. All but one are folded.
pub fn blocks(analytics: &Analytics, date: Date) -> Vec<Block> {
    let case = analytics.bonds.case();
    let has_positions = case.has_positions();
    let mut blocks = Vec::new();
    for ((_, currency), mut market) in markets(analytics) {
        let is_wanted = !has_positions || market.plotted.iter().any(|(bond, _)| bond.is_held());
        if market.plotted.len() < 2 || !is_wanted {
            continue;
        }
        market.set_outliers_aside();
        let curve = case.curves().find(currency, date).ok();
        let chart = market.chart(currency, curve.map(|curve| &**curve));
        let title = chart.title.clone();
        let mut map = vec![Block::Chart(chart)];
        map.extend(
            market
                .notes()
                .into_iter()
                .map(|note| Block::Paragraph(note.into())),
        );
        if blocks.is_empty() {
            blocks = map;
        } else {
            blocks.push(Block::Fold(title, map));
        }
    }
    blocks
}

/// Sorts the bonds by currency. The key puts the rouble first.
fn markets(analytics: &Analytics) -> BTreeMap<(bool, &Text), Market<'_>> {
    let is_doubt = |issue: &Issue| DOUBTS.contains(&issue.code());
    let doubts = analytics.bonds.issues().filter(is_doubt);
    let doubted: FxHashSet<Text> = doubts.filter_map(|issue| issue.id).collect();
    let mut markets: BTreeMap<_, Market> = BTreeMap::new();
    for (bond, measures) in analytics.bonds.rows() {
        let Some(measures) = measures else {
            continue;
        };
        let key = (&*bond.currency != ROUBLE, &bond.currency);
        let market = markets.entry(key).or_default();
        if bond.terms.bond_type == BondType::Linker {
            market.linkers.push(bond);
        } else if bond.terms.structured {
            market.structured.push(bond);
        } else if doubted.contains(&bond.id) {
            market.doubted.push(bond);
        } else {
            let point = Point::new(measures.yields.duration, measures.yields.rate.pct());
            market.plotted.push((bond, point.of_security(&bond.id)));
        }
    }
    markets
}

impl Market<'_> {
    /// Takes off the map the few yields that would squeeze all the others into a line.
    fn set_outliers_aside(&mut self) {
        if self.plotted.len() < CROWD {
            return;
        }
        let usual = usual_range(self.plotted.iter().map(|(_, point)| point.y).collect());
        let outliers = self
            .plotted
            .extract_if(.., |(_, point)| !usual.contains(&point.y));
        self.outliers = outliers.map(|(bond, _)| bond).collect();
    }

    fn chart(&self, currency: &Text, curve: Option<&Curve>) -> Chart {
        let points = |is_held: bool| {
            let chosen = self
                .plotted
                .iter()
                .filter(move |(bond, _)| bond.is_held() == is_held);
            chosen.map(|(_, point)| point.clone())
        };
        let longest = self
            .plotted
            .iter()
            .map(|(_, point)| point.x)
            .fold(0.0, f64::max);
        let mut line = Vec::new();
        if let Some(curve) = curve {
            let tenors =
                (1..=CURVE_STEPS).map(|step| longest * f64::from(step) / f64::from(CURVE_STEPS));
            line.extend(tenors.map(|years| Point::new(years, curve.rate(years).pct())));
        }
        let dots = if self.plotted.len() < CROWD {
            Mark::Dots
        } else {
            Mark::Specks
        };
        let currency = currency.clone();
        Chart {
            title: MapText::Title { currency }.into(),
            x_label: MapText::Years.into(),
            y_label: Label::Yield.into(),
            x_scale: Scale::Number,
            series: vec![
                Series::new(MapText::Market, dots, Tone::Muted, points(false)),
                Series::new(MapText::ZeroCurve, Mark::Line, Tone::Colour(0), line),
                Series::new(MapText::Held, Mark::Diamonds, Tone::Colour(1), points(true)),
            ],
        }
    }

    /// Says what the map leaves out.
    fn notes(&self) -> Vec<MapText> {
        let kinds: [(&[&Security], Note); 4] = [
            (&self.linkers, |count| MapText::Linkers { count }),
            (&self.structured, |count| MapText::Structured { count }),
            (&self.doubted, |count| MapText::Doubted { count }),
            (&self.outliers, |count| MapText::Outliers { count }),
        ];
        let mut notes = Vec::new();
        let mut ids = Vec::new();
        for (bonds, note) in kinds.into_iter().filter(|(bonds, _)| !bonds.is_empty()) {
            notes.push(note(bonds.len()));
            let held = bonds.iter().filter(|bond| bond.is_held());
            ids.extend(held.map(|bond| bond.id.clone()));
        }
        if (1..CROWD).contains(&ids.len()) {
            notes.push(MapText::HeldLeftOut { ids });
        }
        notes
    }
}

fn usual_range(mut yields: Vec<f64>) -> RangeInclusive<f64> {
    yields.sort_by(f64::total_cmp);
    let lower = yields[yields.len() / 4];
    let upper = yields[yields.len() * 3 / 4];
    let margin = FENCE * (upper - lower).max(LEAST_QUARTILE_RANGE);
    lower - margin..=upper + margin
}
