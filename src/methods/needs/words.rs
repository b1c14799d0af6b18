//! What the list of missing data says.

use crate::diagnostics::{Msg, phrases};
use crate::model::Text;

phrases! {
    /// Why something is needed.
    Why {
        Code => "The exchange’s code for this ISIN. A federal bond’s or a share’s is not its ISIN.", "Биржевой код для этого ISIN. У ОФЗ и акций он не совпадает с ISIN.";
        Description => "The issue’s size and terms.", "Объём и условия выпуска.";
        Schedule => "Coupons, repayments, puts and calls.", "Купоны, погашения и оферты.";
        History { board: Text } => "Prices and volumes on board {board}.", "Цены и объёмы торгов в режиме {board}.";
        Board { board: Text } => "The day’s board {board}, for closing bids and for peers. It shows the day on which it is downloaded.", "Итоги дня в режиме {board}: цены спроса и сопоставимые выпуски. Файл относится к тому дню, в который скачан.";
        OfPeer { held: Text, what: Msg } => "For the spread of {held}, as its peer. {what}", "Сопоставимый выпуск для спреда {held}. {what}";
        Rating => "A rating, for the credit spread. Write NR if there is none.", "Рейтинг для кредитного спреда. Если его нет, укажите NR.";
        Issuer => "The issuer, which links the bond to its rating and to its other bonds.", "Эмитент: по нему находятся рейтинг и другие выпуски.";
        Industry => "The industry, for NSD’s curve of peers.", "Отрасль для отраслевой кривой НРД.";
        RoubleCurve => "The government curve of the day.", "Кривая бескупонной доходности за день.";
        CurveArchive => "The government curve of every day, in one archive.", "Кривая бескупонной доходности за все дни одним архивом.";
        ForeignCurve { currency: Text } => "A government curve in {currency}, for a model price or a spread.", "Кривая государственных облигаций в {currency} для модельной цены или спреда.";
        Index { index: Text } => "The index {index}, for a model price.", "Индекс {index} для модельной цены.";
        ExchangeRates => "The official exchange rates.", "Официальные курсы валют.";
        KeyRate => "The key rate, for floating coupons and deposits.", "Ключевая ставка для плавающих купонов и вкладов.";
        Ruonia => "RUONIA, for floating coupons.", "Ставка RUONIA для плавающих купонов.";
        DepositRates => "Market deposit rates, for a deposit’s present value.", "Рыночные ставки по вкладам для приведённой стоимости вклада.";
    }
}

phrases!(NeedsText {
    Table => "Table", "Таблица";
    From => "From", "С";
    To => "To", "По";
    Why => "What is needed", "Что нужно";
    Url => "Address", "Адрес";
    File => "File", "Файл";
    ToFillIn => "To fill in", "Заполните";
    Issuer => "Issuer", "Эмитент";
    Industry => "Industry", "Отрасль";
    Rating => "Rating", "Рейтинг";
    ShowsHoldings = "needs.shows_holdings" =>
        "Fairbond downloads nothing itself. Whoever requests these addresses shows the exchange which securities are held. The addresses were not tried against the live services.",
        "Fairbond сам ничего не скачивает. Запросы по этим адресам покажут бирже, какие бумаги есть в портфеле. Адреса не проверялись на действующих сервисах.";
    NoCode = "needs.no_code" =>
        "The id is not an ISIN or an exchange code, so there is no address to download from. Give the security’s ISIN.",
        "Код бумаги не похож на ISIN или биржевой код, поэтому адреса для скачивания нет. Укажите ISIN.";
    BadAddress { address: String } = "needs.bad_address" =>
        "“{address}” cannot be a base address. It must start with http:// or https://, and have only a host, a port and a path.",
        "«{address}» не подходит как базовый адрес. Он должен начинаться с http:// или https:// и содержать только имя сервера, порт и путь.";
});
