//! The answer, the sliders that move it, and their chart.

use super::reprice::{Repricer, Shift};
use super::words::WhatIf;
use super::{Document, RatingRole, Subject, Trial, paragraph, trial};
use crate::diagnostics::Value;
use crate::document::chart::{Chart, Mark, Point, Scale, Series, Tone};
use crate::document::{Block, Control, Figure, Knobs, Label};
use crate::methods::fair_value::view as fair_value;
use crate::model::rating::Notch;
use crate::model::{CleanPrice, Money, Spread, rating};

const SPREAD_KNOB: &str = "spread";
const CURVE_KNOB: &str = "curve";
/// How far a shift goes each way, and its step, in basis points.
const REACH_BP: f64 = 500.0;
const STEP_BP: f64 = 5.0;
/// The chart's lines have this many points on each side of zero.
const POINTS: i32 = 10;

/// The blocks above the route. `tried` is the same bond, run again with the slider's rating.
///
/// Which sliders there are depends on `own` alone, and one block precedes them. So they keep their
/// places on the page while the reader moves them.
pub fn blocks(own: &Subject, tried: Option<&Subject>, knobs: &Knobs) -> Vec<Block> {
    let shown = tried.unwrap_or(own);
    let own_repricer = Repricer::new(own);
    let repricer = Repricer::new(shown).ok();
    let can_shift = own_repricer.is_ok();
    let rating_role = (own.document.walkthrough().rating_role)(own);
    let can_rate = own.security.is_bond() && rating_role == RatingRole::Read;
    let shift = if can_shift {
        chosen_shift(knobs)
    } else {
        Shift::default()
    };

    let figures = if can_shift || can_rate {
        figures_before_and_after(own, shown, repricer.as_ref(), shift)
    } else {
        figures_alone(own)
    };
    let mut blocks = vec![Block::Figures(figures)];
    blocks.extend(own.controls.iter().cloned());
    if can_shift {
        blocks.push(shift_slider(SPREAD_KNOB, WhatIf::SpreadShift, knobs));
        blocks.push(shift_slider(CURVE_KNOB, WhatIf::CurveShift, knobs));
    }
    if can_rate {
        blocks.push(rating_slider(own, knobs));
    } else if let Some(why) = why_no_rating_slider(rating_role, own) {
        blocks.push(paragraph(why));
    }
    match (&own_repricer, &repricer) {
        (Err(why), _) => blocks.push(paragraph(why.clone())),
        (Ok(_), Some(repricer)) => blocks.push(paragraph(repricer.description())),
        (Ok(_), None) => {}
    }
    blocks.extend(outcome_of_trial(own, shown));
    if let (Ok(own_repricer), Some(repricer)) = (&own_repricer, &repricer) {
        let start = own
            .dirty
            .map(|dirty| Point::new(own_repricer.spread().bp(), quoted(own, dirty)));
        blocks.push(Block::Chart(chart(shown, repricer, shift, start)));
    }
    blocks
}

fn knob_bp(name: &str, knobs: &Knobs) -> f64 {
    match knobs.get(name) {
        Some(bp) if bp.is_finite() => bp.clamp(-REACH_BP, REACH_BP),
        _ => 0.0,
    }
}

fn chosen_shift(knobs: &Knobs) -> Shift {
    Shift {
        spread: Spread::from_bp(knob_bp(SPREAD_KNOB, knobs)),
        curve: Spread::from_bp(knob_bp(CURVE_KNOB, knobs)),
    }
}

fn shift_slider(name: &'static str, label: WhatIf, knobs: &Knobs) -> Block {
    let value = knob_bp(name, knobs);
    Block::Control(Control::Slider {
        name,
        label: label.into(),
        least: -REACH_BP,
        most: REACH_BP,
        step: STEP_BP,
        value,
        caption: Value::Number(value, 0),
    })
}

fn why_no_rating_slider(role: RatingRole, own: &Subject) -> Option<WhatIf> {
    // A share has already been told why it has no sliders.
    if !own.security.is_bond() {
        return None;
    }
    match role {
        RatingRole::Read => None,
        RatingRole::NeverRead => Some(WhatIf::NoRatingStress),
        RatingRole::OverriddenByExpert => Some(WhatIf::NoRatingExpert),
        RatingRole::Government => Some(WhatIf::NoRatingGovernment),
        RatingRole::NotReached => Some(WhatIf::NoRatingEarlier),
    }
}

/// A slider from the bond's own ratings, through AAA, to the last notch before default.
fn rating_slider(own: &Subject, knobs: &Knobs) -> Block {
    let notch = Trial::asked(own.document, &own.security.id, knobs).map(|trial| trial.notch);
    let label = match trial::scale(own.document, own.security) {
        rating::Scale::National => WhatIf::National,
        rating::Scale::International => WhatIf::International,
    };
    Block::Control(Control::Slider {
        name: trial::KNOB,
        label: label.into(),
        least: trial::OWN_RATINGS,
        most: (Notch::DEFAULT.index() - 1) as f64,
        step: 1.0,
        value: notch.map_or(trial::OWN_RATINGS, |notch| notch.index() as f64),
        caption: notch.map_or(Value::words(WhatIf::AsRated), |notch| notch.name().into()),
    })
}

