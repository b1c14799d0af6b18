//! What has been typed into the form, and which of it describes the bond.

use leptos::prelude::*;

use crate::app::session::protocol::{FormStatus, TypedCell, form_fields};
use crate::app::ui::State;
use crate::math::day_count::DayCount;
use crate::model::fixings::KEY_RATE;
use crate::model::record::Chosen;
use crate::model::schedule::FixingRule;
use crate::model::security::{IssuerType, ROUBLE};
use crate::model::settings::Settings;
use crate::tables::schema::securities;

/// The names of the lists that choose among fields. Each holds the name of the chosen one.
pub struct Switch;

impl Switch {
    pub const COUPON: &str = "coupon";
    pub const PERIOD: &str = "period";
    pub const MEASURE: &str = "measure";
    /// This holds a well-known index, or a blank if its name is typed.
    pub const INDEX: &str = "index";
}

#[derive(Clone, Copy)]
pub struct Values {
    pub state: State,
    /// Each field's text by its name.
    texts: RwSignal<Settings>,
    pub status: Memo<FormStatus>,
    /// Whether Add has been pressed, after which a field that is still blank is a fault.
    pub marks_missing: RwSignal<bool>,
    /// The last currency that had no curve. Its field stays when a rate is typed there.
    curve_currency: RwSignal<Option<String>>,
}

impl Values {
    pub fn new(state: State) -> Self {
        let first_texts = [
            (securities::FACE.name(), "1000"),
            (securities::CURRENCY.name(), ROUBLE),
            (Switch::COUPON, securities::COUPON_RATE_PCT.name()),
            (Switch::INDEX, KEY_RATE),
            (securities::FIXING.name(), FixingRule::Average.cell_text()),
            (Switch::PERIOD, securities::COUPON_PERIOD_DAYS.name()),
            (securities::COUPON_PERIOD_DAYS.name(), "182"),
            (securities::COUPONS_PER_YEAR.name(), "2"),
            (Switch::MEASURE, securities::PRICE_PCT.name()),
            (securities::PRICE_PCT.name(), "100"),
            (
                securities::ISSUER_TYPE.name(),
                IssuerType::Corporate.cell_text(),
            ),
            (securities::DAY_COUNT.name(), DayCount::Act365.cell_text()),
        ];
        let texts = first_texts.map(|(name, text)| (name.to_owned(), text.to_owned()));
        let values = Self {
            state,
            texts: RwSignal::new(texts.into_iter().collect()),
            status: Memo::new(move |_| state.shell.read().form.clone()),
            marks_missing: RwSignal::default(),
            curve_currency: RwSignal::default(),
        };
        Effect::new(move || {
            if let Some(currency) = values.status.get().missing_curve {
                values.curve_currency.set(Some(currency));
            }
        });
        values
    }

    pub fn get(self, name: &str) -> String {
        self.texts.read().get(name).cloned().unwrap_or_default()
    }

    pub fn set(self, name: &str, text: String) {
        self.texts.write().insert(name.to_owned(), text);
    }

    pub fn floats(self) -> bool {
        self.get(Switch::COUPON) == securities::FLOATING_INDEX.name()
    }

    pub fn asks_curve(self) -> bool {
        let currency = self.get(securities::CURRENCY.name());
        self.curve_currency.get() == Some(currency.trim().to_uppercase())
    }

    /// Counts the rows of repayments: those up to the last that was typed in, and a blank one.
    pub fn repayment_count(self) -> usize {
        let texts = self.texts.read();
        let is_typed_in = |index: &usize| {
            let names = form_fields::repayment(*index);
            names.iter().any(|name| texts.contains_key(name))
        };
        (0..).take_while(is_typed_in).count() + 1
    }

    /// Lists the fields that describe the bond. Text in a field that a list has hidden does not.
    pub fn cells(self) -> Vec<TypedCell> {
        let period = self.get(Switch::PERIOD);
        let measure = self.get(Switch::MEASURE);
        let mut names = vec![
            securities::ID.name(),
            securities::MATURITY.name(),
            securities::FACE.name(),
            securities::CURRENCY.name(),
        ];
        if self.floats() {
            names.extend([
                securities::FLOATING_INDEX.name(),
                securities::MARGIN_PCT.name(),
                form_fields::INDEX_RATE,
                securities::FIXING.name(),
                securities::FIXING_LAG_DAYS.name(),
                securities::FLOOR_PCT.name(),
                securities::CAP_PCT.name(),
            ]);
        } else {
            names.push(securities::COUPON_RATE_PCT.name());
        }
        names.extend([
            &period,
            &measure,
            securities::ISSUER_TYPE.name(),
            form_fields::RATING,
            securities::PUT_DATE.name(),
            securities::PUT_PCT.name(),
            securities::CALL_DATE.name(),
            securities::CALL_PCT.name(),
            securities::ISSUE_DATE.name(),
            securities::DAY_COUNT.name(),
        ]);
        if self.asks_curve() {
            names.push(form_fields::CURVE_RATE);
        }
        let mut cells: Vec<TypedCell> = names.into_iter().map(|name| self.cell(name)).collect();
        for name in (0..self.repayment_count()).flat_map(form_fields::repayment) {
            cells.push(self.cell(&name));
        }
        cells
    }

    fn cell(self, name: &str) -> TypedCell {
        let known_index = self.get(Switch::INDEX);
        if name == securities::FLOATING_INDEX.name() && !known_index.is_empty() {
            return TypedCell::new(name, &known_index);
        }
        TypedCell::new(name, &self.get(name))
    }
}
