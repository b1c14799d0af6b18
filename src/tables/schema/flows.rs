//! The table `flows`: coupons, repayments and options, by date.

use super::Domain::NotNegative;
use super::{Field, Kind, Measure, Schema, choice_column, columns, shared};
use crate::model::{Date, Text};

/// What a row's `amount` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlowType {
    Coupon,
    Principal,
    Put,
    Call,
}

choice_column! {
    FLOW_TYPES: FlowType {
        Coupon = "coupon", "купон", ["купонный доход", "выплата купона"];
        Principal = "principal", "погашение",
            ["амортизация", "частичное погашение", "погашение номинала", "redemption", "amortisation"];
        Put = "put", "оферта", ["пут"];
        Call = "call", "колл", ["колл-опцион"];
    }
}

columns! {
    ID: Text = shared::ID;
    DATE: Date = shared::DATE
        .or(&[
            "payment date", "coupon date", "end", "дата выплаты", "дата купона",
            "окончание периода", "end date", "окончание купона", "дата платежа", "дата окончания",
            "дата окончания купонного периода", "окончание купонного периода",
        ])
        .required();
    AMOUNT: f64 = Field::new("amount", Kind::Number, "Amount", "Сумма")
        .or(&[
            "cash flow", "payment", "cf", "денежный поток", "поток", "выплата", "платёж",
            "сумма выплаты", "сумма платежа",
        ])
        .measuring(Measure::Money);
    FLOW_TYPE: FlowType =
        Field::new("flow_type", Kind::Choice(FLOW_TYPES), "Type of flow", "Тип выплаты")
            .or(&["вид выплаты", "событие", "event"]);
    START: Date = Field::new("start", Kind::Date, "Period start", "Начало периода")
        .or(&[
            "start date", "дата начала", "начало", "начало купона",
            "дата начала купонного периода", "начало купонного периода",
        ]);
    COUPON: f64 = Field::new("coupon", Kind::Number, "Coupon", "Купон")
        .or(&["coupon amount", "сумма купона", "размер купона"])
        .within(NotNegative)
        .measuring(Measure::Money);
    COUPON_RATE_PCT: f64 = shared::COUPON_RATE;
    PRINCIPAL: f64 = Field::new("principal", Kind::Number, "Principal", "Погашение")
        .or(&["redemption", "amortisation", "amortization", "амортизация", "погашение номинала"])
        .within(NotNegative)
        .measuring(Measure::Money);
    PUT_PCT: f64 = shared::PUT;
    CALL_PCT: f64 = shared::CALL;
    PRINCIPAL_PCT: f64 = Field::new(
        "principal_pct", Kind::Percent,
        "Principal, % of original face", "Доля погашаемого номинала, %",
    )
    .within(NotNegative);
}

pub static TABLE: Schema = Schema {
    name: "flows",
    en: "Cash flows",
    ru: "Выплаты",
    fields: FIELDS,
    key: &[ID.untyped(), DATE.untyped()],
    example: "id,date,start,coupon,principal,put_pct\n\
              BOND-2,2026-09-15,2026-03-17,72.3,,\n\
              BOND-2,2027-03-16,2026-09-15,72.3,500,100\n\
              BOND-2,2027-09-14,2027-03-16,36.15,500,",
};
