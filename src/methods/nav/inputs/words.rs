//! The faults that a row of the method's tables can have.

use crate::diagnostics::phrases;
use crate::model::Text;

phrases!(InputError {
    CellNeeded = "nav.cell_needed" =>
        "This row cannot be used without this cell.",
        "Без этой ячейки строку нельзя использовать.";
    ShareInPercent = "nav.share_in_percent" =>
        "A share has no price in percent. Give the value of one security in money.",
        "Цена акции не задаётся в процентах. Укажите стоимость одной бумаги в деньгах.";
    OnePriceNeeded = "nav.one_price_needed" =>
        "Give either a clean price or the value of one security, and not both.",
        "Укажите что-то одно: чистую цену или стоимость одной бумаги.";
    NoSuchLevel { level: f64 } = "nav.no_such_level" =>
        "There is no level {level}. It must be 1, 2 or 3.",
        "Уровня {level} не существует. Допустимы 1, 2 и 3.";
    UnknownSecurity { id: Text } = "nav.unknown_security" =>
        "There is no security {id} in the case.",
        "В расчёте нет бумаги {id}.";
    ShareAboveWhole = "nav.share_above_whole" =>
        "The share of property cannot be above 100%.",
        "Доля имущества не может превышать 100%.";
    MoreDefaultsThanIssuers = "nav.more_defaults_than_issuers" =>
        "There are more defaults than issuers.",
        "Дефолтов больше, чем эмитентов.";
});
