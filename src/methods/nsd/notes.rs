//! What the method has to say: its warnings and errors, its steps, and its readings of the originals.

use super::{Circle, OnScale, Sector};
use crate::diagnostics::Msg;
use crate::math::day_count::DayCount;
use crate::model::rating::{Agency, Holder, Notch};
use crate::model::{CleanPrice, Date, Money, Percent, Rate, Spread, Text};

/// Errors, warnings and notes.
#[derive(Debug)]
pub enum Notice {
    NotOfficial,
    SharesLeftOut {
        count: usize,
    },
    BondsLeftOut {
        count: usize,
    },
    StaleHistory {
        name: Text,
        first: Date,
        most: u32,
    },
    Currency {
        currency: Text,
    },
    Floater,
    Linker,
    Mortgage,
    Defaulted,
    NotRatedAbroad {
        date: Date,
    },
    NotCorporate,
    PricesUnused {
        count: usize,
        first: Date,
        why: Msg,
    },
    BeforeSchedule {
        start: Date,
    },
    TradesDropped {
        count: usize,
        total: usize,
        prices: Vec<CleanPrice>,
    },
    ThinDayUnchecked {
        days: u32,
    },
    WideScatter {
        sigma: f64,
        times: f64,
        usual: f64,
    },
    NoIndustry,
    UnlistedIndustry {
        name: Text,
    },
    CurveMisfit {
        misfit: Spread,
        most: Spread,
    },
    NoAddOn,
    NoMethod {
        why: Option<Msg>,
    },
    CurveNotMoved {
        last: Date,
        why: Msg,
    },
    NoRating,
    NoIndex {
        name: Vec<Text>,
        date: Date,
    },
    NoMappedIndex {
        sector: Sector,
        group: u8,
    },
    BadGroups {
        worst: u8,
    },
    GroupsOverlap,
    IndexAlone,
    FarFromIndex {
        last: Spread,
        index: Spread,
    },
    NoIndexVolatility {
        name: Text,
    },
    NoCommonDay,
    NoGroupMedians {
        old: u8,
        group: u8,
    },
}

/// Headings, tests and computed figures.
#[derive(Debug)]
pub enum Step {
    Bond,
    MarketPrices,
    Curves,
    Indices,
    Discounting,
    ImpliedSpread,
    RoubleEdition,
    EurobondEdition {
        currency: Text,
    },
    Unrated,
    Rated {
        notch: Notch,
        scale: OnScale,
        holder: Holder,
        agency: Option<Agency>,
        group: Option<u8>,
    },
    TradesToday {
        date: Date,
        count: usize,
    },
    History {
        count: usize,
        days: i32,
        min_trades: usize,
        min_days: i32,
    },
    Window {
        start: Date,
        end: Date,
        count: usize,
    },
    Alpha {
        alpha: f64,
    },
    Censored {
        sigmas: f64,
        count: usize,
    },
    Thick {
        count: usize,
        most: usize,
    },
    ThickByValue {
        count: usize,
        most: usize,
        value: Money,
        most_value: Money,
    },
    HeldToLastPrice {
        price: CleanPrice,
        date: Date,
    },
    Reliable {
        count: usize,
        dropped: usize,
        probability: Percent,
    },
    MarketPrice {
        price: CleanPrice,
    },
    MarketCorridor {
        probability: Percent,
        lower: CleanPrice,
        upper: CleanPrice,
    },
    MarketSpread {
        spread: Spread,
    },
    Observed {
        circle: Circle,
        count: usize,
        least: usize,
    },
    NoPeers,
    CurveSpread {
        tenor: f64,
        spread: Spread,
    },
    CurveAlone {
        days: i32,
        spread: Spread,
    },
    Anchored {
        then: Date,
        days: i32,
        market: Spread,
        before: Spread,
    },
    Bounds {
        lower: Spread,
        upper: Spread,
    },
    CarriedOn {
        circle: Circle,
        since: Date,
        count: usize,
    },
    Mapped {
        group: u8,
        names: Vec<Text>,
    },
    IndexSpread {
        name: Text,
        date: Date,
        duration: f64,
        spread: Spread,
    },
    IssuerSpread {
        spread: Spread,
        count: usize,
        weight: f64,
    },
    Regraded {
        old: u8,
        group: u8,
        days: i32,
        month: u32,
    },
    IndexBounds {
        middle: Spread,
        quantile: f64,
        deviation: Spread,
    },
    OptionsWeighed {
        count: usize,
    },
    Exercised {
        date: Date,
    },
    NoneExercised,
    PastExcess {
        count: usize,
        mean: Option<Spread>,
    },
    NoPairOfRatings,
    GroupGap {
        issue: u8,
        of_issue: Option<Spread>,
        issuer: u8,
        of_issuer: Option<Spread>,
        gap: Option<Spread>,
    },
    MarketAddOn {
        count: usize,
        mean: Option<Spread>,
    },
    ToMaturity {
        date: Date,
    },
    ToOption {
        date: Date,
        strike: Percent,
    },
    ModelPrice {
        spread: Spread,
        price: CleanPrice,
    },
    ModelCorridor {
        lower: CleanPrice,
        widest: Spread,
        upper: CleanPrice,
        narrowest: Spread,
    },
}

/// Our decisions where the originals are silent, damaged or contradict themselves.
#[derive(Debug)]
pub enum Reading {
    WorseGroup,
    PastDays,
    Floor {
        floor: f64,
    },
    RobustCentre,
    Midpoint,
    QuantityLeft,
    ThinAtThreshold,
    NoRecentPrice,
    TrueQuantiles,
    PrintedQuantiles,
    JuniorApart,
    Filter {
        lambda: f64,
        eta: f64,
        noise: Spread,
    },
    HeldFlat {
        days: u32,
        from: f64,
        to: f64,
        held: f64,
    },
    CurveBeganLater,
    NoHighAndLow,
    Widened,
    DayCount {
        day_count: DayCount,
    },
    NeverHadCurve {
        count: usize,
    },
    RecentCurve {
        days: u32,
    },
    Duration {
        years: f64,
        rate: Rate,
    },
    WidestIndex,
    NoIssuerSpread,
    IssuerSpreadAtDuration,
    GroupMedian {
        days: u32,
    },
    GovernmentAtZero,
    BorrowedOptions,
    CouponAtOption,
    AddOnSign,
}

/// The titles, headings and cells of the working's tables.
#[derive(Debug)]
pub enum Caption {
    Date,
    WindowDays,
    Passes,
    Pass,
    TradesLeft,
    Centre,
    Sigma,
    Deviation,
    Reach,
    LastPrice,
    Dropped,
    Trades,
    DroppedTrades {
        most: usize,
    },
    TradeNumber,
    Price,
    Quantity,
    Weight,
    Outcome,
    Observations {
        date: Date,
        shown: usize,
        count: usize,
    },
    Observation,
    Source,
    FromTrades,
    FromQuote,
    FromIndex,
    Tenor,
    LowerSpread,
    Spread,
    UpperSpread,
    OnCurve,
    States,
    Curve,
    MiddleCurve,
    LowerCurve,
    UpperCurve,
    StateWeight {
        name: &'static str,
    },
    StateDecay {
        name: &'static str,
    },
    Options,
    Right,
    Call,
    Put,
    Held,
    Strike,
    OptionValue,
    IsExercised,
}
