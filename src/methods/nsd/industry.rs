//! The sixteen industries of appendix 3.

use crate::model::security::IssuerType;
use crate::model::{Security, Text};

/// Each industry's spellings in lower case: English, the appendix's own, then others in use.
const SPELLINGS: [&[&str]; 16] = [
    &["government", "государство", "sovereign"],
    &["municipalities", "муниципалитеты", "municipal"],
    &["banks", "банки", "bank", "banking", "банк"],
    &[
        "mining",
        "горнодобывающие компании",
        "горнодобывающая промышленность",
    ],
    &["machinery", "машиностроение", "engineering"],
    &["metals", "металлургический", "metallurgy", "металлургия"],
    &[
        "oil and gas",
        "нефтегазовый",
        "oil & gas",
        "нефтегаз",
        "нефть и газ",
    ],
    &[
        "food and agriculture",
        "пищевая промышленность и с/х",
        "food",
        "agriculture",
        "пищевая промышленность",
    ],
    &["retail", "ритейл", "розничная торговля"],
    &["construction", "строительство"],
    &[
        "telecommunications",
        "телекоммуникации",
        "telecoms",
        "telecom",
        "связь",
    ],
    &["technology", "технологии"],
    &["transport", "транспорт"],
    &[
        "financial services",
        "финансовые сервисы",
        "финансовые услуги",
    ],
    &[
        "chemicals and fertilisers",
        "химическая промышленность и минудобрения",
        "chemicals",
        "химическая промышленность",
    ],
    &["electric power", "электроэнергетика", "power", "utilities"],
];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Industry {
    /// By its number in the appendix.
    Listed { number: usize },
    /// In lower case. It matches only the same words.
    Other { name: Text },
}

impl Industry {
    pub const BANKS: Self = Self::Listed { number: 3 };

    /// A government or a municipality is its own industry, whatever the column says.
    pub fn of(security: &Security) -> Option<Self> {
        match security.issuer_type {
            IssuerType::Government => Some(Self::Listed { number: 1 }),
            IssuerType::Municipal => Some(Self::Listed { number: 2 }),
            IssuerType::Corporate => {
                let name = security.industry.as_ref()?.trim().to_lowercase();
                let place = SPELLINGS
                    .iter()
                    .position(|spellings| spellings.contains(&name.as_str()));
                Some(place.map_or_else(
                    || Self::Other { name: name.into() },
                    |place| Self::Listed { number: place + 1 },
                ))
            }
        }
    }

    /// Its name in English and in Russian.
    pub fn names(&self) -> (&str, &str) {
        match self {
            Self::Listed { number } => (SPELLINGS[number - 1][0], SPELLINGS[number - 1][1]),
            Self::Other { name } => (name, name),
        }
    }
}
