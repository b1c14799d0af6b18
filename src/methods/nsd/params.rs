//! The method's parameters. The defaults are the originals' values, or our readings where they give none.

use crate::model::Date;
use crate::model::settings::{choices, parameters};

choices! {
    Quantiles {
        True = "exact",
        Printed = "printed",
    }
}

choices! {
    YearBasis {
        Actual365 = "act/365",
        Actual360 = "act/360",
        Thirty360 = "30/360",
    }
}

parameters! {
    Params, keys Key, prefix "nsd" {
        rouble_min_trades: u32 = 50, 1.0..=1e6;
        rouble_min_days: u32 = 1, 1.0..=3650.0;
        rouble_thin_trades: u32 = 5, 0.0..=1e4;
        rouble_thin_value: f64 = 500_000.0, 0.0..=1e12;
        rouble_corridor_pct: f64 = 95.0, 1.0..=99.99;
        rouble_min_peers: u32 = 1, 1.0..=1000.0;
        rouble_rated_on: Date = Date::from_ymd_opt(2022, 2, 1).unwrap_or_default();
        eurobond_min_trades: u32 = 100, 1.0..=1e6;
        eurobond_min_days: u32 = 30, 1.0..=3650.0;
        eurobond_thin_trades: u32 = 3, 0.0..=1e4;
        eurobond_corridor_pct: f64 = 90.0, 1.0..=99.99;
        eurobond_min_peers: u32 = 3, 1.0..=1000.0;

        window_trades: u32 = 100, 1.0..=1e6;
        window_days: u32 = 30, 1.0..=3650.0;
        outlier_sigmas: f64 = 2.795, 1.0..=100.0;
        reliable_pct: f64 = 98.0, 50.0..=99.99;
        last_price_days: u32 = 14, 0.0..=3650.0;
        quantiles: Quantiles = Quantiles::True;
        /// In points of price.
        deviation_floor: f64 = 0.005, 0.0001..=10.0;
        scatter_warning: f64 = 5.0, 1.0..=1000.0;

        usd_curve: String = "RU-USD".to_owned();
        eur_curve: String = "RU-EUR".to_owned();
        usd_day_count: YearBasis = YearBasis::Thirty360;
        eur_day_count: YearBasis = YearBasis::Actual365;
        start_lambda: f64 = 2.0, 0.01..=100.0;
        start_eta: f64 = 3.0, 0.01..=100.0;
        start_variance: f64 = 1e-4, 0.0..=1.0;
        start_decay_variance: f64 = 1.0, 0.0..=100.0;
        noise_bp: f64 = 10.0, 0.1..=1000.0;
        least_decay: f64 = 0.1, 0.01..=100.0;
        most_decay: f64 = 30.0, 0.01..=100.0;
        tenor_days: u32 = 30, 0.0..=3650.0;
        anchor_days: u32 = 14, 0.0..=3650.0;
        blend_days: u32 = 16, 1.0..=3650.0;
        misfit_warning_bp: f64 = 100.0, 0.0..=1e5;
        subordinated_in_curves: bool = false;

        short_duration: f64 = 1.0, 0.0..=100.0;
        long_duration: f64 = 3.0, 0.0..=100.0;
        smoothing: f64 = 0.9, 0.0..=1.0;
        month_days: u32 = 30, 1.0..=3650.0;
        stale_days: u32 = 7, 0.0..=3650.0;
        usd_bank_index: String = "USD-BANKS".to_owned();
        usd_corporate_index: String = "USD-CORPORATES".to_owned();
        eur_bank_index: String = "EUR-BANKS".to_owned();
        eur_corporate_index: String = "EUR-CORPORATES".to_owned();
    }
}
