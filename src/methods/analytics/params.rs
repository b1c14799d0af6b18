//! The settings of bond analytics.

use crate::diagnostics::catalogue;
use crate::model::settings::{choices, parameters};

choices! {
    /// The date up to which payments count.
    HorizonRule {
        Put = "put",
        Maturity = "maturity",
        Call = "call",
        Worst = "worst",
    }
}

parameters! {
    Params, keys Key, prefix "analytics" {
        horizon: HorizonRule = HorizonRule::Put;
        /// The exchange leaves out the interest accrued between the last coupon and a put.
        accrued_at_option: bool = false;
    }
}

catalogue!(Key {
    horizon => "Horizon", "Горизонт расчёта";
    accrued_at_option => "Add interest accrued at the option date", "Учитывать НКД на дату оферты";
});

catalogue!(HorizonRule {
    Put => "Nearest put, else maturity", "Ближайшая оферта, иначе погашение";
    Maturity => "Maturity", "Погашение";
    Call => "Nearest call, else maturity", "Ближайший колл-опцион, иначе погашение";
    Worst => "The worst of them", "Худший из вариантов";
});
