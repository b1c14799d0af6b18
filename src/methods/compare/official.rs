//! NSD's official prices, which the comparison sets beside our re-performance of its method.

use rustc_hash::FxHashMap;

use super::source::Prices;
use crate::diagnostics::{Issue, Trace, phrases};
use crate::model::record::Record;
use crate::model::schedule::is_same_money;
use crate::model::{Case, CleanPrice, Date, Money, Percent, Text};
use crate::tables::schema::outside_prices::{self, Provider};

phrases! {
    /// Why NSD's own price cannot be set beside ours.
    Mismatch {
        OtherDays { date: Date, nearest: Date } = "compare.no_official_date" =>
            "NSD’s official prices have no row for {date}, so none is shown beside ours. The nearest day that they have is {nearest}.",
            "В официальных ценах НРД нет данных на {date}, поэтому рядом с расчётными они не показаны. Ближайшая дата в них — {nearest}.";
        LastTradingDay { date: Date, day: Date } = "compare.official_last_trading_day" =>
            "There was no trading on {date}, so NSD’s official prices are those of {day}.",
            "{date} торгов не было, поэтому официальные цены НРД взяты на {day}.";
        OtherBonds { date: Date } = "compare.no_official_match" =>
            "None of NSD’s official prices for {date} is of a security in the case. They are matched by ISIN, so fill in the securities’ column “isin”.",
            "Ни одна из официальных цен НРД на {date} не относится к бумагам расчёта. Цены сопоставляются по ISIN, поэтому заполните столбец «isin» в таблице бумаг.";
        FaceDiffers { official: Money, ours: Money } = "compare.official_face" =>
            "NSD gives the face as {official}, and ours is {ours}. The two prices are in percent of different amounts. Check the bond’s face and its repayments.",
            "По данным НРД номинал равен {official}, а в расчёте — {ours}. Цены выражены в процентах от разных сумм. Проверьте номинал облигации и его погашения.";
    }
}

/// What NSD published of one bond on one day.
#[derive(Clone, Copy, Debug)]
pub struct OfficialPrice {
    pub clean: CleanPrice,
    pub lower: Option<CleanPrice>,
    pub upper: Option<CleanPrice>,
    pub face: Option<Money>,
    pub accrued: Option<Money>,
    pub yield_rate: Option<Percent>,
}

impl OfficialPrice {
    fn from_row(row: &Record) -> Option<Self> {
        Some(Self {
            clean: CleanPrice(row.number(outside_prices::PRICE_PCT)?),
            lower: row.number(outside_prices::LOWER_PCT).map(CleanPrice),
            upper: row.number(outside_prices::UPPER_PCT).map(CleanPrice),
            face: row.number(outside_prices::PUBLISHED_FACE).map(Money),
            accrued: row.number(outside_prices::PUBLISHED_ACCRUED).map(Money),
            yield_rate: row.number(outside_prices::YIELD_PCT).map(Percent),
        })
    }

    /// Warns if NSD's price is in percent of another face than ours are.
    fn check_face(self, prices: &Prices, trace: &mut Trace) {
        if let Some(official) = self.face
            && let Some(ours) = prices.known().find_map(|(_, fair)| fair.face)
            && !is_same_money(official, ours)
        {
            trace.warn(Mismatch::FaceDiffers { official, ours });
        }
    }
}

/// The prices that NSD published for one day.
pub struct OfficialPrices {
    by_id: FxHashMap<Text, OfficialPrice>,
    /// Why there are none, although the case has some of NSD's rows, or why they are an earlier day's.
    pub remark: Option<Issue>,
    /// An earlier day's face may rightly differ from ours.
    is_of_the_date: bool,
}

impl OfficialPrices {
    /// Reads that very day's rows, or on a closed day with none, those of the last trading day.
    ///
    /// Of several for one bond, it takes the one with the best level.
    pub fn on(case: &Case, date: Date) -> Self {
        // If the table could not be read, the case's own issues say why.
        let rows = case.records(&outside_prices::TABLE).unwrap_or_default();
        let is_official = |row: &&Record| row.choice(outside_prices::SOURCE) == Some(Provider::Nsd);
        let mut rows: Vec<&Record> = rows.iter().filter(is_official).collect();
        let day = day_of_prices(&rows, case, date);
        let mut remark = find_mismatch(&rows, case, day);
        if day != date {
            remark.get_or_insert(Issue::note(Mismatch::LastTradingDay { date, day }));
        }

        rows.retain(|row| row.date(outside_prices::DATE) == Some(day));
        let level = |row: &Record| row.number(outside_prices::LEVEL).unwrap_or(f64::INFINITY);
        rows.sort_by(|a, b| level(a).total_cmp(&level(b)));
        let mut by_id = FxHashMap::default();
        for row in rows {
            if let Some(id) = row.text(outside_prices::ID)
                && let Some(price) = OfficialPrice::from_row(row)
            {
                by_id.entry(id.clone()).or_insert(price);
            }
        }
        Self {
            by_id,
            remark,
            is_of_the_date: day == date,
        }
    }

    /// Gives a bond's official price, having checked its face against that of our `prices`.
    pub fn beside(&self, id: &str, prices: &Prices, trace: &mut Trace) -> Option<OfficialPrice> {
        let official = *self.by_id.get(id)?;
        if self.is_of_the_date {
            official.check_face(prices, trace);
        }
        Some(official)
    }
}

fn day_of_prices(rows: &[&Record], case: &Case, date: Date) -> Date {
    let has_rows = |day: Date| {
        rows.iter()
            .any(|row| row.date(outside_prices::DATE) == Some(day))
    };
    match case.calendar().map(|days| days.last_trading_day(date)) {
        Ok(last) if !has_rows(date) && has_rows(last) => last,
        _ => date,
    }
}

/// Says why NSD's rows give no price: they are of other days, or of other bonds.
///
/// Net assets may use an earlier day's price, so rows of other days are only noted.
fn find_mismatch(rows: &[&Record], case: &Case, date: Date) -> Option<Issue> {
    let dates = rows.iter().filter_map(|row| row.date(outside_prices::DATE));
    let nearest = dates.min_by_key(|&day| (day - date).abs())?;
    if nearest != date {
        return Some(Issue::note(Mismatch::OtherDays { date, nearest }));
    }
    let is_match = |row: &&Record| {
        let id = row.text(outside_prices::ID);
        row.date(outside_prices::DATE) == Some(date)
            && id.is_some_and(|id| case.security(id).is_some())
    };
    if rows.iter().any(is_match) {
        return None;
    }
    Some(Issue::warning(Mismatch::OtherBonds { date }))
}
