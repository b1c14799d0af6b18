//! The method's settings.

use crate::diagnostics::catalogue;
use crate::model::settings::{choices, parameters};

choices! {
    NsdPrices {
        /// The rows of the table `outside_prices`.
        Pasted = "pasted",
        /// Our re-performance of NSD's method.
        Own = "own",
    }
}

choices! {
    DepositValue {
        /// The balance with interest, by the main text.
        Accrued = "accrued",
        /// The present value, by Appendix 3.
        Present = "present",
    }
}

parameters! {
    Params, keys Key, prefix "nav" {
        /// Appendix 1 §2.1 and §3.1: where NSD's prices come from.
        nsd_prices: NsdPrices = NsdPrices::Pasted;
        /// The main text and Appendix 3: which of a deposit's two values counts.
        deposit_value: DepositValue = DepositValue::Accrued;
        /// Appendix 1 §2: the most working days for which CAPM carries a price forward.
        capm_days: u32 = 10, 0.0..=60.0;
        /// Appendix 1 §2: the trading days behind β.
        beta_days: u32 = 45, 3.0..=750.0;
        /// Appendix 1 §2: the trading days in the mean that replaces a missing index value.
        index_mean_days: u32 = 30, 1.0..=750.0;
        /// Appendix 1 §2: the market index.
        share_index: String = "IMOEX".into();
        /// Appendix 2: the trading days in a median spread.
        spread_days: u32 = 20, 1.0..=250.0;
        /// Appendix 2: the index that gives government bonds their spread.
        government_index: String = "RUGBITR3Y".into();
        /// Appendix 2: the index of rating group I.
        group_1_index: String = "RUCBTR3A3YNS".into();
        /// Appendix 2: the index of rating group II.
        group_2_index: String = "RUCBTRA2A3Y".into();
        /// Appendix 2: the index of rating group III.
        group_3_index: String = "RUCBTR2B3B".into();
        /// Appendix 2 §5.5: how many notches away a close rating may be.
        close_notches: u32 = 1, 0.0..=5.0;
        /// Appendix 2, eurobonds: how many days away an analogue's duration may be.
        analogue_days: u32 = 90, 0.0..=3650.0;
        /// Appendix 1 §3 and §3.2: how long an appraiser's report lasts.
        appraisal_months: u32 = 6, 0.0..=60.0;
        /// Appendix 3: the months behind σ.
        deposit_rate_months: u32 = 12, 1.0..=120.0;
    }
}

catalogue!(Key {
    nsd_prices => "NSD’s prices", "Цены НРД";
    deposit_value => "Deposits count at", "Вклады включаются в СЧА";
    capm_days => "CAPM: most working days with no Level 1 price", "CAPM: предельное число рабочих дней без цены уровня 1";
    beta_days => "CAPM: trading days behind β", "CAPM: торговых дней для расчёта β";
    index_mean_days => "CAPM: trading days in the mean that replaces a missing index", "CAPM: торговых дней в среднем, заменяющем пропуск индекса";
    share_index => "CAPM: market index", "CAPM: рыночный индикатор";
    spread_days => "Trading days in a spread’s median", "Торговых дней в медиане спреда";
    government_index => "Index for government bonds", "Индекс государственных облигаций";
    group_1_index => "Index for group I", "Индекс группы I";
    group_2_index => "Index for group II", "Индекс группы II";
    group_3_index => "Index for group III", "Индекс группы III";
    close_notches => "A close rating is within, notches", "Близкий рейтинг: отклонение, ступеней";
    analogue_days => "An analogue’s duration is within, days", "Отклонение дюрации аналога, дней";
    appraisal_months => "An appraiser’s report lasts, months", "Срок действия отчёта оценщика, мес.";
    deposit_rate_months => "Months in the deviation of deposit rates", "Месяцев в расчёте волатильности ставок по вкладам";
});

catalogue!(NsdPrices {
    Pasted => "As pasted", "Из таблицы цен";
    Own => "Our own re-performance", "Наш повторный расчёт";
});

catalogue!(DepositValue {
    Accrued => "Balance plus interest", "По остатку с процентами";
    Present => "Present value", "По приведённой стоимости";
});
