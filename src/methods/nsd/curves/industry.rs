//! Appendix 3: the sixteen industries.

use crate::model::security::IssuerType;
use crate::model::{Security, Text};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Industry {
    /// An industry of the appendix, by its number there.
    Listed(usize),
    /// A name that is not in the appendix, in lower case. It matches only the same words.
    Other(Text),
}

/// The names of a listed industry, in lower case.
#[derive(Debug)]
pub struct IndustryNames {
    pub english: &'static str,
    /// The appendix's own name.
    pub russian: &'static str,
    other_names: &'static [&'static str],
}

const fn listed(
    english: &'static str,
    russian: &'static str,
    other_names: &'static [&'static str],
) -> IndustryNames {
    IndustryNames {
        english,
        russian,
        other_names,
    }
}

const GOVERNMENT: Industry = Industry::Listed(1);
const MUNICIPALITIES: Industry = Industry::Listed(2);
const BANKS: Industry = Industry::Listed(3);

#[rustfmt::skip]
static APPENDIX: [IndustryNames; 16] = [
    listed("government", "государство", &["sovereign"]),
    listed("municipalities", "муниципалитеты", &["municipal"]),
    listed("banks", "банки", &["bank", "banking", "банк"]),
    listed("mining", "горнодобывающие компании", &["горнодобывающая промышленность"]),
    listed("machinery", "машиностроение", &["engineering"]),
    listed("metals", "металлургический", &["metallurgy", "металлургия"]),
    listed("oil and gas", "нефтегазовый", &["oil & gas", "нефтегаз", "нефть и газ"]),
    listed("food and agriculture", "пищевая промышленность и с/х",
        &["food", "agriculture", "пищевая промышленность"]),
    listed("retail", "ритейл", &["розничная торговля"]),
    listed("construction", "строительство", &[]),
    listed("telecommunications", "телекоммуникации", &["telecoms", "telecom", "связь"]),
    listed("technology", "технологии", &[]),
    listed("transport", "транспорт", &[]),
    listed("financial services", "финансовые сервисы", &["финансовые услуги"]),
    listed("chemicals and fertilisers", "химическая промышленность и минудобрения",
        &["chemicals", "химическая промышленность"]),
    listed("electric power", "электроэнергетика", &["power", "utilities"]),
];

impl IndustryNames {
    pub fn of_number(number: usize) -> &'static Self {
        &APPENDIX[number - 1]
    }
}

impl Industry {
    /// Finds a bond's industry. A government or a municipality is its own, whatever the column says.
    pub fn of_issuer(security: &Security) -> Option<Self> {
        match security.issuer_type {
            IssuerType::Government => Some(GOVERNMENT),
            IssuerType::Municipal => Some(MUNICIPALITIES),
            IssuerType::Corporate => security.industry.as_deref().map(Self::named),
        }
    }

    fn named(name: &str) -> Self {
        let name = name.trim().to_lowercase();
        let has_name = |listed: &IndustryNames| {
            listed.english == name || listed.russian == name || listed.other_names.contains(&&*name)
        };
        match APPENDIX.iter().position(has_name) {
            Some(index) => Self::Listed(index + 1),
            None => Self::Other(name.into()),
        }
    }

    pub fn is_banks(&self) -> bool {
        *self == BANKS
    }
}
