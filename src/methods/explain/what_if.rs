//! The answer, the sliders that move it, and their chart.

use super::RatingRole;
use super::reprice::{Repricer, Shift};
use super::subject::Subject;
use super::words::WhatIf;
use super::{Document, Trial, paragraph, trial};
use crate::diagnostics::Value;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Control, Figure, Knobs, Label};
use crate::methods::fair_value::view as fair_value;
use crate::model::rating::Notch;
use crate::model::{CleanPrice, Money, Spread, rating};

const SPREAD: &str = "spread";
const CURVE: &str = "curve";
/// How far a shift goes each way, and its step, in basis points.
const REACH: f64 = 500.0;
const STEP: f64 = 5.0;
/// The chart's lines have this many points on each side of zero.
const POINTS: i32 = 10;

/// Which sliders there are depends on `own` alone, and one block precedes them, so they keep their places.
pub fn blocks(own: &Subject, tried: Option<&Subject>, knobs: &Knobs) -> Vec<Block> {
    let (shifts, rating) = (Repricer::of(own), rating_matters(own));
    let knob = |name| {
        knobs
            .get(name)
            .filter(|bp| shifts.is_ok() && bp.is_finite())
            .map_or(0.0, |bp| bp.clamp(-REACH, REACH))
    };
    let shift = Shift {
        spread: Spread::from_bp(knob(SPREAD)),
        curve: Spread::from_bp(knob(CURVE)),
    };
    let shown = tried.unwrap_or(own);
    let again = tried.map(Repricer::of);
    let repricer = again.as_ref().unwrap_or(&shifts).as_ref().ok();
    let moved = repricer.map_or(shown.dirty, |repricer| repricer.price(shift));

    let mut blocks = vec![Block::Figures(match shifts.is_ok() || rating.is_ok() {
        true => compared(
            own,
            shown,
            moved,
            repricer.map(|repricer| Spread(repricer.spread().0 + shift.spread.0)),
        ),
        false => alone(own),
    })];
    blocks.extend(own.controls.iter().cloned());
    if shifts.is_ok() {
        blocks.extend(
            [(SPREAD, WhatIf::SpreadShift), (CURVE, WhatIf::CurveShift)].map(|(name, label)| {
                let (label, value) = (label.into(), knob(name));
                let caption = Value::Number(value, 0);
                Block::Control(Control::Slider {
                    name,
                    label,
                    least: -REACH,
                    most: REACH,
                    step: STEP,
                    value,
                    caption,
                })
            }),
        );
    }
    match rating {
        Ok(()) => blocks.push(rating_slider(own, knobs)),
        Err(why) => blocks.extend(why.map(paragraph)),
    }
    match &shifts {
        Ok(_) => blocks.extend(repricer.map(|repricer| paragraph(repricer.about()))),
        Err(why) => blocks.push(paragraph(why.clone())),
    }
    if let Some(notch) = shown.tried {
        blocks.push(paragraph(WhatIf::Tried { notch }));
        blocks.extend(
            (shown.dirty.is_some() && shown.dirty == own.dirty)
                .then(|| paragraph(WhatIf::SamePrice { notch })),
        );
        blocks.extend(
            shown
                .error()
                .filter(|_| shown.dirty.is_none())
                .map(paragraph),
        );
    }
    blocks.extend(
        repricer
            .filter(|_| shifts.is_ok())
            .map(|repricer| Block::Chart(chart(own, shown, repricer, shift))),
    );
    blocks
}

/// Whether the route comes to a rule that reads the rating. If not, why, unless that has been said.
fn rating_matters(own: &Subject) -> Result<(), Option<WhatIf>> {
    match (own.document.walkthrough().rating_role)(own) {
        RatingRole::NeverRead => Err(Some(WhatIf::NoRatingStress)),
        _ if !own.security.is_bond() => Err(None),
        RatingRole::Read => Ok(()),
        RatingRole::OverriddenByExpert => Err(Some(WhatIf::NoRatingExpert)),
        RatingRole::Government => Err(Some(WhatIf::NoRatingGovernment)),
        RatingRole::NotReached => Err(Some(WhatIf::NoRatingEarlier)),
    }
}

