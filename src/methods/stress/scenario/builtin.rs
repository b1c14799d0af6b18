//! The built-in scenarios. None of them is the regulator's.

use crate::diagnostics::catalogue;
use crate::model::Spread;
use crate::model::security::ROUBLE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Unchanged,
    Up100,
    Up200,
    Down100,
    Replay2014,
    Replay2022,
}

catalogue!(Builtin {
    Unchanged => "Curve unchanged", "Кривая без изменений";
    Up100 => "Rates +100 bp", "Ставки +100 б. п.";
    Up200 => "Rates +200 bp", "Ставки +200 б. п.";
    Down100 => "Rates −100 bp", "Ставки −100 б. п.";
    Replay2014 => "As in late 2014", "Как в конце 2014 года";
    Replay2022 => "As in early 2022", "Как в начале 2022 года";
});

// The Moscow Exchange's published rouble rates at 2, 5 and 10 years, in percent.
const ON_2014_09_30: [f64; 3] = [9.09, 9.48, 9.40];
const ON_2014_12_30: [f64; 3] = [15.14, 15.13, 13.15];
const ON_2021_12_30: [f64; 3] = [8.35, 8.44, 8.44];
const ON_2022_03_31: [f64; 3] = [12.57, 11.40, 11.23];

impl Builtin {
    pub const ALL: [Self; 6] = [
        Self::Unchanged,
        Self::Up100,
        Self::Up200,
        Self::Down100,
        Self::Replay2014,
        Self::Replay2022,
    ];

    /// The name in the results.
    pub fn key(self) -> &'static str {
        match self {
            Self::Unchanged => "unchanged",
            Self::Up100 => "up_100bp",
            Self::Up200 => "up_200bp",
            Self::Down100 => "down_100bp",
            Self::Replay2014 => "replay_2014",
            Self::Replay2022 => "replay_2022",
        }
    }

    /// The move of each key rate from the starting curve. It is made in the first quarter, and then held.
    pub fn shifts(self, currency: &str) -> [Spread; 3] {
        match self {
            Self::Up100 => [Spread::from_bp(100.0); 3],
            Self::Up200 => [Spread::from_bp(200.0); 3],
            Self::Down100 => [Spread::from_bp(-100.0); 3],
            Self::Replay2014 if currency == ROUBLE => moves(ON_2014_09_30, ON_2014_12_30),
            Self::Replay2022 if currency == ROUBLE => moves(ON_2021_12_30, ON_2022_03_31),
            Self::Unchanged | Self::Replay2014 | Self::Replay2022 => [Spread::ZERO; 3],
        }
    }
}

fn moves(from_pct: [f64; 3], to_pct: [f64; 3]) -> [Spread; 3] {
    std::array::from_fn(|tenor| Spread((to_pct[tenor] - from_pct[tenor]) / 100.0))
}
