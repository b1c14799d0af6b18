//! The settings of the stress test.

use crate::diagnostics::catalogue;
use crate::methods::Method;
use crate::model::Date;
use crate::model::settings::{choices, parameters};

choices! {
    /// Where a bond's starting price comes from.
    StartPrice {
        Given = "given",
        Ncc = "ncc",
        Nsd = "nsd",
        Nav = "nav",
    }
}

choices! {
    /// When the built-in scenarios run.
    Builtins {
        WithoutOwn = "auto",
        Always = "always",
    }
}

choices! {
    /// What a floater's unfixed coupons do in a scenario.
    Floaters {
        Projected = "projected",
        Follow = "follow",
    }
}

parameters! {
    Params, keys Key, prefix "stress" {
        start: StartPrice = StartPrice::Given;
        builtins: Builtins = Builtins::WithoutOwn;
        /// The length of the built-in scenarios.
        quarters: u32 = 20, 1.0..=200.0;
        /// With both set, that span of the curve history becomes a scenario.
        replay_from: Option<Date> = None;
        replay_to: Option<Date> = None;
        floaters: Floaters = Floaters::Projected;
    }
}

impl StartPrice {
    /// The method whose fair values are the starting prices, if any.
    pub fn method(self) -> Option<Method> {
        match self {
            Self::Given => None,
            Self::Ncc => Some(Method::Ncc),
            Self::Nsd => Some(Method::Nsd),
            Self::Nav => Some(Method::Nav),
        }
    }
}

catalogue!(Key {
    start => "Starting price", "Исходная цена";
    builtins => "Built-in scenarios", "Встроенные сценарии";
    quarters => "Quarters in a built-in scenario", "Кварталов во встроенном сценарии";
    replay_from => "Replay the curve history from", "Повторить историю кривой с";
    replay_to => "Replay the curve history to", "Повторить историю кривой по";
    floaters => "Floaters’ unfixed coupons", "Неопределённые купоны флоатеров";
});

catalogue!(Floaters {
    Projected => "Stay as projected", "Остаются прогнозными";
    Follow => "Follow the 2-year rate", "Следуют за 2-летней ставкой";
});

catalogue!(StartPrice {
    Given => "The bond’s own price", "Заданная цена облигации";
    Ncc => "Fair value by NCC", "Оценка по методике НКЦ";
    Nsd => "Fair value by NSD", "Оценка по методике НРД";
    Nav => "Fair value by the trust manager", "Оценка по методике управляющего";
});

catalogue!(Builtins {
    WithoutOwn => "When none is pasted", "Если нет своих";
    Always => "Always", "Всегда";
});
