//! The table `nsd_index_map`.

use crate::model::Text;
use crate::tables::schema::Domain::Count;
use crate::tables::schema::{Choice, Field, Kind, Schema, columns};

const SECTORS: &[Choice] = &[
    Choice::new("corporate", "корпоративный", &["корпоративные"]),
    Choice::new("municipal", "муниципальный", &["муниципальные"]),
];

columns! {
    SECTOR: Text = Field::new("sector", Kind::Choice(SECTORS), "Sector", "Сектор");
    FIRST_GROUP: f64 =
        Field::new("first_group", Kind::Number, "First rating group", "Первая рейтинговая группа")
        .within(Count)
        .required();
    LAST_GROUP: f64 =
        Field::new("last_group", Kind::Number, "Last rating group", "Последняя рейтинговая группа")
        .within(Count);
    SHORT_INDEX: Text =
        Field::new("short_index", Kind::Text, "Index for short bonds", "Индекс для короткой дюрации");
    MEDIUM_INDEX: Text =
        Field::new("medium_index", Kind::Text, "Index for medium bonds", "Индекс для средней дюрации");
    LONG_INDEX: Text =
        Field::new("long_index", Kind::Text, "Index for long bonds", "Индекс для длинной дюрации");
}

pub static TABLE: Schema = Schema {
    name: "nsd_index_map",
    en: "NSD: indices by rating group",
    ru: "НРД: индексы по рейтинговым группам",
    fields: FIELDS,
    key: &[SECTOR.untyped(), FIRST_GROUP.untyped()],
    example: "sector,first_group,last_group,short_index,medium_index,long_index\n\
              corporate,1,7,RUCBITR1Y,RUCBTRAA3YNS,RUCBTRAA5YNS\n\
              corporate,8,19,RUCBTRBBBNS,RUCBTRBBBNS,\"max(RUCBTRBBBNS, RUCBTRA5YNS)\"\n\
              municipal,1,19,RUMBITR1Y,RUMBTRA3YNS,RUMBTRA3YNS",
};