/// Says which rating was tried, and whether it left the price as it was or left no price.
fn outcome_of_trial(own: &Subject, shown: &Subject) -> Vec<Block> {
    let Some(notch) = shown.tried else {
        return Vec::new();
    };
    let mut blocks = vec![paragraph(WhatIf::Tried { notch })];
    if shown.dirty.is_none() {
        blocks.extend(shown.error().map(paragraph));
    } else if shown.dirty == own.dirty {
        blocks.push(paragraph(WhatIf::SamePrice { notch }));
    }
    blocks
}

/// A price as the document quotes it: clean and in percent if it has such a price, else in money.
fn quoted(subject: &Subject, dirty: Money) -> f64 {
    subject
        .clean_from_dirty(dirty)
        .map_or(dirty.0, |clean| clean.0)
}

fn is_quoted_clean(subject: &Subject) -> bool {
    subject.fair.is_some_and(|fair| fair.clean.is_some())
}

fn money_label(own: &Subject) -> WhatIf {
    if own.document == Document::BankOfRussia {
        WhatIf::StressPrice
    } else {
        WhatIf::OwnMoney
    }
}

fn figures_alone(own: &Subject) -> Vec<Figure> {
    match own.fair {
        Some(fair) => fair_value::figures(fair),
        None => vec![Figure::new(money_label(own), own.dirty)],
    }
}

fn figures_before_and_after(
    own: &Subject,
    shown: &Subject,
    repricer: Option<&Repricer>,
    shift: Shift,
) -> Vec<Figure> {
    let moved = match repricer {
        Some(repricer) => repricer.price(shift),
        None => shown.dirty,
    };
    let after = moved.map(|dirty| quoted(shown, dirty));
    let before = own.dirty.map(|dirty| quoted(own, dirty));
    let change = after.zip(before).map(|(after, before)| after - before);

    let mut figures = if is_quoted_clean(own) || is_quoted_clean(shown) {
        vec![
            Figure::new(WhatIf::MovedClean, after.map(CleanPrice)),
            Figure::new(WhatIf::OwnClean, before.map(CleanPrice)),
            Figure::new(WhatIf::Points, change.map(CleanPrice)),
        ]
    } else {
        vec![
            Figure::new(WhatIf::MovedMoney, after.map(Money)),
            Figure::new(money_label(own), before.map(Money)),
            Figure::new(WhatIf::Difference, change.map(Money)),
        ]
    };
    figures.push(Figure::new(
        Label::Spread,
        repricer.map(|repricer| repricer.spread() + shift.spread),
    ));
    if own.document != Document::BankOfRussia {
        figures.push(Figure::new(Label::Level, shown.fair.map(|fair| fair.level)));
    }
    figures
}

/// Price against spread, on the curve as it is and as it is shifted. `start` is the bond's own price.
fn chart(shown: &Subject, repricer: &Repricer, shift: Shift, start: Option<Point>) -> Chart {
    let point = |shift: Shift| {
        let price = quoted(shown, repricer.price(shift)?);
        Some(Point::new(
            repricer.spread().bp() + shift.spread.bp(),
            price,
        ))
    };
    let line = |curve: Spread| -> Vec<Point> {
        let spread_at =
            |index: i32| Spread::from_bp(REACH_BP * f64::from(index) / f64::from(POINTS));
        (-POINTS..=POINTS)
            .filter_map(|index| {
                point(Shift {
                    spread: spread_at(index),
                    curve,
                })
            })
            .collect()
    };
    let on_shifted_curve = if shift.curve == Spread::ZERO {
        Vec::new()
    } else {
        line(shift.curve)
    };
    let y_label = if is_quoted_clean(shown) {
        Label::Clean
    } else {
        Label::Dirty
    };
    Chart {
        title: WhatIf::Chart.into(),
        x_label: Label::Spread.into(),
        y_label: y_label.into(),
        x_scale: Scale::Number,
        series: vec![
            Series::new(
                WhatIf::OwnCurve,
                Mark::Line,
                Tone::Colour(0),
                line(Spread::ZERO),
            ),
            Series::new(
                WhatIf::MovedCurve,
                Mark::Dashed,
                Tone::Colour(1),
                on_shifted_curve,
            ),
            Series::new(WhatIf::Own, Mark::Rings, Tone::Colour(0), start),
            Series::new(WhatIf::Moved, Mark::Diamonds, Tone::Colour(1), point(shift)),
        ],
    }
}
