//! The conclusion: how much was valued, what the method found, and the main figures.

use std::collections::BTreeSet;

use super::words::Paper;
use crate::diagnostics::{Msg, Show, Text};
use crate::document::Block;
use crate::export::Evaluation;
use crate::export::html::Html;
use crate::methods::{Results, Summary};
use crate::model::portfolio::{Contribution, Portfolio};

pub fn write(html: &mut Html, evaluation: &Evaluation, summary: &Summary, figures: &[Block]) {
    let mut sentences: Vec<Msg> = summary.conclusion.clone();
    match evaluation.results.as_deref() {
        None => sentences.push(Paper::NotRun.into()),
        Some(results) if results.is_about_securities() => {
            // A method with totals of its own has already said what the positions are worth.
            if sentences.is_empty() {
                sentences.extend(worth(evaluation, results).into_iter().map(Msg::from));
            }
            sentences.extend(coverage(evaluation, results).into_iter().map(Msg::from));
        }
        Some(_) => return,
    }
    sentences.extend(reservations(evaluation));
    html.element("h2", &Paper::Conclusion);
    let text: Vec<String> = sentences
        .iter()
        .map(|sentence| sentence.show(html.lang))
        .collect();
    html.out.push_str(r#"<div class="conclusion">"#);
    html.element("p", &text.join(" "));
    html.blocks(figures);
    html.out.push_str("</div>");
}

/// Repeats the first of each kind of remark without which the conclusion would mislead.
fn reservations(evaluation: &Evaluation) -> impl Iterator<Item = Msg> {
    const CODES: [&str; 2] = ["curve.stale", "stress.not_official"];
    CODES.into_iter().filter_map(|code| {
        let mut issues = evaluation.issues.iter();
        Some(issues.find(|issue| issue.code() == code)?.message.clone())
    })
}

/// Counts what was valued among the positions, or with no positions among all the securities.
fn coverage(evaluation: &Evaluation, results: &dyn Results) -> Vec<Paper> {
    let case = &evaluation.case;
    let has_positions = case.has_positions();
    let covers_shares = results
        .securities()
        .iter()
        .any(|security| !security.is_bond());
    let mut all = 0;
    let mut valued = 0;
    let mut shares_left_out = 0;
    for security in &case.securities {
        if security.is_held() || !has_positions {
            all += 1;
            valued += usize::from(results.is_valued(&security.id));
            shares_left_out += usize::from(!security.is_bond() && !covers_shares);
        }
    }
    let mut sentences = vec![if has_positions {
        Paper::PositionsValued { valued, all }
    } else {
        Paper::SecuritiesValued { valued, all }
    }];
    if shares_left_out > 0 {
        sentences.push(Paper::Shares {
            count: shares_left_out,
        });
    }
    sentences
}

/// Adds up the positions' fair values in each currency, if the method gives fair values.
fn worth(evaluation: &Evaluation, results: &dyn Results) -> Vec<Paper> {
    let Some(date) = evaluation.date else {
        return Vec::new();
    };
    let portfolio = Portfolio::new(&evaluation.case, date);
    let held = portfolio.securities().iter();
    let currencies: BTreeSet<&Text> = held.map(|security| &security.currency).collect();
    let sentence = |currency: &Text| {
        let in_currency = portfolio.in_currency(currency);
        let valued = in_currency.valued(|security| Some(results.fair_value(&security.id)?.dirty));
        let total =
            valued.total(|_, position, &dirty| Contribution::Amount(dirty * position.quantity));
        let currency = currency.clone();
        let sum = total.sum()?.rounded();
        Some(if total.is_complete() {
            Paper::Worth { currency, sum }
        } else {
            Paper::PartWorth { currency, sum }
        })
    };
    currencies.into_iter().filter_map(sentence).collect()
}
