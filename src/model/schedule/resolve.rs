//! From a security's description to its schedule, checked against what was published with it.

use super::check::{Check, Finding, Strictness, check};
use super::check_notes::CheckNote;
use super::coupon_dates::with_long_first_period;
use super::day_figures::day_of_row;
use super::draft::DraftFlow;
use super::floating::Floater;
use super::linker::{self, Indexation};
use super::quotation::{PublishedFaces, SoundPeriod};
use super::sizing::Sizing;
use super::{BondOption, Flow, Right, Schedule};
use super::{from_flows, from_terms, needing_flows, repayments};
use crate::diagnostics::{Issue, Trace};
use crate::math::day_count::DayCount;
use crate::model::limits::Limit;
use crate::model::security::{BondType, FlowRow, Terms};
use crate::model::{Case, Date, Security, days_between, table_names};

/// A coupon within this much of a figure is that figure, rounded to a kopeck.
pub(super) const KOPECK_TOLERANCE: f64 = 0.011;

/// How coupons that are not yet fixed are estimated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Projection {
    /// On the index's curve, if there is one.
    IndexCurve,
    /// As the exchange does it for its published yields.
    LastKnown,
}

impl Schedule {
    /// The schedule as it is known on `date`. It covers that date and every later one.
    ///
    /// Every method gets its schedule here, so none can skip the check of terms. A bond that no
    /// model may price still gets one, which serves a market price and refuses to give payments.
    pub fn resolve(
        security: &Security,
        case: &Case,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        security.readable_but_for_ratings()?;
        let check = check(security, case, date);
        let terms = check.conventions.applied_to(security);
        let valuation_date = case.valuation_date.unwrap_or(date);
        let published = || PublishedFaces::gather(security, date, valuation_date);
        let built = Self::build(security, &terms, case, date, Projection::IndexCurve, trace);
        let mut schedule = match built {
            Ok(schedule) => schedule.with_inflation(case.inflation),
            Err(why) => Self::for_market_prices(security, case, published(), date, why)?,
        };
        check.state(trace);
        schedule.yield_miss = check.yield_miss();

        if let Finding::Contradicted(miss) = &check.finding
            && security.has_guessed_schedule()
        {
            schedule.is_overruled = true;
            schedule.published = published();
            if case.terms_check == Strictness::Refuse {
                schedule.refuse_models(miss.clone());
                let row_day = day_of_row(security).unwrap_or(date);
                schedule.sound_period = SoundPeriod::Holding(row_day);
            }
        } else if schedule.missing_flows.is_none() && !terms.defaulted {
            if let Some(miss) = schedule.defer_to_day(security, date, trace) {
                schedule.report_day_miss(miss, &check, case, trace);
            }
            if schedule.estimates_accrued(date) {
                // An estimate is no figure of the schedule's own, even for bond analytics.
                schedule.is_overruled = false;
                schedule.published = published();
            }
        }
        if terms.defaulted {
            trace.warn(CheckNote::InDefault);
            schedule.defaulted_face = Some(schedule.unpaid_face(security, date, trace));
            schedule.model_refusal = Some(Issue::missing(CheckNote::NoModelInDefault));
        } else if schedule.missing_flows.is_none() {
            schedule.warn_of_doubts(security, case, &check, date, trace);
        }
        if terms.structured {
            trace.warn(CheckNote::Structured);
        }
        Ok(schedule)
    }

