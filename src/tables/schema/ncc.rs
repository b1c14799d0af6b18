//! The tables and columns that the National Clearing Centre's method adds.

use super::Domain::Positive;
use super::Kind::{BasisPoints, Date, Percent, Text};
use super::{Choice, DATE, Field, ID, Kind, Schema};

const VENUES: &[Choice] = &[
    Choice::new("exchange", "биржа", &["биржевой рынок"]),
    Choice::new("otc", "внебиржевой рынок", &["over the counter", "внебиржевой", "внебиржа"]),
    Choice::new("placement", "размещение", &["primary", "первичное размещение"]),
];

pub const SECURITY_FIELDS: &[Field] = &[
    Field::new("clearing", Kind::FLAG, "Held for clearing", "Бумага для клиринга").or(&["клиринг"]),
    Field::new("purchase_date", Date, "First purchase date", "Дата первого приобретения")
        .or(&["дата приобретения", "дата покупки"]),
    Field::new("purchase_venue", Kind::Choice(VENUES), "Where bought", "Место приобретения"),
];

pub static RATING_SPREADS: Schema = Schema {
    name: "rating_spreads",
    en: "Spreads by rating (NCC)",
    ru: "Спреды по рейтингам (НКЦ)",
    groups: &[&[
        Field::new("rating", Kind::Rating, "Rating", "Рейтинг").or(&["рейтинговая категория"]).required(),
        Field::new("credit_spread_bp", BasisPoints, "Credit spread, bp", "Кредитный спред, б. п.")
            .or(&["spread", "спред"])
            .required(),
        DATE,
    ]],
    key: &["rating", "date"],
    example: "rating,credit_spread_bp\nBBB-,90\nBB+,130\nBB,180\nBB-,240\nB+,320\nB,410\nB-,520",
};

pub static EXPERT_ADJUSTMENTS: Schema = Schema {
    name: "expert_adjustments",
    en: "Expert adjustments (NCC)",
    ru: "Экспертные корректировки (НКЦ)",
    groups: &[&[
        ID,
        DATE,
        Field::new("price_adjustment", Percent, "Change of price", "Корректировка цены"),
        Field::new("adjusted_price", Percent, "Adjusted price", "Скорректированная цена").within(Positive),
        Field::new("adjustment_reason", Text, "Reason for the adjustment", "Обоснование корректировки").required(),
    ]],
    key: &["id", "date"],
    example: "id,date,price_adjustment,adjusted_price,adjustment_reason\nBOND-1,2026-03-31,-2.5,,Covenant breach",
};

pub static TABLES: &[&Schema] = &[&RATING_SPREADS, &EXPERT_ADJUSTMENTS];
