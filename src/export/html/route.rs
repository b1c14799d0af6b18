//! A decision path as HTML: questions down a line, each with its answers beside it.

use super::{Html, put};
use crate::diagnostics::{Msg, Verdict};
use crate::document::{Branch, Fork, Route};
use crate::methods::explain::words::Sign;

impl Html {
    pub(super) fn route(&mut self, route: &Route) {
        put!(
            self.out,
            r#"<figure class="route"><figcaption>{}</figcaption><ol>"#,
            self.say(&route.title)
        );
        let last = route
            .forks
            .iter()
            .rposition(Fork::is_reached)
            .or(route.end.as_ref().map(|_| 0));
        for (place, fork) in route.forks.iter().enumerate() {
            let is_last = Some(place) == last;
            let state = match last {
                None => "idle",
                _ if is_last || fork.is_reached() => "reached",
                _ => "skipped",
            };
            put!(
                self.out,
                r#"<li class="fork {state}{}">"#,
                if Some(place) < last { " onward" } else { "" }
            );
            self.question(fork, state == "skipped");
            self.branches(&fork.branches, route.end.as_ref().filter(|_| is_last));
            self.out.push_str("</li>");
        }
        self.out.push_str("</ol></figure>");
    }

    fn question(&mut self, fork: &Fork, skipped: bool) {
        let (question, clause) = (self.say(&fork.question), self.say(&fork.clause));
        let aside = if skipped {
            format!(" · {}", self.say(&Sign::Skipped))
        } else {
            String::new()
        };
        put!(
            self.out,
            r#"<div class="ask"><b>{question}</b><small><cite>{clause}</cite>{aside}</small>"#
        );
        for (verdict, fact) in &fork.facts {
            let badge = if *verdict == Verdict::Stated {
                String::new()
            } else {
                format!("<b>{}.</b> ", self.say(verdict))
            };
            put!(
                self.out,
                r#"<p class="{}">{badge}{}</p>"#,
                format!("{verdict:?}").to_lowercase(),
                self.say(fact)
            );
        }
        self.out.push_str("</div>");
    }

    /// The price goes into the answer that gave it. A reason for having none follows the answers.
    fn branches(&mut self, branches: &[Branch], mut end: Option<&Result<Msg, Msg>>) {
        self.out.push_str(r#"<ul class="answers">"#);
        for Branch {
            answer,
            level,
            taken,
        } in branches
        {
            let level = level
                .map(|level| format!("<small>{}</small>", self.say(&Sign::Level { level })))
                .unwrap_or_default();
            let answer = self.say(answer);
            if !taken {
                put!(self.out, "<li><span>{answer}</span>{level}</li>");
                continue;
            }
            let tick = format!(
                r#"<i role="img" aria-label="{}"></i>"#,
                self.say(&Sign::Taken)
            );
            put!(
                self.out,
                r#"<li class="taken"><span>{tick}{answer}</span>{level}"#
            );
            if let Some(Ok(price)) = end.take_if(|end| end.is_ok()) {
                self.element("strong", price);
            }
            self.out.push_str("</li>");
        }
        match end {
            Some(Ok(price)) => put!(
                self.out,
                r#"<li class="taken"><strong>{}</strong></li>"#,
                self.say(price)
            ),
            Some(Err(why)) => put!(
                self.out,
                r#"<li class="stop"><span><b>{}</b> {}</span></li>"#,
                self.say(&Sign::Stop),
                self.say(why)
            ),
            None => {}
        }
        self.out.push_str("</ul>");
    }
}
