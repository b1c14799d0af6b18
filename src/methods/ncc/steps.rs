//! What the method has to say: its steps, readings, warnings and errors.

use crate::diagnostics::Msg;
use crate::model::rating::{Agency, Holder, Notch};
use crate::model::{Date, Money, Percent, Spread, Text};

/// The parts of the working, and the columns of its table of liquid bonds.
#[derive(Clone, Copy, Debug)]
pub enum Heading {
    Market,
    Activity,
    LevelOne,
    LevelTwo,
    Schedule,
    Spread,
    Model,
    Expert,
    Liquidity,
    Peers,
    Security,
    Rating,
    ZSpread,
    Solved,
    DayTurnover,
    AverageTurnover,
}

/// A price column of the quotes.
#[derive(Clone, Copy, Debug)]
pub enum PriceKind {
    MarketPrice3,
    Close,
    WeightedAverage,
    Last,
    Settlement,
}

/// Our decisions where the original is silent or damaged.
#[derive(Debug)]
pub enum Reading {
    ShareAsClearing,
    ForeignCountry {
        country: Text,
    },
    Month {
        first: Date,
        last: Date,
    },
    Weekdays,
    PastedCalendar,
    BoughtSinceMonthEnd,
    BasisPointsOfPrice,
    CrossedQuotesIgnored,
    OtherExchangePrice,
    ExchangePriceIsLevelOne,
    BetweenMonthEnds,
    Midpoint,
    LastAlone,
    OneQuoteAlone,
    UnnamedAgency {
        notch: Notch,
    },
    RatingRange {
        sovereign: Notch,
        worst: Notch,
    },
    PeersOfLastTradingDay {
        day: Date,
    },
    SolvedSpreads,
    NearestRepeated {
        notch: Notch,
        nearest: Notch,
        z: Spread,
    },
    CappedOnce,
    DamagedFormula,
    Unrounded,
    AdjustmentLapses,
}

/// Prices are plain numbers, since a bond's is in percent of face and a share's in money.
#[derive(Debug)]
pub enum Step {
    // The market and its activity.
    Domestic,
    Eurobond,
    HeldForClearing,
    Bought {
        date: Date,
    },
    Volume {
        volume: f64,
        issue: f64,
        share: f64,
        least: Percent,
    },
    TradedDays {
        days: usize,
        all: usize,
        share: Percent,
        least: Percent,
    },
    NoVolumeData,
    QuotedDays {
        days: usize,
        all: usize,
        share: Percent,
        least: Percent,
    },
    BidOffer {
        median: Spread,
        most: Spread,
    },

    // Observed prices.
    RecentPrice {
        kind: PriceKind,
        price: f64,
        date: Date,
        earliest: Date,
        days: u32,
    },
    NoRecentPrice {
        kinds: Vec<PriceKind>,
        earliest: Date,
        days: u32,
    },
    LastTradingDay {
        day: Date,
    },
    NoQuotes {
        price: f64,
    },
    WithinQuotes {
        price: f64,
        bid: Option<f64>,
        offer: Option<f64>,
    },
    BelowBid {
        price: f64,
        bid: f64,
    },
    AboveOffer {
        price: f64,
        offer: f64,
    },
    Inactive,
    SettlementPrice {
        price: f64,
        date: Date,
    },
    NoSettlementPrice {
        date: Date,
    },
    Middle {
        bid: Option<f64>,
        offer: Option<f64>,
        last: Option<f64>,
        price: f64,
    },
    NoMiddle {
        bid: Option<f64>,
        offer: Option<f64>,
    },

    // The spread.
    Government,
    Rated {
        agency: Agency,
        notch: Notch,
    },
    Liquid {
        date: Date,
        must_trade: bool,
        day: Money,
        average: Money,
        first: Date,
        last: Date,
    },
    Median {
        notch: Notch,
        count: usize,
        z: Spread,
    },
    Interpolated {
        notch: Notch,
        better: Notch,
        worse: Notch,
        z: Spread,
    },
    Capped {
        notch: Notch,
        next: Notch,
        spread: Spread,
    },
    AboveSovereign {
        notch: Notch,
        sovereign: Notch,
        spread: Spread,
    },
    PastedSpread {
        notch: Notch,
        spread: Spread,
    },
    PastedSpreadDate {
        date: Date,
    },

    // The model and the adjustments.
    ToMaturity {
        date: Date,
    },
    ToPut {
        date: Date,
    },
    ToCall {
        date: Date,
    },
    StrikeIgnored {
        strike: Percent,
    },
    WithCds {
        currency: Text,
        country: Text,
    },
    NoPriceToAdjust {
        why: Msg,
    },
    Adjusted {
        before: Option<f64>,
        price: f64,
        reason: Text,
    },
    LiquidityAdjustment {
        corridor: Percent,
        days: u32,
        amount: Money,
    },
    ExchangeRate {
        currency: Text,
        rate: f64,
        date: Date,
    },
    PositionAdjustment {
        quantity: f64,
        amount: Money,
    },

    // Warnings.
    MarketClosed {
        date: Date,
        day: Date,
    },
    VenueUnknown {
        date: Date,
    },
    ActivityUnproven {
        first: Date,
        last: Date,
    },
    CrossedDays {
        days: usize,
    },
    CrossedQuotes {
        bid: f64,
        offer: f64,
        date: Date,
    },
    AccruedEstimated {
        date: Date,
    },
    Unrated {
        worst: Notch,
    },
    RatingNotOfIssuer {
        holder: Holder,
        worst: Notch,
    },
    BelowWorstRating {
        notch: Notch,
        worst: Notch,
    },
    PeerLeftOut {
        why: Msg,
    },
    PeerWithoutPrice {
        date: Date,
    },
    NotMonotone {
        better: Notch,
        higher: Spread,
        worse: Notch,
        lower: Spread,
    },
    PastedSpreadsLater,
    PastedSpreadsStale {
        date: Date,
        month_end: Date,
    },
    PastedSpreadsLookLikePercent {
        widest: Spread,
    },
    ToKnownCoupon {
        date: Date,
    },
    AdjustmentLapsed {
        made: Date,
        end: Date,
    },
    LevelOneAdjusted,
    NoExchangeRate {
        currency: Text,
        date: Date,
    },
    StaleExchangeRate {
        currency: Text,
        date: Date,
    },

    // Errors.
    RangeReversed {
        sovereign: Notch,
        worst: Notch,
    },
    ShareWithoutPrice {
        date: Date,
    },
    NoLiquidBonds {
        date: Date,
        sovereign: Notch,
        worst: Notch,
    },
    NotchNotPasted {
        notch: Notch,
    },
    NotInternationalRating {
        rating: Text,
    },
    PastedSpreadsConflict {
        notch: Notch,
    },
    NoCountry,
    NoKnownCoupon {
        date: Date,
    },
    AdjustmentUnclear,
    AdjustedBelowZero {
        price: f64,
    },
}
