//! The comparison's settings. No document sets them, so the defaults are placeholders.

use crate::diagnostics::catalogue;
use crate::model::Spread;
use crate::model::settings::{choices, parameters};

parameters! {
    Params, keys Key, prefix "compare" {
        /// The method whose price book values are tested against.
        reference: Reference = Reference::First;
        /// A difference is material past this share of the position's fair value.
        materiality_pct: f64 = 1.0, 0.0..=100.0;
        /// A difference is also material past this amount, if one is set.
        materiality_rub: Option<f64> = None, 0.0..=1e15;
        /// How far the spread is shifted each way, for the sensitivity that IFRS 13 asks for.
        shift_bp: f64 = 100.0, 0.01..=5000.0;
        /// A difference matters past this share of net assets.
        nav_threshold_pct: f64 = 0.1, 0.0..=100.0;
        /// The net assets that shares are taken of, if not our own sum.
        net_assets_rub: Option<f64> = None, 0.01..=1e15;
    }
}

impl Params {
    pub fn shift(&self) -> Spread {
        Spread::from_bp(self.shift_bp)
    }
}

catalogue!(Key {
    reference => "Reference method", "Методика для сверки";
    materiality_pct => "Materiality, % of fair value", "Порог существенности, % справедливой стоимости";
    materiality_rub => "Materiality, RUB", "Порог существенности, руб.";
    shift_bp => "Spread shift, bp", "Сдвиг спреда, б. п.";
    nav_threshold_pct => "Threshold, % of net assets", "Порог, % стоимости чистых активов";
    net_assets_rub => "Net assets as reported, RUB", "Стоимость чистых активов по отчётности, руб.";
});

choices! {
    /// Whose price book values are tested against.
    Reference {
        /// The first of NSD, NCC and the trust manager that values the security above zero.
        First = "first",
        Ncc = "ncc",
        Nsd = "nsd",
        Nav = "nav",
    }
}

catalogue!(Reference {
    First => "NSD, else NCC, else the trust manager", "НРД, иначе НКЦ, иначе управляющий";
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Trust manager", "Управляющий";
});
