//! The three ways in. Each step is ticked from the state of the case, and says what it lacks.

mod survey;
mod words;

use self::survey::{Progress, Survey};
use self::words::Title;
use crate::app::session::Session;
use crate::app::session::protocol::{Action, Checklist, Checklists, Step, Way};
use crate::diagnostics::{Lang, Message};
use crate::methods::Method;

impl Session {
    pub(super) fn checklists(&self) -> Checklists {
        let survey = Survey::new(self);
        let checklist = |way| Checklist {
            way,
            steps: steps(way, &survey, self.focus.lang),
        };
        let ways = [Way::Bond, Way::Portfolio, Way::Stress];
        Checklists {
            all: ways.map(checklist).into(),
            likeliest: survey.likeliest_way(),
        }
    }
}

fn steps(way: Way, survey: &Survey, lang: Lang) -> Vec<Step> {
    let step = |title: Title, progress: Progress, action| {
        let (Ok(status) | Err(status)) = &progress;
        Step {
            title: title.words(lang),
            is_done: progress.is_ok(),
            status: status.words(lang),
            action,
        }
    };
    let show_bond = Action::Show(Method::Analytics);
    let show_needs = Action::Show(Method::Needs);
    let curve = |bonds| step(Title::Curve, survey.curve(bonds), Action::OpenFiles);
    let last_steps = match way {
        Way::Bond => {
            return vec![
                step(Title::Terms, survey.terms(), Action::TypeBond),
                step(Title::Price, survey.price(), show_bond),
                curve(survey.bond.as_slice()),
                step(Title::Value, survey.value(), show_bond),
            ];
        }
        Way::Portfolio => vec![
            step(Title::BookValues, survey.book_values(), Action::Paste),
            step(Title::Exceptions, survey.exceptions(), review(survey)),
            step(Title::Report, survey.report(), Action::Report),
        ],
        Way::Stress => vec![
            step(Title::Scenario, survey.scenario(), Action::Paste),
            step(Title::Losses, survey.losses(), Action::Losses),
        ],
    };
    let mut steps = vec![
        step(Title::Holdings, survey.holdings(), Action::Paste),
        step(Title::Date, survey.date(), Action::SetDate),
        step(Title::EachTerms, survey.each_terms(), show_needs),
        step(Title::EachPrice, survey.each_price(), show_needs),
        curve(&survey.held),
    ];
    steps.extend(last_steps);
    steps
}

/// Leads to the first exception that the user has not opened, once the exceptions are known.
fn review(survey: &Survey) -> Action {
    let opened = survey.opened_exceptions().unwrap_or_default();
    let next = opened.iter().position(|&is_opened| !is_opened);
    next.map_or(Action::Exceptions, Action::Exception)
}
