//! What the method says, in English and Russian.

mod captions;
mod notices;
mod readings;
mod settings;
mod steps;

pub use captions::Caption;
pub use notices::Notice;
pub use readings::Reading;
pub use steps::Step;

use super::back_test::Start;
use super::curves::{Industry, IndustryNames, PeerGroup, Sector};
use super::market_price::TradeStatus;
use crate::diagnostics::{Lang, Show, catalogue};
use crate::model::rating::Scale;
use crate::model::security::IssuerType;

catalogue!(PeerGroup {
    Issuer { name } => "Bonds of {name}", "Облигации {name}";
    Federal => "Federal bonds", "Облигации федерального займа";
    JuniorBonds { name } => "Perpetual and subordinated bonds of {name}", "Бессрочные и субординированные облигации {name}";
    StructuredNotes { name } => "Structured notes of {name}", "Структурные облигации {name}";
    Industry { industry, group } => "Industry “{industry}”, rating group {group}", "Отрасль «{industry}», рейтинговая группа {group}";
    Banks { scale, notch } => "Banks rated {notch} on the {scale} scale", "Банки с рейтингом {notch} по {scale} шкале";
    Companies { scale, notch } => "Companies rated {notch} on the {scale} scale", "Компании с рейтингом {notch} по {scale} шкале";
    Sector { sector, group } => "Sector: {sector} bonds of rating group {group}", "Сектор: {sector} облигации рейтинговой группы {group}";
});

catalogue!(Start {
    OwnPrice => "their own market price, moved with the issuer’s curve", "собственной рыночной цене, сдвинутой с кривой эмитента";
    Issuer => "the curve of the issuer’s other bonds", "кривой других облигаций эмитента";
    Peers => "the curve of other issuers among the peers", "кривой аналогов без облигаций эмитента";
    Sector => "the curve of other issuers in the sector", "кривой сектора без облигаций эмитента";
    Index => "the index", "индексу";
});

catalogue!(TradeStatus {
    Reliable => "Reliable", "Достоверная";
    Outlier => "Dropped as an outlier", "Отсеяна как выброс";
    Unreliable => "Dropped as unreliable", "Исключена как недостоверная";
});

impl Show for Industry {
    fn show(&self, lang: Lang) -> String {
        match self {
            Self::Listed(number) => {
                let names = IndustryNames::of_number(*number);
                lang.pick(names.english, names.russian).to_owned()
            }
            Self::Other(name) => name.to_string(),
        }
    }
}

/// A rating scale, as a sentence names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ScaleName(pub Scale);

impl Show for ScaleName {
    fn show(&self, lang: Lang) -> String {
        match self.0 {
            Scale::International => lang.pick("international", "международной"),
            Scale::National => lang.pick("national", "национальной"),
        }
        .to_owned()
    }
}

impl Show for Sector {
    fn show(&self, lang: Lang) -> String {
        match self.0 {
            IssuerType::Government => lang.pick("government", "государственные"),
            IssuerType::Municipal => lang.pick("municipal", "муниципальные"),
            IssuerType::Corporate => lang.pick("corporate", "корпоративные"),
        }
        .to_owned()
    }
}
