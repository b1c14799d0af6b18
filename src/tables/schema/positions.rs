//! The table `positions`: the lots that are held. A security's lots add up.

use super::{Field, Kind, Measure, Schema, columns, shared};
use crate::model::Text;

columns! {
    ID: Text = shared::ID;
    QUANTITY: f64 = Field::new("quantity", Kind::Number, "Quantity", "Количество")
        .or(&["qty", "кол-во"])
        .required()
        .measuring(Measure::Pieces);
    BOOK_VALUE: f64 = Field::new("book_value", Kind::Number, "Book value", "Балансовая стоимость")
        .or(&["учётная стоимость"])
        .measuring(Measure::Money);
    ACCOUNT: Text = Field::new("account", Kind::Text, "Account", "Счёт")
        .or(&["счёт депо", "номер счёта", "custody account"]);
    BOOK_LEVEL: Text = Field::new("book_level", Kind::Text, "Level in the books", "Уровень в учёте")
        .or(&["уровень иерархии", "fair value level"]);
    PREVIOUS_LEVEL: Text =
        Field::new("previous_level", Kind::Text, "Previous level", "Предыдущий уровень");
}

pub static TABLE: Schema = Schema {
    name: "positions",
    en: "Positions",
    ru: "Позиции",
    fields: FIELDS,
    key: &[],
    example: "id,quantity,book_value\n\
              BOND-1,1500,1544000.5",
};
