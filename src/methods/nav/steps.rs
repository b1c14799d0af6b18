//! The method's steps, warnings and errors.

use super::groups::Group;
use crate::diagnostics::Msg;
use crate::model::rating::{Agency, Holder, Notch};
use crate::model::{CleanPrice, Date, Level, Money, Percent, Rate, Spread, Text};

/// Where a price came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Bid,
    Wap,
    Close,
    MarketPrice3,
    Capm,
    Nsd,
    Model,
    Appraiser,
    MainIssue,
    Conversion,
    Zero,
}

impl Source {
    /// The name in the results.
    pub fn name(self) -> &'static str {
        [
            "bid",
            "wap",
            "close",
            "market_price_3",
            "capm",
            "nsd",
            "model",
            "appraiser",
            "main_issue",
            "conversion",
            "zero",
        ][self as usize]
    }
}

/// Appendix 1's order of prices.
#[derive(Debug)]
pub enum Price {
    Schedule,
    LevelOne,
    Nsd,
    Appraisal,
    Position,
    DaysInferred {
        days: Vec<Date>,
    },
    NoQuotesOnTheDay {
        date: Date,
    },
    LastTradingDay {
        date: Date,
        last: Date,
    },
    SovereignHasNoLevelOne,
    MarkedInactive,
    NoQuote {
        date: Date,
    },
    BidTest {
        bid: Option<f64>,
        low: Option<f64>,
        high: Option<f64>,
    },
    WapTest {
        wap: Option<f64>,
        bid: Option<f64>,
        offer: Option<f64>,
    },
    CloseTest {
        close: Option<f64>,
        volume: Option<f64>,
    },
    MarketPriceTest {
        price: Option<f64>,
    },
    AnyPriceIsActive,
    OwnNsdPrices,
    NsdMissing {
        level: Level,
        date: Date,
    },
    NsdClean {
        level: Level,
        date: Date,
        price: CleanPrice,
    },
    NsdWhole {
        level: Level,
        date: Date,
        value: Money,
    },
    NsdLevelOne,
    NoAppraisal,
    AppraisalAge {
        date: Date,
        earliest: Date,
    },
    AppraisedClean {
        price: CleanPrice,
    },
    AppraisedWhole {
        value: Money,
    },
    ZeroAppraisal,
    ModelPassedOver {
        why: Msg,
    },
    ShareUnpriced,
    ShareInPercent,
    OnePriceNeeded,
    NoSuchLevel {
        level: f64,
    },
    CellNeeded,
}

#[derive(Debug)]
pub enum Capm {
    Heading,
    Foreign,
    TooLong {
        most: u32,
    },
    Since {
        date: Date,
        price: Money,
        count: usize,
        most: u32,
    },
    ByTradingDays,
    Beta {
        date: Date,
        count: usize,
        days: u32,
        beta: f64,
    },
    ReturnsWithinWindow,
    IndexMean {
        index: String,
        date: Date,
        count: usize,
        mean: f64,
    },
    FewCloses {
        count: usize,
        days: u32,
    },
    NoShareIndex {
        index: String,
        date: Date,
    },
    NoBeta {
        date: Date,
        count: usize,
    },
    NotPositive {
        date: Date,
    },
}

/// Appendix 2.
#[derive(Debug)]
pub enum Model {
    Heading,
    Discounting,
    SovereignUnpriced,
    IgnoresDefault,
    DomesticInForeignCurrency,
    BorrowerUnknown,
    RiskNotRussian,
    Government,
    Rated {
        notch: Notch,
        holder: Holder,
        agency: Option<Agency>,
        date: Option<Date>,
        group: Group,
    },
    Unrated,
    OnlyInternational {
        notch: Notch,
    },
    OnlyNational {
        notch: Notch,
    },
    FullGuarantee,
    WorstOfOneDay,
    BorrowerRating,
    IndexSpread {
        index: String,
    },
    WindowIncludesTheDay {
        days: u32,
    },
    Median {
        count: usize,
        spread: Spread,
    },
    FewDays {
        count: usize,
        days: u32,
        end: Date,
    },
    EarlierCurves {
        count: usize,
    },
    NoIndex {
        index: String,
        days: u32,
        end: Date,
    },
    NoExpertSpread,
    ExpertSpread {
        date: Date,
        spread: Spread,
    },
    ExpertSpreadIsOld {
        date: Date,
        quarter_end: Date,
    },
    ExpertGap {
        date: Date,
        then: Spread,
        now: Spread,
    },
    IssuersBonds {
        issuer: Text,
    },
    CloseRatings {
        notch: Notch,
        notches: u32,
    },
    ChosenAnalogues,
    NoPeers,
    Peers {
        count: usize,
        ids: Vec<Text>,
    },
    DerivedSpread,
    LeftOut {
        id: Text,
        why: Msg,
    },
    PeerUnusable {
        id: Text,
        why: Msg,
    },
    NotLevelOne,
    NoWap,
    DefaultYears {
        count: usize,
    },
    NoDefaults {
        group: &'static str,
    },
    MoreDefaultsThanIssuers,
    PlusDefaults {
        base: Spread,
        extra: Spread,
        spread: Spread,
    },
    ToMaturity {
        date: Date,
    },
    ToPut {
        date: Date,
        strike: Percent,
    },
    RatesRounded,
    ForeignCurve,
    PriceRounded {
        dirty: Money,
    },
    AppraisalBeforeZero,
    ZeroPrice,
}

