//! The tables and columns that NSD's cascade adds.

use super::Domain::Count;
use super::Kind::{Number, Text};
use super::{Choice, Field, Kind, Schema};
use crate::methods::nsd::index;

pub const SECURITY_FIELDS: &[Field] = &[
    Field::new("all_options", Kind::FLAG, "Weigh all options", "Учитывать все опционы"),
    Field::new("subordinated", Kind::FLAG, "Subordinated", "Субординированная").or(&["суборд"]),
    Field::new("defaulted", Kind::FLAG, "In default", "Дефолт"),
];

const SECTORS: &[Choice] = &[
    Choice::new("corporate", "корпоративный", &["корпоративные"]),
    Choice::new("municipal", "муниципальный", &["муниципальные"]),
];

static INDEX_MAP: Schema = Schema {
    name: index::TABLE,
    en: "NSD: indices by rating group",
    ru: "НРД: индексы по рейтинговым группам",
    groups: &[&[
        Field::new("sector", Kind::Choice(SECTORS), "Sector", "Сектор"),
        Field::new("first_group", Number, "First rating group", "Первая рейтинговая группа").within(Count).required(),
        Field::new("last_group", Number, "Last rating group", "Последняя рейтинговая группа").within(Count),
        Field::new("short_index", Text, "Index for short bonds", "Индекс для короткой дюрации"),
        Field::new("medium_index", Text, "Index for medium bonds", "Индекс для средней дюрации"),
        Field::new("long_index", Text, "Index for long bonds", "Индекс для длинной дюрации"),
    ]],
    key: &["sector", "first_group"],
    example: "sector,first_group,last_group,short_index,medium_index,long_index\n\
              corporate,1,7,RUCBITR1Y,RUCBTRAA3YNS,RUCBTRAA5YNS\n\
              corporate,8,19,RUCBTRBBBNS,RUCBTRBBBNS,\"max(RUCBTRBBBNS, RUCBTRA5YNS)\"\n\
              municipal,1,19,RUMBITR1Y,RUMBTRA3YNS,RUMBTRA3YNS",
};

pub static TABLES: &[&Schema] = &[&INDEX_MAP];
