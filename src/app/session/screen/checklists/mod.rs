//! The three ways in. Each step is ticked from the state of the case, and says what it lacks.

mod words;

use self::words::{Status, Title};
use crate::app::session::Session;
use crate::app::session::protocol::{Action, Checklist, Checklists, Concern, Step, Way};
use crate::diagnostics::Message;
use crate::methods::Method;
use crate::model::{Case, Security};
use crate::tables::schema::SCENARIOS;

/// A step's status, which is `Ok` once the step is done.
type Progress = Result<Status, Status>;

/// The user's own data, as the steps look at it. The sample counts as none.
struct Survey<'a> {
    session: &'a Session,
    case: Option<&'a Case>,
    held: Vec<&'a Security>,
    /// The selected bond, or else the first.
    bond: Option<&'a Security>,
}

impl Session {
    pub(super) fn checklists(&self) -> Checklists {
        let survey = Survey::new(self);
        let checklist = |way| Checklist {
            way,
            steps: survey.steps(way),
        };
        Checklists {
            all: [Way::Bond, Way::Portfolio, Way::Stress]
                .map(checklist)
                .into(),
            likeliest: survey.likeliest_way(),
        }
    }
}

impl<'a> Survey<'a> {
    fn new(session: &'a Session) -> Self {
        let is_sample = session.inputs().has_sample();
        let case = session.runs.case().filter(|_| !is_sample);
        let all = case.iter().flat_map(|case| &case.securities);
        let held = all.map(|one| &**one).filter(|one| one.is_held());
        let bond = case.and_then(|case| {
            let selected = session.focus.selected.as_deref();
            let selected = selected.and_then(|id| case.security(id));
            selected.filter(|one| one.is_bond()).or(case.bonds().next())
        });
        Self {
            session,
            case,
            held: held.collect(),
            bond: bond.map(|bond| &**bond),
        }
    }

    fn likeliest_way(&self) -> Option<Way> {
        if self.has_scenario() {
            Some(Way::Stress)
        } else if self.held.is_empty() {
            self.bond.and(Some(Way::Bond))
        } else {
            Some(Way::Portfolio)
        }
    }

    fn steps(&self, way: Way) -> Vec<Step> {
        let show_bond = Action::Show(Method::Analytics);
        match way {
            Way::Bond => vec![
                self.step(Title::Terms, self.terms(), Action::TypeBond),
                self.step(Title::Price, self.price(), show_bond),
                self.step(
                    Title::Curve,
                    self.curve(self.bond.as_slice()),
                    Action::OpenFiles,
                ),
                self.step(Title::Value, self.value(), show_bond),
            ],
            Way::Portfolio => self.after_portfolio_data(vec![
                self.step(Title::BookValues, self.book_values(), Action::Paste),
                self.step(Title::Exceptions, self.exceptions(), Action::Exceptions),
                self.step(Title::Report, self.report(), Action::Report),
            ]),
            Way::Stress => self.after_portfolio_data(vec![
                self.step(Title::Scenario, self.scenario(), Action::Paste),
                self.step(Title::Losses, self.losses(), Action::Losses),
            ]),
        }
    }

    /// Puts the steps that gather any portfolio's data before these.
    fn after_portfolio_data(&self, last_steps: Vec<Step>) -> Vec<Step> {
        let show_needs = Action::Show(Method::Needs);
        let mut steps = vec![
            self.step(Title::Holdings, self.holdings(), Action::Paste),
            self.step(Title::EachTerms, self.each_terms(), show_needs),
            self.step(Title::EachPrice, self.each_price(), show_needs),
            self.step(Title::Curve, self.curve(&self.held), Action::OpenFiles),
        ];
        steps.extend(last_steps);
        steps
    }

    fn step(&self, title: Title, progress: Progress, action: Action) -> Step {
        let lang = self.session.focus.lang;
        let (Ok(status) | Err(status)) = &progress;
        Step {
            title: title.words(lang),
            is_done: progress.is_ok(),
            status: status.words(lang),
            action,
        }
    }

    fn terms(&self) -> Progress {
        let bond = self.bond.filter(|bond| has_terms(bond));
        let id = bond.ok_or(Status::GiveTerms)?.id.clone();
        Ok(Status::HasTerms { id })
    }

    fn price(&self) -> Progress {
        match self.bond {
            Some(bond) if has_price_or_rating(bond) => Ok(Status::HasPrice),
            _ => Err(Status::GivePrice),
        }
    }

