//! What a schedule has to say: its steps, warnings and errors.

use crate::math::day_count::DayCount;
use crate::model::{Date, Money, Percent, Text};

/// A term that a schedule cannot be built without.
#[derive(Debug)]
pub enum Term {
    Face,
    CouponRate,
    CouponsPerYear,
    NextCouponDate,
}

#[derive(Debug)]
pub enum Note {
    FromFlows {
        count: usize,
    },
    FromTerms {
        rate: Percent,
        maturity: Date,
        day_count: DayCount,
    },
    FromCurrentCoupon {
        next: Date,
        count: usize,
    },
    Face {
        face: Money,
        date: Date,
    },
    AccruedByPeriod {
        start: Date,
        end: Date,
        accrued: Money,
    },
    AccruedByRate {
        start: Date,
        day_count: DayCount,
        accrued: Money,
    },
    NothingAccrued,
    ForwardCoupons {
        from: Date,
        index: Text,
    },
    Perpetual {
        until: Date,
    },
    LastKnownRate {
        from: Date,
        rate: Percent,
    },
    StartAssumed {
        date: Date,
        start: Date,
    },
    FaceAssumed {
        face: Money,
        date: Date,
    },
    CouponGap {
        from: Date,
        to: Date,
    },
    CostLeftOut {
        date: Date,
        cost: Money,
    },
    ZeroCoupons {
        from: Date,
    },
    CouponAgainstRate {
        coupon: Money,
        rate: Percent,
        expected: Money,
    },
    LongPeriod {
        from: Date,
        to: Date,
    },
    AccruedLeftOut {
        date: Date,
        accrued: Money,
    },
    BareAmountsWithOption,
    NoSchedule,
    TermMissing {
        column: Term,
    },
    Linker,
    NeedsSchedule,
    BadFrequency {
        count: u32,
    },
    IssuedAfterMaturity,
    NoPrincipal,
    MixedAmounts,
    NegativeAmount {
        date: Date,
    },
    CouponsStopShort {
        last: Date,
        maturity: Date,
    },
    StartUnknown {
        date: Date,
    },
    CouponUnknown {
        date: Date,
    },
    RateUnknown {
        date: Date,
    },
    BareAmounts,
    Redeemed {
        date: Date,
        last: Date,
    },
}
