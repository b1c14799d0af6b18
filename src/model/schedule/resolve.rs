//! From a security's description to its schedule, with every coupon given a size.

use super::{BondOption, Fixing, Note, Right, Schedule, from_flows, from_terms, outstanding};
use crate::diagnostics::{Issue, Trace};
use crate::math::day_count::{Fraction, Period};
use crate::math::decimal::kopecks;
use crate::model::curve::{Curve, Curves};
use crate::model::limits::Limit;
use crate::model::{Date, Money, Percent, Security, days_between};

impl Schedule {
    /// The schedule as it is known on `date`, which covers that date and every later one.
    /// Pasted flows win over terms.
    pub fn resolve(
        security: &Security,
        curves: &Curves,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Self, Issue> {
        security.readable()?;
        let terms = &security.terms;
        let drafted = if security.flows.iter().any(from_flows::pays) {
            from_flows::draft(security, date, trace)
        } else {
            from_terms::draft(security, date, trace)
        };
        let flows = drafted?;
        Limit::Flows.check(flows.len())?;
        let mut schedule = Self {
            flows,
            options: options(security, date),
            bare: security.flows.iter().any(|row| row.amount.is_some()),
            perpetual: terms.perpetual,
            day_count: terms.day_count,
            per_year: terms.coupons_per_year,
            accrual: terms.accrual,
            government: security.is_government(),
            index: terms.floating_index.clone(),
        };
        let index = match &terms.floating_index {
            Some(name) if curves.has(name) => Some(curves.on(name, date, trace)?),
            _ => None,
        };
        schedule.size_coupons(security, index.as_deref(), date);
        schedule.doubt_coupon(security, date, trace);
        Ok(schedule)
    }

    /// A coupon several times off its stated rate is in another unit, most often percent of face.
    fn doubt_coupon(&self, security: &Security, date: Date, trace: &mut Trace) -> Option<()> {
        const TIMES: f64 = 4.0;
        let flow = self
            .current_coupon(date)
            .filter(|flow| flow.fixing == Fixing::Fixed && flow.coupon > 0.0)?;
        let rate = flow
            .rate
            .or(security.terms.coupon_rate)
            .filter(|rate| rate.0 > 0.0)?;
        let expected = self.face(date).0 * rate.0 / 100.0
            * self
                .day_count
                .fraction(self.period(flow)?, flow.date)
                .value();
        let is_off = (flow.coupon - expected).abs() > 0.011
            && !(1.0 / TIMES..TIMES).contains(&(flow.coupon / expected));
        is_off.then(|| {
            trace.warn(Note::CouponAgainstRate {
                coupon: Money(flow.coupon),
                rate,
                expected: Money(kopecks(&[expected], 1.0)),
            })
        })
    }

    /// A draft's coupon is NaN where only its rate is known, or not even that.
    fn size_coupons(&mut self, security: &Security, index: Option<&Curve>, date: Date) {
        let terms = &security.terms;
        let mut last_rate = terms.coupon_rate;
        let mut left = outstanding(&self.flows);
        let mut last_sized = None;
        for place in 0..self.flows.len() {
            let mut flow = self.flows[place];
            let period = self.period(&flow);
            let part = period
                .map(|period| self.day_count.fraction(period, flow.date))
                .filter(|part| part.over > 0);
            let face = period.map_or(left, |period| {
                self.average_face(left, &self.flows[..place], period, flow.date)
            });
            if flow.fixing == Fixing::Unknown {
                let forward =
                    index
                        .zip(period)
                        .filter(|_| flow.date > date)
                        .map(|(curve, period)| {
                            Percent(
                                self.forward(curve, period, date) * 100.0
                                    + terms.margin.unwrap_or_default().0,
                            )
                        });
                (flow.rate, flow.fixing) = match (forward, last_rate) {
                    // No bond's coupon is negative, however low its index.
                    (Some(rate), _) => (Some(Percent(rate.0.max(0.0))), Fixing::Forward),
                    (None, Some(rate)) => (Some(rate), Fixing::LastKnown),
                    (None, None) => (None, Fixing::Unknown),
                };
            }
            if flow.coupon.is_nan() {
                flow.coupon = 0.0;
                match flow.rate.zip(part) {
                    Some((rate, part)) => {
                        // Most coupons repeat the one before, and decimal arithmetic is slow.
                        let inputs = (face, rate, part);
                        let same = last_sized
                            .filter(|(before, _)| *before == inputs)
                            .map(|(_, coupon)| coupon);
                        let size = || {
                            kopecks(&[face, rate.0, part.over as f64], 100.0 * part.under as f64)
                        };
                        flow.coupon = same.unwrap_or_else(size);
                        last_sized = Some((inputs, flow.coupon));
                    }
                    None => flow.fixing = Fixing::Unknown,
                }
            }
            if flow.fixing == Fixing::Fixed {
                let years = part.filter(|_| face > 0.0).map(Fraction::value);
                let implied = years.map(|years| 100.0 * flow.coupon / face / years);
                let fits = |rate: &Percent| {
                    years.is_some_and(|years| gives(face * rate.0 / 100.0, years, flow.coupon))
                };
                flow.rate = flow.rate.or(terms.coupon_rate.filter(fits));
                last_rate = flow.rate.or(implied.map(Percent)).or(last_rate);
            }
            self.flows[place] = flow;
            if flow.principal != 0.0 {
                left = outstanding(&self.flows[place + 1..]);
            }
        }
    }

    /// The simple forward rate over what is left of the period, in the bond's day count.
    fn forward(&self, curve: &Curve, period: Period, date: Date) -> f64 {
        let growth = |day: Date| {
            let years = f64::from(days_between(date, day)) / 365.0;
            curve.rate(years).continuous() * years
        };
        let from = period.start.max(date);
        let part = |to| self.day_count.fraction(period, to).value();
        let left = (part(period.end) - part(from)).max(1.0 / 366.0);
        libm::expm1(growth(period.end) - growth(from)) / left
    }
}

/// Whether a year's interest makes this coupon, by the day count or as an even share of the year. The
/// security's own rate is a period's only if it does: otherwise the bond steps or floats.
fn gives(annual: f64, years: f64, coupon: f64) -> bool {
    [years, 1.0 / (1.0 / years).round()]
        .iter()
        .any(|years| (annual * years - coupon).abs() <= 0.011)
}

/// The options of the flows table. A put or call among the terms counts unless the flows have one to come.
fn options(security: &Security, date: Date) -> Vec<BondOption> {
    let mut options = Vec::new();
    for row in &security.flows {
        for (right, strike) in [(Right::Put, row.put), (Right::Call, row.call)] {
            options.extend(strike.map(|strike| BondOption {
                date: row.date,
                right,
                strike,
            }));
        }
    }
    for option in &security.terms.options {
        if !options
            .iter()
            .any(|listed| listed.right == option.right && listed.date > date)
        {
            options.push(*option);
        }
    }
    options.sort_by_key(|option| (option.date, option.right));
    options
}