    /// Looks for a curve in each of these bonds' currencies, and names the oldest.
    fn curve(&self, securities: &[&Security]) -> Progress {
        let (Some(case), Some(valuation)) = (self.case, self.session.valuation_date()) else {
            return Err(Status::GiveCurve);
        };
        let mut dates = Vec::new();
        for bond in securities.iter().filter(|security| security.is_bond()) {
            let Ok(curve) = case.curves().find(&bond.currency, valuation.date) else {
                let currency = bond.currency.clone();
                return Err(Status::LacksCurve { currency });
            };
            dates.push(curve.date);
        }
        match dates.iter().flatten().min() {
            Some(&date) => Ok(Status::HasCurve { date }),
            None if securities.is_empty() => Err(Status::GiveCurve),
            None if dates.is_empty() => Ok(Status::NeedsNoCurve),
            None => Ok(Status::HasUndatedCurve),
        }
    }

    fn value(&self) -> Progress {
        if self.values(Method::Analytics, self.bond.as_slice()) {
            Ok(Status::SeeValue)
        } else {
            Err(Status::SeeValue)
        }
    }

    fn losses(&self) -> Progress {
        if self.values(Method::Stress, &self.held) {
            Ok(Status::SeeLosses)
        } else {
            Err(Status::SeeLosses)
        }
    }

    /// Whether a method has run, and has valued all of these securities, of which there are some.
    fn values(&self, method: Method, securities: &[&Security]) -> bool {
        let Some(run) = self.session.runs.of(method) else {
            return false;
        };
        let is_valued = |security: &&Security| {
            let exception = run.exceptions.find(&security.id);
            exception.is_none_or(|(_, one)| one.concern != Concern::NotValued)
        };
        run.shown.results.is_some() && !securities.is_empty() && securities.iter().all(is_valued)
    }

    fn holdings(&self) -> Progress {
        match self.held.len() {
            0 => Err(Status::GiveHoldings),
            count => Ok(Status::HasHoldings { count }),
        }
    }

    /// Counts the held securities that fail a test. With nothing held there is no count.
    fn count_lacking(&self, has: fn(&Security) -> bool) -> Option<usize> {
        if self.held.is_empty() {
            return None;
        }
        Some(self.held.iter().filter(|security| !has(security)).count())
    }

    fn each_terms(&self) -> Progress {
        match self.count_lacking(has_terms) {
            None => Err(Status::GiveEachTerms),
            Some(0) => Ok(Status::HaveTerms),
            Some(count) => Err(Status::LackTerms { count }),
        }
    }

    fn each_price(&self) -> Progress {
        match self.count_lacking(has_price_or_rating) {
            None => Err(Status::GiveEachPrice),
            Some(0) => Ok(Status::HavePrices),
            Some(count) => Err(Status::LackPrices { count }),
        }
    }

    fn book_values(&self) -> Progress {
        match self.count_lacking(has_book_value) {
            None => Err(Status::GiveBookValues),
            Some(0) => Ok(Status::HaveBookValues),
            Some(count) => Err(Status::LackBookValues { count }),
        }
    }

    fn exceptions(&self) -> Progress {
        let run = self.session.runs.of(Method::Compare);
        let run = run.filter(|run| run.shown.results.is_some() && !self.held.is_empty());
        let exceptions = &run.ok_or(Status::SeeExceptions)?.exceptions;
        let ids = self.held.iter().map(|security| &*security.id);
        let ids: Vec<&str> = ids.filter(|id| exceptions.find(id).is_some()).collect();
        let is_opened = |id: &&&str| self.session.focus.reviewed.contains(**id);
        let opened = ids.iter().filter(is_opened).count();
        match ids.len() {
            0 => Ok(Status::NoExceptions),
            count if count == opened => Ok(Status::Opened { opened, count }),
            count => Err(Status::Opened { opened, count }),
        }
    }

    fn report(&self) -> Progress {
        let revision = self.session.history.revision();
        if self.session.reported_revision == Some(revision) && !self.held.is_empty() {
            Ok(Status::HasReport)
        } else {
            Err(Status::MakeReport)
        }
    }

    fn scenario(&self) -> Progress {
        if self.has_scenario() {
            Ok(Status::HasScenario)
        } else {
            Err(Status::GiveScenario)
        }
    }

    fn has_scenario(&self) -> bool {
        let mut sheets = self.session.inputs().each_sheet();
        self.case.is_some() && sheets.any(|sheet| sheet.schema == &SCENARIOS && !sheet.is_empty())
    }
}

fn has_terms(security: &Security) -> bool {
    let terms = &security.terms;
    !security.is_bond() || terms.maturity.is_some() || terms.perpetual || !security.flows.is_empty()
}

fn has_price_or_rating(security: &Security) -> bool {
    let has_traded = !security.quotes.is_empty() || !security.trades.is_empty();
    has_traded || !security.given.is_empty() || !security.ratings.is_empty()
}

fn has_book_value(security: &Security) -> bool {
    let position = security.position();
    position.is_some_and(|position| position.book_value.is_some())
}
