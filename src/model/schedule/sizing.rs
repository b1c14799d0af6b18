//! Giving every coupon of a draft its size in money.

use super::draft::DraftFlow;
use super::floating::{Floater, coupon_rate_from_index, growth_on_curve};
use super::resolve::KOPECK_TOLERANCE;
use super::{Fixing, FixingRule, Flow, average_face, sum_of_repayments};
use crate::math::day_count::{Fraction, Period};
use crate::model::curve::Curve;
use crate::model::security::Terms;
use crate::model::{Date, Percent};

/// What a coupon is computed from.
#[derive(Clone, Copy, PartialEq)]
struct CouponInputs {
    face: f64,
    rate: Percent,
    years: Fraction,
}

/// Walks through a draft in date order.
pub struct Sizing<'a> {
    terms: &'a Terms,
    index_curve: Option<&'a Curve>,
    floater: Option<&'a Floater>,
    date: Date,
    /// The rate of the latest fixed coupon so far.
    last_rate: Option<Percent>,
    /// Most coupons repeat the one before, and decimal arithmetic is slow.
    last_computed: Option<(CouponInputs, f64)>,
}

impl<'a> Sizing<'a> {
    pub fn new(
        terms: &'a Terms,
        index_curve: Option<&'a Curve>,
        floater: Option<&'a Floater>,
        date: Date,
    ) -> Self {
        Self {
            terms,
            index_curve,
            floater,
            date,
            last_rate: terms.coupon_rate,
            last_computed: None,
        }
    }

    pub fn size_coupons(mut self, draft: &[DraftFlow]) -> Vec<Flow> {
        let outstanding =
            |from: usize| sum_of_repayments(draft[from..].iter().map(|flow| flow.principal));
        let mut face = outstanding(0);
        let mut flows = Vec::with_capacity(draft.len());
        for (index, drafted) in draft.iter().enumerate() {
            let flow = self.size(drafted, face, &flows);
            flows.push(flow);
            if flow.principal != 0.0 {
                face = outstanding(index + 1);
            }
        }
        flows
    }

    /// One flow, from the face that is outstanding just before it and the flows that precede it.
    fn size(&mut self, drafted: &DraftFlow, outstanding: f64, earlier: &[Flow]) -> Flow {
        let day_count = self.terms.day_count;
        let period = drafted
            .start
            .map(|start| self.terms.period(start, drafted.date));
        let years = period.map(|period| day_count.fraction(period, period.end));
        let years = years.filter(|years| years.over > 0);
        let face = match period {
            Some(period) => average_face(outstanding, earlier, day_count, period, period.end),
            None => outstanding,
        };

        let is_replaced = (self.floater.zip(period))
            .is_some_and(|(floater, period)| floater.replaces_stated_coupon(period));
        let (mut rate, mut fixing) = if drafted.fixing == Fixing::Unknown || is_replaced {
            self.estimated_rate(period)
        } else {
            (drafted.rate, drafted.fixing)
        };
        let coupon = match (drafted.coupon.filter(|_| !is_replaced), rate, years) {
            (Some(stated), _, _) => stated,
            (None, Some(rate), Some(years)) => self.coupon(CouponInputs { face, rate, years }),
            (None, _, _) => {
                fixing = Fixing::Unknown;
                0.0
            }
        };
        if fixing == Fixing::Fixed {
            rate = self.settle_fixed_rate(rate, coupon, face, years);
        }
        Flow {
            date: drafted.date,
            start: drafted.start,
            coupon,
            rate,
            fixing,
            principal: drafted.principal,
        }
    }

    fn coupon(&mut self, inputs: CouponInputs) -> f64 {
        if let Some((last_inputs, coupon)) = self.last_computed
            && last_inputs == inputs
        {
            return coupon;
        }
        let CouponInputs { face, rate, years } = inputs;
        let coupon = self.terms.interest(
            &[face, rate.0, years.over as f64],
            100.0 * years.under as f64,
        );
        self.last_computed = Some((inputs, coupon));
        coupon
    }

    /// A rate for a coupon that is not stated: by the fixings, else the curve, else the last known.
    fn estimated_rate(&self, period: Option<Period>) -> (Option<Percent>, Fixing) {
        if let Some((floater, period)) = self.floater.zip(period)
            && floater.sizes(period)
        {
            return self.rate_from_fixings(floater, period);
        }
        if let Some((curve, period)) = self.index_curve.zip(period)
            && period.end > self.date
        {
            let rate = coupon_rate_from_index(self.forward_rate(curve, period), self.terms);
            return (Some(rate), Fixing::Forward);
        }
        match self.last_rate {
            Some(rate) => (Some(rate), Fixing::LastKnown),
            None => (None, Fixing::Unknown),
        }
    }

    /// The annual rate, in the bond's day count, that gives the interest which the fixings earn.
    fn rate_from_fixings(&self, floater: &Floater, period: Period) -> (Option<Percent>, Fixing) {
        let years = self.terms.day_count.fraction(period, period.end).value();
        let rate = match floater.rule() {
            FixingRule::Advance | FixingRule::PastMean => floater.rate_in_advance(period),
            FixingRule::Average | FixingRule::Compound => {
                let interest = floater.interest(period, period.end);
                interest.map(|interest| interest / years)
            }
        };
        match rate {
            Ok(rate) if floater.is_fixed(period) => (Some(rate), Fixing::FromFixings),
            Ok(rate) => (Some(rate), Fixing::Projected),
            // The schedule gives the reason to whoever needs this coupon.
            Err(_) => (None, Fixing::Unknown),
        }
    }

    /// The simple forward rate over what is left of the period, in the bond's day count.
    fn forward_rate(&self, curve: &Curve, period: Period) -> Percent {
        let years_to = |day| self.terms.day_count.fraction(period, day).value();
        let from = period.start.max(self.date);
        let years_left = (years_to(period.end) - years_to(from)).max(1.0 / 366.0);
        let growth = growth_on_curve(curve, self.date, from, period.end);
        Percent(growth / years_left * 100.0)
    }

    /// The rate that a fixed coupon accrues at, if one is known. Remembers it as the last known rate.
    ///
    /// The security's own rate is a period's only if it gives that period's coupon. Otherwise the
    /// bond steps or floats.
    fn settle_fixed_rate(
        &mut self,
        stated: Option<Percent>,
        coupon: f64,
        face: f64,
        years: Option<Fraction>,
    ) -> Option<Percent> {
        let Some(years) = years.filter(|_| face > 0.0).map(Fraction::value) else {
            self.last_rate = stated.or(self.last_rate);
            return stated;
        };
        let gives_coupon = |rate: &Percent| is_coupon_of(face * rate.0 / 100.0, years, coupon);
        let rate = stated.or(self.terms.coupon_rate.filter(gives_coupon));
        let implied = Percent(100.0 * coupon / face / years);
        self.last_rate = Some(rate.unwrap_or(implied));
        rate
    }
}

/// Whether a year's interest makes this coupon, by the day count or as an even share of the year.
fn is_coupon_of(annual_interest: f64, years: f64, coupon: f64) -> bool {
    let even_share = 1.0 / (1.0 / years).round();
    [years, even_share]
        .iter()
        .any(|share| (annual_interest * share - coupon).abs() <= KOPECK_TOLERANCE)
}
