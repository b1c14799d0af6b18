//! Every setting has an effect.

use super::market::Market;

/// Each setting with a value other than its default.
const CHANGES: &str = "rouble_min_trades=999 rouble_min_days=99 rouble_thin_trades=0 rouble_thin_value=1e9 \
    rouble_corridor_pct=80 rouble_min_peers=9 rouble_rated_on=2023-01-01 eurobond_min_trades=999 eurobond_min_days=99 \
    eurobond_thin_trades=99 eurobond_corridor_pct=80 eurobond_min_peers=1 window_trades=5 window_days=99 \
    outlier_sigmas=1 reliable_pct=50 last_price_days=99 quantiles=printed deviation_floor=1 scatter_warning=1 \
    usd_curve=NONE eur_curve=NONE usd_day_count=act/360 eur_day_count=act/360 start_lambda=1 start_eta=1 \
    start_variance=0.01 start_decay_variance=9 noise_bp=50 least_decay=5 most_decay=1 tenor_days=0 anchor_days=25 \
    blend_days=40 misfit_warning_bp=0 subordinated_in_curves=yes short_duration=2.5 long_duration=1.5 smoothing=0.5 \
    month_days=1 stale_days=0 usd_bank_index=NONE usd_corporate_index=NONE eur_bank_index=NONE eur_corporate_index=NONE \
    variant=robust price_noise=1 gap_warning=0 index_jump_bp=1";

fn market() -> Market {
    let mut market = Market::new();
    let scattered = |count: i32, width: f64| {
        (0..count)
            .map(|n| 80.0 + width * libm::sin(n.into()))
            .collect::<Vec<_>>()
    };
    for (id, terms, today) in [
        ("THICK", "issuer=Alfa", 9),
        ("THIN", "", 2),
        ("DOLLARS", "currency=USD rating=BB", 9),
    ] {
        market
            .bond(id, 730, terms)
            .trades(id, -60, &scattered(20, 0.9), 500.0)
            .trades(id, -40, &scattered(95, 0.3), 50.0);
        market.trades(id, -20, &scattered(9, 0.1), 200.0).trades(
            id,
            0,
            &scattered(today, 0.5),
            900.0,
        );
    }
    market
        .bond("FADING", 400, "issuer=Alfa industry=Metals rating=ruA")
        .deal("FADING", [-21, -20], 300.0);
    market
        .bond("LONG", 3000, "issuer=Alfa")
        .quote("LONG", [-5], 350.0);
    market
        .bond("JUNIOR", 900, "issuer=Alfa subordinated=yes")
        .quote("JUNIOR", [0], 700.0);
    market
        .bond("QUOTED", 900, "industry=Metals rating=ruA")
        .quote("QUOTED", [0], 250.0);
    market
        .bond("PEER", 900, "industry=Metals rating=ruA")
        .line("ratings", "THIN,BB,,2022-06-01");
    market
        .bond("INDEXED", 730, "rating=ruAAA")
        .quote("INDEXED", [-3], 200.0)
        .quote("INDEXED", [-2], 260.0);
    market
        .index("RUCBTR3A3YNS", [-3, -2], 100.0)
        .index("RUCBTR3A3YNS", [0], 120.0);
    for (name, terms) in [
        ("USD-BANKS", "currency=USD industry=Banks"),
        ("USD-CORPORATES", "currency=USD rating=BB"),
        ("EUR-BANKS", "currency=EUR industry=Banks"),
        ("EUR-CORPORATES", "currency=EUR"),
    ] {
        market.bond(name, 730, terms).index(name, [-1], 200.0);
    }
    market
}

#[test]
fn each_setting_changes_a_figure_or_a_warning() {
    let market = market();
    let usual = market.run().0;
    let changes = CHANGES
        .split(' ')
        .filter_map(|change| change.split_once('='));
    let idle: Vec<_> = changes
        .filter(|(key, value)| market.run_with(&[(&format!("nsd.{key}"), value)]).0 == usual)
        .collect();
    assert_eq!(idle, []);
}
