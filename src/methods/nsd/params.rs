//! The method's settings. A default is the original's value, or ours where the comment says so.

use crate::model::settings::{choices, parameters};
use crate::model::{CleanPrice, Date};

choices! {
    /// How the quantiles of appendix 4 are found.
    Quantiles {
        /// The density's true quantiles.
        Exact = "exact",
        /// The printed algorithm to the letter, which gives wider intervals.
        Printed = "printed",
    }
}

choices! {
    /// Whether the method is followed as printed, or mended where it is weak.
    Variant {
        Printed = "printed",
        /// Ours. It changes the thin day's test of §3.11, and how §5.3 carries a curve.
        Robust = "robust",
    }
}

choices! {
    /// The day count that a eurobond's terms are measured by.
    YearBasis {
        Actual365 = "act/365",
        Actual360 = "act/360",
        Thirty360 = "30/360",
    }
}

parameters! {
    Params, keys Key, prefix "nsd" {
        variant: Variant = Variant::Printed;
        /// Ours, for §3.1: whether a day's results stand in for a bond with no tape of trades.
        daily_results: bool = true;

        /// §3.4: the earlier trades that method 1 needs, `Nmin`.
        rouble_min_trades: u32 = 50, 1.0..=1e6;
        /// §3.6: the least history in days, `k`.
        rouble_min_days: u32 = 1, 1.0..=3650.0;
        /// §3.5: a day with this many trades or fewer is thin, `S`.
        rouble_thin_trades: u32 = 5, 0.0..=1e4;
        /// §3.5: a day whose trades are worth this or less is thin, `Sv`.
        rouble_thin_value: f64 = 500_000.0, 0.0..=1e12;
        /// §3.14 and §5.5: the probability between the corridor's ends.
        rouble_corridor_pct: f64 = 95.0, 1.0..=99.99;
        /// §4.5.2: the peers that must be observed on the day.
        rouble_min_peers: u32 = 1, 1.0..=1000.0;
        /// §1.1: the date on which the bond should have had an international rating.
        rouble_rated_on: Date = Date::from_ymd_opt(2022, 2, 1).unwrap_or_default();
        /// E3.4: the earlier trades that method 1 needs.
        eurobond_min_trades: u32 = 100, 1.0..=1e6;
        /// E3.4 and E3.6: the least history in days.
        eurobond_min_days: u32 = 30, 1.0..=3650.0;
        /// E3.5: a day with this many trades or fewer is thin.
        eurobond_thin_trades: u32 = 3, 0.0..=1e4;
        /// E3.14 and E5.4: the probability between the corridor's ends.
        eurobond_corridor_pct: f64 = 90.0, 1.0..=99.99;
        /// E4.4.2: the peers that must be observed on the day.
        eurobond_min_peers: u32 = 3, 1.0..=1000.0;

        /// §3.6: the window grows until it has this many trades, `Nmax`.
        window_trades: u32 = 100, 1.0..=1e6;
        /// §3.6: the window grows until it has this many calendar days, `kmax`.
        window_days: u32 = 30, 1.0..=3650.0;
        /// The footnote to §3.9: a trade further than this many `σ` from `μ` is an outlier.
        outlier_sigmas: f64 = 2.795, 1.0..=100.0;
        /// §3.10: the probability of the interval that a reliable trade lies in.
        reliable_pct: f64 = 98.0, 50.0..=99.99;
        /// §3.11: the greatest age of the market price that a thin day is held to.
        last_price_days: u32 = 14, 0.0..=3650.0;
        /// Appendix 4.
        quantiles: Quantiles = Quantiles::Exact;
        /// Ours, for §3.7: the least `ς`, in points of price.
        deviation_floor: f64 = 0.005, 0.0001..=10.0;
        /// Ours: a warning is raised when a day's `σ` is over this many times the usual one.
        scatter_warning: f64 = 5.0, 1.0..=1000.0;
        /// Ours, for the robust test of a thin day: the least `ς` of one day's move, in points.
        move_floor: f64 = 0.05, 0.0001..=10.0;
        /// Ours: a warning is raised when prices that should agree are this many points apart.
        gap_warning: f64 = 1.0, 0.0..=1000.0;

        /// Ours, for §4.2: a bid and an offer that are more points apart are no observation.
        widest_quote: f64 = 5.0, 0.0..=1000.0;
        /// E4.8: the base curve for dollars.
        usd_curve: String = "RU-USD".to_owned();
        /// E4.8: the base curve for euros.
        eur_curve: String = "RU-EUR".to_owned();
        /// Ours, for E4.3: the day count for dollars.
        usd_day_count: YearBasis = YearBasis::Thirty360;
        /// Ours, for E4.3: the day count for euros.
        eur_day_count: YearBasis = YearBasis::Actual365;
        /// Ours, for appendix 6: a new curve's `λ`, in years.
        start_lambda: f64 = 2.0, 0.01..=100.0;
        /// Ours, for appendix 6: a new curve's `η`, in years.
        start_eta: f64 = 3.0, 0.01..=100.0;
        /// Ours, for appendix 6: a new curve's variance of `l`, `s`, `c` and `h`.
        start_variance: f64 = 1e-4, 0.0..=1.0;
        /// Ours, for appendix 6: a new curve's variance of `λ` and `η`.
        start_decay_variance: f64 = 1.0, 0.0..=100.0;
        /// Ours, for appendix 6: the standard deviation of an observed spread.
        noise_bp: f64 = 10.0, 0.1..=1000.0;
        /// Ours, for appendix 6: the standard deviation of an observed price, in points.
        price_noise: f64 = 0.1, 0.0..=10.0;
        /// Ours, for appendix 6: the least `λ` and `η`, in years.
        least_decay: f64 = 0.1, 0.01..=100.0;
        /// Ours, for appendix 6: the greatest `λ` and `η`, in years.
        most_decay: f64 = 30.0, 0.01..=100.0;
        /// Ours, for §4.4: a curve is flat outside the terms observed in this many days.
        tenor_days: u32 = 30, 0.0..=3650.0;
        /// §4.6.1: the days for which the last market spread counts in full.
        anchor_days: u32 = 14, 0.0..=3650.0;
        /// §4.6.2: the days over which it then gives way to the curve.
        blend_days: u32 = 16, 1.0..=3650.0;
        /// Ours: a warning is raised when a curve is further than this from its observations.
        misfit_warning_bp: f64 = 100.0, 0.0..=1e5;
        /// Ours, for §4.5.1: whether perpetual and subordinated bonds feed the ordinary curves.
        subordinated_in_curves: bool = false;

        /// Appendix 2: a short bond's duration is under this many years.
        short_duration: f64 = 1.0, 0.0..=100.0;
        /// Appendix 2: a long bond's duration is over this many years.
        long_duration: f64 = 3.0, 0.0..=100.0;
        /// §4.3: the weight of the old value in the issuer's spread, `θ`.
        smoothing: f64 = 0.9, 0.0..=1.0;
        /// Ours, for §4.3, §5.5 and §6.7.2: the length of a month.
        month_days: u32 = 30, 1.0..=3650.0;
        /// Ours, for §5.3: the days for which a curve with no new data still serves.
        stale_days: u32 = 7, 0.0..=3650.0;
        /// Ours: a warning is raised when an index's yield moves by more between two days.
        index_jump_bp: f64 = 200.0, 0.0..=1e5;
        /// E5.2: the index for banks' dollar bonds.
        usd_bank_index: String = "USD-BANKS".to_owned();
        /// E5.2: the index for companies' dollar bonds.
        usd_corporate_index: String = "USD-CORPORATES".to_owned();
        /// E5.2: the index for banks' euro bonds.
        eur_bank_index: String = "EUR-BANKS".to_owned();
        /// E5.2: the index for companies' euro bonds.
        eur_corporate_index: String = "EUR-CORPORATES".to_owned();

        /// Ours: whether a model price is given a tested range.
        back_test: bool = true;
        /// Ours: the percentile of the back-test's misses that sets the tested range.
        tested_pct: f64 = 95.0, 50.0..=100.0;
        /// Ours: the misses that a tested range needs.
        tested_least_misses: u32 = 20, 1.0..=200.0;
        /// Ours: with `m` bonds or issuers hidden, the range is widened by this over `m`.
        tested_allowance: f64 = 1.0, 0.0..=100.0;
        /// Ours: the share of a bond's spread that joins the scale of its misses.
        tested_spread_share: f64 = 0.1, 0.0..=1.0;
    }
}

impl Params {
    /// Whether two variants' prices are far enough apart for a warning to name the other.
    pub fn tells_apart(&self, printed: CleanPrice, robust: CleanPrice) -> bool {
        (printed - robust).0.abs() > self.gap_warning / 2.0
    }
}
