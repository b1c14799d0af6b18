//! The words of clause 3.4 in the Methods view.

use crate::diagnostics::phrases;

phrases!(Question {
    StartPrice => "Where does the starting price come from?", "Откуда берётся исходная цена?";
    SpreadSign => "Is the Z-spread in that price negative?", "Отрицателен ли Z-спред, заложенный в этой цене?";
    Outstanding => "Is the bond still outstanding at the quarter’s end?", "Обращается ли облигация на конец квартала?";
    Issuer => "Who is the issuer?", "Кто эмитент?";
});

phrases!(Answer {
    OwnPrice => "The bond’s own price", "Заданная цена облигации";
    FairValue => "A method’s fair value", "Справедливая стоимость по одной из методик";
    SpreadKept => "No: it is kept", "Нет: он сохраняется";
    SpreadFloored => "Yes: zero takes its place", "Да: вместо него берётся ноль";
    Outstanding => "Yes: discount what is left at the scenario’s rates", "Да: оставшиеся выплаты дисконтируются по ставкам сценария";
    Redeemed => "No: it has been repaid", "Нет: она погашена";
    SpreadUnchanged => "The state: the spread is not stressed", "Государство: спред не меняется";
    SpreadMultiplied => "Anyone else: the scenario multiplies the spread", "Иной эмитент: спред умножается на коэффициент сценария";
});

phrases!(Story {
    Purpose => "The Bank of Russia asks pension funds what their bonds would be worth if markets turned bad. Ordinance 4060-U gives the formula, and a scenario gives the bad news, quarter by quarter.",
        "Банк России требует от пенсионных фондов оценивать, сколько будут стоить их облигации при неблагоприятном развитии событий. Указание № 4060-У задаёт формулу, а сценарий — сами события, квартал за кварталом.";
    Spread => "First we ask how much more than the state this bond pays at today’s price. That premium is its Z-spread. The state’s rate is read at just three terms: two, five and ten years.",
        "Сначала выясняем, насколько облигация при сегодняшней цене доходнее государственных бумаг. Эта премия — её Z-спред. Безрисковая ставка берётся всего в трёх точках: два года, пять и десять лет.";
    Quarter => "Then we move to the end of each quarter and value the payments still to come, at the scenario’s rates. The scenario also multiplies the premium, unless the issuer is the state. A negative premium counts as zero.",
        "Затем переносимся на конец каждого квартала и оцениваем оставшиеся выплаты по ставкам сценария. Премия умножается на коэффициент сценария, если эмитент — не государство. Отрицательная премия считается нулевой.";
    Meaning => "The result is no forecast. It includes accrued interest, so it drops after each coupon: read it together with the cash received. From the nearest put or maturity, the bond counts as repaid.",
        "Результат — не прогноз. Цена включает НКД и снижается после каждого купона, поэтому смотреть на неё нужно вместе с полученными выплатами. С даты ближайшей оферты или погашения облигация считается погашенной.";
});

phrases!(Legend {
    Spread => "Z is the spread at which the payments CF, each n days ahead, are worth the starting price at the risk-free rates RF.",
        "Z — спред, при котором выплаты CF, наступающие через n дней, при безрисковых ставках RF стоят столько же, сколько облигация сегодня.";
    Price => "The price at the end of quarter k takes the scenario’s rates and its spread factor S, with days counted from that date.",
        "Цена на конец квартала k считается по ставкам сценария и его коэффициенту спреда S; дни отсчитываются от этой даты.";
});
