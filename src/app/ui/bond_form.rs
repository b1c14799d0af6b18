//! A short form for a bond's terms, for those who have no table.

use leptos::prelude::*;

use super::State;
use super::widgets::{Choices, button, captioned, focus_first, measure_choices, select};
use crate::app::session::protocol::Edit;
use crate::app::words::Ui;
use crate::diagnostics::Message;
use crate::tables::schema::{Field, Kind, SECURITIES};

/// Each column with its first value, and whether it must be filled.
const FIELDS: [(&str, &str, bool); 10] = [
    ("id", "", true),
    ("face", "1000", true),
    ("currency", "RUB", true),
    ("maturity", "", true),
    ("coupon_rate_pct", "", true),
    ("coupons_per_year", "2", false),
    ("coupon_period_days", "", false),
    ("day_count", "ACT/365", true),
    ("issuer_type", "corporate", true),
    ("put_date", "", false),
];

pub fn form(state: State) -> AnyView {
    let values = FIELDS.map(|(name, first, required)| {
        (
            SECURITIES.field(name),
            RwSignal::new(first.to_owned()),
            required,
        )
    });
    let (measure, amount) = (
        RwSignal::new("price_pct".to_owned()),
        RwSignal::new(String::new()),
    );
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let terms = values.iter().filter_map(|(field, value, _)| {
            Some(((*field)?.name.to_owned(), value.get_untracked()))
        });
        let all = terms.chain([(measure.get_untracked(), amount.get_untracked())]);
        state.edit(Edit::AddBond(
            all.filter(|(_, text)| !text.trim().is_empty()).collect(),
        ));
    };
    let measures = select(
        state.say(Ui::PricedFrom),
        measure_choices(state),
        measure.into(),
        false.into(),
        Box::new(move |name| measure.set(name)),
    );
    let form = NodeRef::new();
    focus_first(form);
    view! {
        <form class="card" node_ref=form aria-label=state.say(Ui::NewBond) on:submit=on_submit>
            <h2>{state.say(Ui::NewBond)}</h2>
            <div class="fields">
                {values.into_iter().filter_map(|(field, value, required)| Some(control(state, field?, value, required))).collect_view()}
                {captioned(state.say(Ui::PricedFrom), measures, String::new().into())}
                {captioned(state.say(Ui::Amount), input(amount, true, String::new().into()), String::new().into())}
            </div>
            <div class="buttons">
                <button type="submit" class="primary">{state.say(Ui::Add)}</button>
                {button(state, "", Ui::Cancel, move || state.form_open.set(false))}
            </div>
        </form>
    }
    .into_any()
}

fn control(
    state: State,
    field: &'static Field,
    value: RwSignal<String>,
    required: bool,
) -> AnyView {
    let control = if let Kind::Choice(all) = field.kind {
        let choices = move || {
            all.iter()
                .map(|choice| (choice.name.to_owned(), choice.words(state.lang.get())))
                .collect::<Choices>()
        };
        select(
            state.say(field),
            Signal::derive(choices),
            value.into(),
            false.into(),
            Box::new(move |name| value.set(name)),
        )
    } else {
        input(
            value,
            required,
            if field.kind == Kind::Date {
                state.say(Ui::DateForm)
            } else {
                String::new().into()
            },
        )
    };
    let hint = match field.name {
        "coupon_period_days" => state.say(Ui::PeriodHint),
        "put_date" => state.say(Ui::PutHint),
        _ => String::new().into(),
    };
    captioned(state.say(field), control, hint)
}

fn input(value: RwSignal<String>, required: bool, placeholder: Signal<String>) -> AnyView {
    view! { <input type="text" autocomplete="off" required=required placeholder=placeholder prop:value=value on:input=move |event| value.set(event_target_value(&event)) /> }
        .into_any()
}