/// Appendix 2, eurobonds.
#[derive(Debug)]
pub enum Analogue {
    IssuerIsBorrower { issuer: Text },
    OnExchange,
    OverTheCounter,
    OwnDuration { days: f64, rate: Rate },
    Admitted { id: Text, days: f64 },
    OtherCurrency { currency: Text },
    OtherGroup { its_group: Group, group: Group },
    OtherSector,
    IssuerComesFirst,
    FarDuration { days: f64, most: u32 },
    NotActive,
    NoLevelTwo,
    NoClose,
    Weights,
    MeanDuration { mean: f64, days: f64, most: u32 },
    PooledMedian,
    ChooseAnalogues { ids: Vec<Text> },
    NoAnalogues,
    NoCurveHistory,
}

/// Additional issues and conversions.
#[derive(Debug)]
pub enum Action {
    ValueOf { id: Text },
    TermsOfMainIssue { id: Text },
    AdditionalIssue { id: Text },
    LevelTwo,
    Unchanged,
    Divided,
    Multiplied,
    OneCompany,
    SeveralCompanies,
    Distributed,
    BothHeld { id: Text },
    UnknownSecurity { id: Text },
    Loop { id: Text },
    CurrenciesDiffer { id: Text },
    KindsDiffer { id: Text },
    OtherUnvalued { id: Text, why: Msg },
    ShareAboveWhole,
}

/// Cash, payables, deposits, exchange rates and the total.
#[derive(Debug)]
pub enum Cash {
    Balance {
        balance: Money,
    },
    Payable {
        balance: Money,
    },
    MinimumInterest {
        minimum: Money,
        rate: Percent,
        from: Date,
    },
    BelowMinimum,
    CalendarYear,
    StartsLater {
        start: Date,
    },
    EndsBeforeStart,
    WithInterest,
    PresentValue,
    DepositInterest {
        rate: Percent,
        from: Date,
        to: Date,
    },
    DepositEnded {
        end: Date,
    },
    OnDemand,
    LatestRate {
        currency: Text,
        days: i32,
        month: Date,
        rate: Percent,
    },
    KeyRateMove {
        today: Percent,
        average: Percent,
    },
    BandTest {
        contract: Rate,
        least: Percent,
        most: Percent,
    },
    AtContractRate {
        rate: Rate,
    },
    AtMarketRate {
        rate: Rate,
    },
    CountsBalance,
    CountsPresentValue,
    OldDepositRate {
        month: Date,
    },
    FewMonths {
        count: usize,
        months: u32,
    },
    NoDepositRate {
        currency: Text,
        days: i32,
    },
    NoKeyRate {
        date: Date,
    },
    TwoRatesInAMonth,
    ExchangeRate {
        currency: Text,
        date: Date,
        roubles: f64,
        units: f64,
    },
    StaleExchangeRate {
        currency: Text,
        date: Date,
    },
    NoExchangeRate {
        currency: Text,
        date: Date,
    },
    InRoubles {
        roubles: Money,
    },
    TooLarge,
    Incomplete {
        count: usize,
    },
    MaybeIncomplete,
    NothingHeld,
}

/// The titles and column headings of the working's tables.
#[derive(Debug)]
pub enum Head {
    Regression,
    Chain,
    DailySpreads,
    BondSpreads,
    DefaultFrequencies,
    MonthlyRates,
    Date,
    Security,
    Close,
    Index,
    ShareReturn,
    IndexReturn,
    YearRate,
    RiskFree,
    Beta,
    FairPrice,
    Yield,
    Term,
    CurveRate,
    Spread,
    Bonds,
    Group,
    Year,
    Issuers,
    Defaults,
    Frequency,
    MonthEnd,
    MarketRate,
}
