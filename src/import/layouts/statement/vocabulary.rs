//! The distinctive words of a statement's headers.
//!
//! Each is the start of a word, or a whole word if it ends in a space.

pub const QUANTITY: [&str; 8] = [
    "количеств",
    "кол во ",
    "колво ",
    "quantity ",
    "qty ",
    "позиция ",
    "opening position",
    "closing position",
];
pub const BALANCE: [&str; 3] = ["остаток", "остатк", "balance "];
pub const PIECES: [&str; 3] = ["шт ", "штук", "pcs "];
/// The words that a header may have if it only names a moment, as in “На конец периода”.
pub const MOMENT: [&str; 5] = ["на", "начало", "конец", "периода", "месяца"];
pub const MONEY: [&str; 13] = [
    "стоимост",
    "оценк",
    "сумма",
    "нкд ",
    "цена",
    "руб",
    "валют",
    "номинал",
    "денежн",
    "value ",
    "amount ",
    "price ",
    "cash ",
];
/// The words that a plain header of quantities may have besides its first.
pub const PLAIN: [&str; 14] = [
    "кол",
    "во",
    "ценных",
    "бумаг",
    "цб",
    "облигаций",
    "шт",
    "штук",
    "штуках",
    "в",
    "всего",
    "pcs",
    "pieces",
    "securities",
];
pub const OPENING: [&str; 10] = [
    "прошл",
    "начал",
    "входящ",
    "вх ",
    "предыдущ",
    "opening ",
    "beginning ",
    "start ",
    "previous ",
    "prior ",
];
pub const CLOSING: [&str; 9] = [
    "текущую дату",
    "конец",
    "конц",
    "исходящ",
    "исх ",
    "отчетную дату",
    "closing ",
    "end ",
    "ending ",
];
pub const HELD: [&str; 4] = ["в составе активов", "в портфеле", "на счете", "held "];
/// Words of a movement, of a forecast, or of only a part of the balance.
pub const NOT_THE_BALANCE: [&str; 27] = [
    "план",
    "прогноз",
    "измен",
    "зачисл",
    "списан",
    "приход",
    "расход",
    "оборот",
    "доля",
    "pct ",
    "блокир",
    "заблок",
    "обремен",
    "свободн",
    "доступн",
    "лот",
    "дней",
    "change ",
    "planned ",
    "blocked ",
    "available ",
    "plan ",
    "неисполнен",
    "незавершен",
    "нерассчитан",
    "unsettled ",
    "pending ",
];
pub const LEDGER: [&str; 11] = [
    "тип операци",
    "вид операци",
    "описание операци",
    "операция ",
    "сделки ",
    "дата заключения",
    "контрагент",
    "комисси",
    "transaction ",
    "дата операции",
    "operation date",
];
pub const CODE: [&str; 5] = [
    "isin ",
    "код актива",
    "код цб ",
    "код финансового",
    "торговый код",
];
pub const BOOK_VALUE: [&str; 5] = [
    "балансов",
    "учетн",
    "стоимость актива",
    "справедлив",
    "book value",
];
pub const VALUE: [&str; 6] = [
    "стоимост",
    "оценка ",
    "сумма в т ч нкд",
    "market value",
    "valuation ",
    "position value",
];
pub const NOT_THE_VALUE: [&str; 12] = [
    "переоцен",
    "прирост",
    "номинал",
    "приобрет",
    "покупк",
    "уровень",
    "источник",
    "face ",
    "первоначальн",
    "средняя ",
    "номер ",
    "average ",
];
/// Words of an amount for one security, and not for the whole position.
pub const PER_PIECE: [&str; 17] = [
    "одной ",
    "одну ",
    "единиц",
    "1 шт",
    "за шт",
    "на шт",
    "за 1 ",
    "1 ценн",
    "1 цб ",
    "1 облигац",
    "1 бумаг",
    "облигацию ",
    "бумагу ",
    "per bond ",
    "per unit ",
    "per security ",
    "руб шт",
];
pub const WITHOUT_ACCRUED: [&str; 12] = [
    "без нкд",
    "без учета нкд",
    "без купон",
    "чистая стоимость",
    "clean ",
    "без пкд",
    "без накоплен",
    "без учета накоплен",
    "без учета купон",
    "not incl",
    "excl",
    "without accrued",
];
pub const WITH_ACCRUED: [&str; 11] = [
    "с нкд",
    "с учетом нкд",
    "с учетом накоплен",
    "включая нкд",
    "т ч нкд",
    "том числе нкд",
    "dirty ",
    "incl",
    "с пкд",
    "с накоплен",
    "с учетом купон",
];
pub const ACCRUED: [&str; 4] = ["нкд ", "накопленн", "accrued ", "пкд "];
/// Words of interest that may be accrued, or already received.
pub const COUPON_INCOME: [&str; 2] = ["купонный доход", "coupon income"];
pub const MARKET: [&str; 4] = ["рыночн", "текущ", "оценочн", "market "];
pub const ROUBLES: [&str; 3] = ["руб", "rub ", "rur "];
/// Words of a column that may say whether a position is long or short.
pub const SIDE: [&str; 6] = [
    "позици",
    "направлен",
    "сторона ",
    "side ",
    "position ",
    "short ",
];
pub const LONG: [&str; 3] = ["длинная", "лонг", "long"];
pub const SHORT: [&str; 3] = ["короткая", "шорт", "short"];
/// Words of a column that says where a part of a holding is kept.
pub const PLACE: [&str; 3] = ["раздел", "место хранения", "счет "];
pub const ACCOUNT: [&str; 4] = ["площадка ", "место хранения", "счет ", "номер счета"];
/// The currencies that a broker may list as assets. Any other three letters may be a ticker.
pub const CASH: [&str; 7] = ["RUB", "USD", "EUR", "CNY", "GBP", "CHF", "HKD"];
