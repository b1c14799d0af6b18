//! What the engine tells the page's frame: the list's marks, and the steps of each way in.

use serde::{Deserialize, Serialize};

use crate::methods::Method;

messages! {
    /// Why a security needs attention. An auditor takes the reasons in this order.
    #[derive(Copy, Eq, PartialOrd, Ord)]
    pub enum Concern {
        NotValued,
        /// It has a value, and an error in data that the value did not need.
        Faulty,
        Material,
        Warned,
    }

    /// The sign of trouble on a row of the list.
    pub struct Mark {
        pub concern: Concern,
        pub text: String,
    }

    /// The list's filter for the securities that need attention.
    #[derive(Copy, Default)]
    pub struct Attention {
        pub count: usize,
        pub is_on: bool,
    }

    /// The securities that need attention, as the open view walks through them.
    #[derive(Copy, Default)]
    pub struct Review {
        pub count: usize,
        /// The open security's index among them, and its concern.
        pub current: Option<(usize, Concern)>,
    }

    /// A task that the page leads the user through.
    #[derive(Copy, Eq)]
    pub enum Way {
        Bond,
        Portfolio,
        Stress,
    }

    /// The steps of every way in.
    #[derive(Default)]
    pub struct Checklists {
        pub all: Vec<Checklist>,
        /// The way that the user's data suggests.
        pub likeliest: Option<Way>,
    }

    pub struct Checklist {
        pub way: Way,
        pub steps: Vec<Step>,
    }

    pub struct Step {
        pub title: String,
        pub is_done: bool,
        /// What the case has for this step, or what it still lacks.
        pub status: String,
        pub action: Action,
    }

    /// What a step's button does.
    #[derive(Copy)]
    pub enum Action {
        TypeBond,
        SetDate,
        Paste,
        OpenFiles,
        Show(Method),
        /// Opens the stress test of the whole portfolio.
        Losses,
        /// Opens the reconciliation, with only the securities that need attention.
        Exceptions,
        /// The same, at the exception of this index.
        Exception(usize),
        Report,
    }
}
