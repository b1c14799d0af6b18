//! What can be wrong with rows that were recognised.

use crate::diagnostics::{Msg, Place};
use crate::model::{Date, Money, Text};
use crate::tables::Fault;

#[derive(Debug)]
pub enum Note {
    BadCell {
        text: String,
        fault: Fault,
    },
    BadChoice {
        text: String,
        choices: Vec<Msg>,
    },
    Required,
    NotPositive {
        value: f64,
    },
    Negative {
        value: f64,
    },
    NotCount {
        value: f64,
    },
    RateTooLow {
        value: f64,
    },
    TooLarge,
    Conflict {
        first: Place,
    },
    Overrides {
        other: Place,
    },
    RepaymentsCutShort,
    UndatedExchangeRates,
    UnlikeOtherCurve {
        other: Text,
    },
    ParYields,
    SimilarNames {
        name: Text,
        other: Text,
    },
    RepeatedPosition {
        first: Place,
    },
    LotLooksLikeSubtotal,
    LotWithoutBookValue,
    UnnamedFlowsJoined {
        other: Text,
    },
    RepeatedFlow {
        date: Date,
    },
    WhichSecurity {
        count: usize,
    },
    NextToUnnamedRow,
    UnknownId {
        id: Text,
    },
    NoSecurityRow,
    UnknownPosition,
    StartNotBeforeEnd,
    EmptyFlow,
    OptionWithoutDate,
    BadLag,
    FloorAboveCap,
    PrincipalMismatch {
        principal: Money,
        face: Money,
    },
    PriceLooksLikeMoney {
        price: f64,
    },
    PeriodLooksLikeMonths {
        days: f64,
    },
    SpreadLooksLikePercent {
        spread: f64,
    },
    DurationLooksLikeYears {
        days: f64,
    },
    OtherCurrency {
        headed: &'static str,
        currency: Text,
    },
    CouponInPercentOfFace,
    BondPriceInMoney,
    OptionAtPar,
    OfferTakenAsCall {
        date: Date,
    },
    SharesOverWhole {
        total: f64,
    },
    SharesWithoutFace,
    BadExCouponDays {
        most: f64,
    },
    RepeatedBalance,
    PriceLooksLikeFraction {
        price: f64,
    },
    DirtyLooksLikePercent {
        dirty: Money,
        face: Money,
    },
    RateLooksLikeFraction {
        rate: f64,
    },
    RateLooksLikeBasisPoints {
        rate: f64,
    },
    TenorLooksLikeDays {
        tenor: f64,
    },
    CurveIncomplete,
    CurveInBothForms,
    AgencyMismatch {
        rating: Text,
    },
}
