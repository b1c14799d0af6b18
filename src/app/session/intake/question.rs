//! An open question, put into words for the page.

use crate::app::session::Session;
use crate::app::session::protocol::{Choice, Form, Question};
use crate::diagnostics::{Msg, Show};
use crate::import;

impl Session {
    pub(in crate::app::session) fn question(&self) -> Option<Question> {
        let lang = self.focus.lang;
        let intake = self.intakes.waiting.as_ref()?;
        let open = intake.question.as_ref()?;
        let form = match &open.question {
            import::Question::Choice { options, .. } => {
                let choice = |(value, label): &(String, Msg)| Choice::new(value, label.words(lang));
                Form::Choice(options.iter().map(choice).collect())
            }
            import::Question::Security { .. } => {
                let ids = intake.candidate_ids(self.inputs());
                Form::Security(ids.iter().map(|id| id.to_string()).collect())
            }
            import::Question::Mapping(guess) => return Some(intake.mapper.question(guess, lang)),
        };
        Some(Question {
            text: open.issue.message.words(lang),
            place: open.issue.place.show(lang),
            form,
        })
    }
}