    /// Builds the schedule from one reading of the terms, with no check.
    ///
    /// The flows table prevails over the terms.
    pub(super) fn build(
        security: &Security,
        terms: &Terms,
        case: &Case,
        date: Date,
        projection: Projection,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        let terms = &if security.has_listed_coupons() {
            terms.clone()
        } else {
            with_long_first_period(terms, case.valuation_date.unwrap_or(date), trace)
        };
        let mut draft = if repayments::complete_the_terms(security) {
            repayments::draft(security, terms, date, trace)?
        } else if security.flows.iter().any(FlowRow::pays) {
            from_flows::draft(security, terms, date, trace)?
        } else {
            let mut draft = from_terms::draft(terms, date, trace)?;
            repayments::apply_trading_day_face(&mut draft, security, date, trace);
            draft
        };
        Limit::Flows.check(draft.len())?;
        let terms = completed_by_draft(terms, &draft);
        let mut indexation = Indexation::None;
        if terms.bond_type == BondType::Linker {
            linker::restate(&mut draft, security, date, trace);
            indexation = Indexation::Unknown;
        }
        let curves = case.curves();
        let index_curve = match &terms.floating_index {
            Some(name) if projection == Projection::IndexCurve && curves.has(name) => {
                Some(curves.in_force(name, date, trace)?)
            }
            _ => None,
        };
        let floater = Floater::new(security, &terms, index_curve.clone(), date);
        let sizing = Sizing::new(&terms, index_curve.as_deref(), floater.as_ref(), date);
        let flows = sizing.size_coupons(&draft);
        let schedule = Self {
            floater,
            indexation,
            ..Self::new(security, terms, flows, date)
        };
        schedule.report_floating_rule(date, trace);
        if let Some(doubt) = schedule.coupon_against_rate(date) {
            trace.warn(doubt);
        }
        Ok(schedule)
    }

    pub(super) fn new(security: &Security, terms: Terms, flows: Vec<Flow>, date: Date) -> Self {
        Self {
            flows,
            options: options(security, date),
            bare: security.flows.iter().any(|row| row.amount.is_some()),
            perpetual: terms.perpetual,
            terms,
            government: security.is_government(),
            floater: None,
            indexation: Indexation::None,
            is_guessed: security.has_guessed_schedule(),
            is_overruled: false,
            sound_period: SoundPeriod::Every,
            published: PublishedFaces::default(),
            face_of_day: None,
            defaulted_face: None,
            yield_miss: None,
            missing_flows: None,
            model_refusal: None,
        }
    }

    fn refuse_models(&mut self, miss: CheckNote) {
        let refusal = Issue::missing(CheckNote::NeedsSchedule { miss: miss.into() });
        self.model_refusal = Some(refusal.needs(table_names::FLOWS));
    }

    /// Warns that the day's own figures differ. No model may use a guess with the wrong face.
    fn report_day_miss(&mut self, miss: CheckNote, check: &Check, case: &Case, trace: &mut Trace) {
        let is_of_face = matches!(miss, CheckNote::FaceMiss { .. });
        if is_of_face && self.is_guessed && case.terms_check == Strictness::Refuse {
            self.refuse_models(miss.clone());
        }
        if is_of_face || !matches!(check.finding, Finding::Contradicted(_)) {
            trace.raise(needing_flows(CheckNote::DayDiffers { miss: miss.into() }));
        }
    }
}

/// Fills in what ACT/ACT ICMA needs for an odd period: the last date, and the usual frequency.
fn completed_by_draft(terms: &Terms, draft: &[DraftFlow]) -> Terms {
    let mut terms = terms.clone();
    terms.maturity = draft.last().map(|flow| flow.date);
    if terms.day_count != DayCount::ActActIcma || terms.coupons_per_year.is_some() {
        return terms;
    }
    let mut lengths: Vec<i32> = draft
        .iter()
        .filter_map(|flow| Some(days_between(flow.start?, flow.date)))
        .collect();
    // The first and the last may be odd, so with fewer than three none is known to be regular.
    if lengths.len() >= 3 {
        let last = lengths.len() - 1;
        let regular = &mut lengths[1..last];
        regular.sort_unstable();
        let usual = regular[regular.len() / 2].max(1);
        terms.coupons_per_year = Some((365.25 / f64::from(usual)).round().max(1.0) as u32);
    }
    terms
}

/// The bond's options, in date order.
///
/// A put or call among the terms counts unless the flows table has one of its kind still to come.
fn options(security: &Security, date: Date) -> Vec<BondOption> {
    let mut options = Vec::new();
    for row in &security.flows {
        for (right, strike) in [(Right::Put, row.put), (Right::Call, row.call)] {
            if let Some(strike) = strike {
                options.push(BondOption {
                    date: row.date,
                    right,
                    strike,
                });
            }
        }
    }
    for option in &security.terms.options {
        let is_superseded = options
            .iter()
            .any(|listed| listed.right == option.right && listed.date > date);
        if !is_superseded {
            options.push(*option);
        }
    }
    options.sort_by_key(|option| (option.date, option.right));
    options
}
