//! Citations: the document and the clause that a rule comes from.

use super::catalogue;

/// The document that a rule comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Publisher {
    /// The conventions that reproduce the Moscow Exchange's published figures. They have no clauses.
    Exchange,
    BankOfRussia,
    Ncc,
    NsdRouble,
    NsdEurobond,
    TrustManager,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub publisher: Publisher,
    pub appendix: Option<u8>,
    /// The clause's number, such as `8.2.3`. Empty for a whole document or appendix.
    pub number: &'static str,
}

impl Publisher {
    pub const fn clause(self, number: &'static str) -> Clause {
        Clause {
            publisher: self,
            appendix: None,
            number,
        }
    }

    pub const fn appendix(self, appendix: u8, number: &'static str) -> Clause {
        Clause {
            publisher: self,
            appendix: Some(appendix),
            number,
        }
    }
}

catalogue!(Publisher {
    Exchange => "Moscow Exchange conventions", "Соглашения Московской биржи";
    BankOfRussia => "Bank of Russia 4060-U", "Указание Банка России № 4060-У";
    Ncc => "NCC", "НКЦ";
    NsdRouble => "NSD rouble bonds", "НРД, рублёвые облигации";
    NsdEurobond => "NSD eurobonds", "НРД, еврооблигации";
    TrustManager => "Trust manager", "Методика управляющего";
});
