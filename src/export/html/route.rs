//! A decision path as HTML: questions down a line, each with its answers beside it.

use super::{Html, put, verdict_class};
use crate::diagnostics::{Msg, Verdict};
use crate::document::{Branch, Fork, Route};
use crate::export::words::RouteWord;

/// Where a fork lies on a security's route.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ForkState {
    /// No security's route is drawn.
    Idle,
    Reached,
    Skipped,
}

impl ForkState {
    fn class(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Reached => "reached",
            Self::Skipped => "skipped",
        }
    }
}

/// Finds the index of the fork where the route ends. One that ended before any fork ends at the first.
fn last_fork(route: &Route) -> Option<usize> {
    match route.forks.iter().rposition(Fork::is_reached) {
        None if route.end.is_some() => Some(0),
        last => last,
    }
}

impl Html {
    pub(super) fn route(&mut self, route: &Route) {
        let title = self.escaped(&route.title);
        put!(
            self.out,
            r#"<figure class="route"><figcaption>{title}</figcaption><ol>"#
        );
        let last = last_fork(route);
        for (index, fork) in route.forks.iter().enumerate() {
            let is_last = last == Some(index);
            let state = if last.is_none() {
                ForkState::Idle
            } else if is_last || fork.is_reached() {
                ForkState::Reached
            } else {
                ForkState::Skipped
            };
            let goes_on = last.is_some_and(|last| index < last);
            let onward = if goes_on { " onward" } else { "" };
            put!(self.out, r#"<li class="fork {}{onward}">"#, state.class());
            self.question(fork, state);
            let end = if is_last { route.end.as_ref() } else { None };
            self.answers(&fork.branches, end);
            self.out.push_str("</li>");
        }
        self.out.push_str("</ol></figure>");
    }

    fn question(&mut self, fork: &Fork, state: ForkState) {
        let question = self.escaped(&fork.question);
        let clause = self.escaped(&fork.clause);
        put!(
            self.out,
            r#"<div class="ask"><b>{question}</b><small><cite>{clause}</cite>"#
        );
        if state == ForkState::Skipped {
            put!(self.out, " · {}", self.escaped(&RouteWord::Skipped));
        }
        self.out.push_str("</small>");
        for (verdict, fact) in &fork.facts {
            put!(self.out, r#"<p class="{}">"#, verdict_class(*verdict));
            if *verdict != Verdict::Stated {
                put!(self.out, "<b>{}.</b> ", self.escaped(verdict));
            }
            put!(self.out, "{}</p>", self.escaped(fact));
        }
        self.out.push_str("</div>");
    }

    /// Lists a fork's answers. The price goes into the answer that gave it, and a reason for having
    /// no price follows the answers.
    fn answers(&mut self, branches: &[Branch], end: Option<&Result<Msg, Msg>>) {
        self.out.push_str(r#"<ul class="answers">"#);
        let mut unplaced_price = end.and_then(|end| end.as_ref().ok());
        for branch in branches {
            let price = if branch.taken {
                unplaced_price.take()
            } else {
                None
            };
            self.answer(branch, price);
        }
        if let Some(price) = unplaced_price {
            let price = self.escaped(price);
            put!(
                self.out,
                r#"<li class="taken"><strong>{price}</strong></li>"#
            );
        }
        if let Some(Err(reason)) = end {
            let stop = self.escaped(&RouteWord::Stop);
            let reason = self.escaped(reason);
            put!(
                self.out,
                r#"<li class="stop"><span><b>{stop}</b> {reason}</span></li>"#
            );
        }
        self.out.push_str("</ul>");
    }

    fn answer(&mut self, branch: &Branch, price: Option<&Msg>) {
        if branch.taken {
            let taken = self.escaped(&RouteWord::Taken);
            put!(
                self.out,
                r#"<li class="taken"><span><i role="img" aria-label="{taken}"></i>"#
            );
        } else {
            self.out.push_str("<li><span>");
        }
        put!(self.out, "{}</span>", self.escaped(&branch.answer));
        if let Some(level) = branch.level {
            self.element("small", &RouteWord::Level { level });
        }
        if let Some(price) = price {
            self.element("strong", price);
        }
        self.out.push_str("</li>");
    }
}