/// From the bond's own ratings, through AAA, to the last notch before default.
fn rating_slider(own: &Subject, knobs: &Knobs) -> Block {
    let notch = Trial::asked(own.document, &own.security.id, knobs).map(|trial| trial.notch);
    let national = trial::scale(own.document, own.security) == rating::Scale::National;
    Block::Control(Control::Slider {
        name: trial::KNOB,
        label: if national {
            WhatIf::National
        } else {
            WhatIf::International
        }
        .into(),
        least: -1.0,
        most: (Notch::DEFAULT.index() - 1) as f64,
        step: 1.0,
        value: notch.map_or(-1.0, |notch| notch.index() as f64),
        caption: notch.map_or(Value::words(WhatIf::AsRated), |notch| notch.name().into()),
    })
}

/// Clean and in percent where the document has such a price, else money.
fn quoted(subject: &Subject, dirty: Money) -> f64 {
    subject.clean(dirty).map_or(dirty.0, |clean| clean.0)
}

fn is_clean(subject: &Subject) -> bool {
    subject.fair.is_some_and(|fair| fair.clean.is_some())
}

fn in_money(own: &Subject) -> WhatIf {
    if own.document == Document::BankOfRussia {
        WhatIf::StressPrice
    } else {
        WhatIf::OwnMoney
    }
}

fn alone(own: &Subject) -> Vec<Figure> {
    own.fair.map_or_else(
        || vec![Figure::new(in_money(own), own.dirty)],
        fair_value::figures,
    )
}

fn compared(
    own: &Subject,
    shown: &Subject,
    moved: Option<Money>,
    spread: Option<Spread>,
) -> Vec<Figure> {
    let (moved, before) = (
        moved.map(|dirty| quoted(shown, dirty)),
        own.dirty.map(|dirty| quoted(own, dirty)),
    );
    let prices = [
        moved,
        before,
        moved.zip(before).map(|(moved, before)| moved - before),
    ];
    let (labels, values) = match is_clean(own) || is_clean(shown) {
        true => (
            [WhatIf::MovedClean, WhatIf::OwnClean, WhatIf::Points],
            prices.map(|price| Value::from(price.map(CleanPrice))),
        ),
        false => (
            [WhatIf::MovedMoney, in_money(own), WhatIf::Difference],
            prices.map(|price| Value::from(price.map(Money))),
        ),
    };
    let mut figures: Vec<Figure> = labels
        .into_iter()
        .zip(values)
        .map(|(label, value)| Figure::new(label, value))
        .collect();
    figures.push(Figure::new(Label::Spread, spread));
    if own.document != Document::BankOfRussia {
        figures.push(Figure::new(Label::Level, shown.fair.map(|fair| fair.level)));
    }
    figures
}

fn chart(own: &Subject, shown: &Subject, repricer: &Repricer, shift: Shift) -> Chart {
    let point = |shift: Shift| {
        Some(Point::new(
            repricer.spread().bp() + shift.spread.bp(),
            quoted(shown, repricer.price(shift)?),
        ))
    };
    let line = |curve: Spread| {
        let spreads = (-POINTS..=POINTS)
            .map(|place| Spread::from_bp(REACH * f64::from(place) / f64::from(POINTS)));
        spreads.filter_map(move |spread| point(Shift { spread, curve }))
    };
    let start = Repricer::of(own)
        .ok()
        .zip(own.dirty)
        .map(|(own_rows, dirty)| Point::new(own_rows.spread().bp(), quoted(own, dirty)));
    Chart {
        title: WhatIf::Chart.into(),
        x_label: Label::Spread.into(),
        y_label: if is_clean(shown) {
            Label::Clean
        } else {
            Label::Dirty
        }
        .into(),
        x_scale: Scale::Number,
        series: vec![
            Series::new(
                WhatIf::OwnCurve,
                Mark::Line,
                Tone::Colour(0),
                line(Spread(0.0)),
            ),
            Series::new(
                WhatIf::MovedCurve,
                Mark::Dashed,
                Tone::Colour(1),
                line(shift.curve).filter(|_| shift.curve.0 != 0.0),
            ),
            Series::new(WhatIf::Own, Mark::Rings, Tone::Colour(0), start),
            Series::new(WhatIf::Moved, Mark::Diamonds, Tone::Colour(1), point(shift)),
        ],
    }
}
