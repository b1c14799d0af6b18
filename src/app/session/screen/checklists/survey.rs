//! What the case has for each step, and what it still lacks.

use super::words::Status;
use crate::app::session::Session;
use crate::app::session::protocol::{Concern, Way};
use crate::app::session::screen::shell::day_of_prices;
use crate::inputs::date::DateOrigin;
use crate::methods::Method;
use crate::model::market::up_to;
use crate::model::{Case, Date, Security};
use crate::tables::schema::SCENARIOS;

/// A step's status, which is `Ok` once the step is done.
pub type Progress = Result<Status, Status>;

/// The user's own data, as the steps look at it. The sample counts as none.
pub struct Survey<'a> {
    session: &'a Session,
    case: Option<&'a Case>,
    pub held: Vec<&'a Security>,
    /// The selected bond, or else the first.
    pub bond: Option<&'a Security>,
}

impl<'a> Survey<'a> {
    pub fn new(session: &'a Session) -> Self {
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

    pub fn likeliest_way(&self) -> Option<Way> {
        if self.has_scenario() {
            Some(Way::Stress)
        } else if self.held.is_empty() {
            self.bond.and(Some(Way::Bond))
        } else {
            Some(Way::Portfolio)
        }
    }

    pub fn terms(&self) -> Progress {
        let bond = self.bond.filter(|bond| has_terms(bond));
        let id = bond.ok_or(Status::GiveTerms)?.id.clone();
        Ok(Status::HasTerms { id })
    }

    pub fn price(&self) -> Progress {
        match self.bond {
            Some(bond) if has_price_or_rating(bond) => Ok(Status::HasPrice),
            _ => Err(Status::GivePrice),
        }
    }

    /// Looks for a curve in each of these bonds' currencies, and names the oldest.
    pub fn curve(&self, securities: &[&Security]) -> Progress {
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

    pub fn value(&self) -> Progress {
        if self.values(Method::Analytics, self.bond.as_slice()) {
            Ok(Status::SeeValue)
        } else {
            Err(Status::SeeValue)
        }
    }

    pub fn losses(&self) -> Progress {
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

    pub fn holdings(&self) -> Progress {
        match self.held.len() {
            0 => Err(Status::GiveHoldings),
            count => Ok(Status::HasHoldings { count }),
        }
    }

    pub fn date(&self) -> Progress {
        let chosen = self.case.zip(self.session.valuation_date());
        let (case, chosen) = chosen.ok_or(Status::GiveDate)?;
        match (chosen.origin, day_of_prices(case)) {
            (DateOrigin::Today, _) => Err(Status::GiveDate),
            (DateOrigin::MarketData, Some(date)) if date != chosen.date => {
                Err(Status::PricesOfOtherDay { date })
            }
            _ => Ok(Status::HasDate { date: chosen.date }),
        }
    }

    /// Counts the held securities that fail a test. With nothing held there is no count.
    fn count_lacking(&self, has: fn(&Security) -> bool) -> Option<usize> {
        if self.held.is_empty() {
            return None;
        }
        Some(self.held.iter().filter(|security| !has(security)).count())
    }

    pub fn each_terms(&self) -> Progress {
        match self.count_lacking(has_terms) {
            None => Err(Status::GiveEachTerms),
            Some(0) => Ok(Status::HaveTerms),
            Some(count) => Err(Status::LackTerms { count }),
        }
    }

    pub fn each_price(&self) -> Progress {
        match self.count_lacking(has_price_or_rating) {
            None => Err(Status::GiveEachPrice),
            Some(0) => Ok(self
                .latest_quote()
                .map_or(Status::HavePrices, |date| Status::HaveQuotes { date })),
            Some(count) => Err(Status::LackPrices { count }),
        }
    }

    /// Finds the last day up to the valuation date on which anything held was quoted.
    fn latest_quote(&self) -> Option<Date> {
        let date = self.session.valuation_date()?.date;
        let held = self.held.iter();
        let latest = held.filter_map(|security| up_to(&security.quotes, date).last());
        latest.map(|quote| quote.date).max()
    }

    pub fn book_values(&self) -> Progress {
        match self.count_lacking(has_book_value) {
            None => Err(Status::GiveBookValues),
            Some(0) => Ok(Status::HaveBookValues),
            Some(count) => Err(Status::LackBookValues { count }),
        }
    }

    /// Says of each held exception of the reconciliation, in order, whether the user has opened it.
    pub fn opened_exceptions(&self) -> Option<Vec<bool>> {
        let run = self.session.runs.of(Method::Compare)?;
        if run.shown.results.is_none() || self.held.is_empty() {
            return None;
        }
        let held = run.exceptions.in_order().iter().filter(|one| one.is_held);
        let reviewed = &self.session.focus.reviewed;
        Some(held.map(|one| reviewed.contains(&one.id)).collect())
    }

    pub fn exceptions(&self) -> Progress {
        let all = self.opened_exceptions().ok_or(Status::SeeExceptions)?;
        let opened = all.iter().filter(|&&is_opened| is_opened).count();
        match all.len() {
            0 => Ok(Status::NoExceptions),
            count if count == opened => Ok(Status::Opened { opened, count }),
            count => Err(Status::Opened { opened, count }),
        }
    }

    pub fn report(&self) -> Progress {
        let revision = self.session.history.revision();
        if self.session.reported_revision == Some(revision) && !self.held.is_empty() {
            Ok(Status::HasReport)
        } else {
            Err(Status::MakeReport)
        }
    }

    pub fn scenario(&self) -> Progress {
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
