//! The settings of the list of missing data.

use crate::diagnostics::catalogue;
use crate::methods::Method;
use crate::model::settings::{choices, parameters};

choices! {
    /// The method that the data is for.
    Goal {
        Analytics = "analytics",
        Stress = "stress",
        Ncc = "ncc",
        Nsd = "nsd",
        Nav = "nav",
        Compare = "compare",
    }
}

catalogue!(Goal {
    Analytics => "Bond analytics", "Показатели облигаций";
    Stress => "Stress prices", "Стрессовые цены";
    Ncc => "NCC", "НКЦ";
    Nsd => "NSD", "НРД";
    Nav => "Net assets", "Стоимость чистых активов";
    Compare => "Comparison and reconciliation", "Сравнение методик и сверка";
});

impl Goal {
    /// The methods of fair value that it runs. Analytics and stress start from a bond's own price.
    pub fn fair_value_methods(self) -> &'static [Method] {
        match self {
            Self::Analytics | Self::Stress => &[],
            Self::Ncc => &[Method::Ncc],
            Self::Nsd => &[Method::Nsd],
            Self::Nav => &[Method::Nav],
            Self::Compare => &[Method::Ncc, Method::Nsd, Method::Nav],
        }
    }

    pub fn runs(self, method: Method) -> bool {
        self.fair_value_methods().contains(&method)
    }

    pub fn starts_from_own_price(self) -> bool {
        self.fair_value_methods().is_empty()
    }
}

parameters! {
    Params, keys Key, prefix "needs" {
        method: Goal = Goal::Compare;
        /// Whether the downloads are made before the next trading day opens, so that its boards serve.
        same_day: bool = false;
        /// The base of the exchange's addresses.
        exchange_url: String = "https://iss.moex.com/iss/".into();
        /// The base of the Bank of Russia's addresses.
        bank_url: String = "https://www.cbr.ru/".into();
    }
}

catalogue!(Key {
    method => "The method that the data is for", "Методика, для которой нужны данные";
    same_day => "Downloading on the valuation date, after trading", "Скачивание в день оценки, после торгов";
    exchange_url => "Address of the exchange’s data", "Адрес данных биржи";
    bank_url => "Address of the Bank of Russia’s site", "Адрес сайта Банка России";
});
