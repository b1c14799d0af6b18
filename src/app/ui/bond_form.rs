//! A short form for a bond's terms, for those who have no table.

use leptos::prelude::*;

use super::State;
use super::widgets::{button, captioned, focus_first, measure_choices, select};
use crate::app::session::protocol::{Choice, Edit, TypedCell};
use crate::app::words::Ui;
use crate::diagnostics::Message;
use crate::model::record::AnyColumn;
use crate::model::security::ROUBLE;
use crate::tables::schema::{Field, Kind, SECURITIES, securities};

/// One of the form's fields, which is a column of the securities table.
#[derive(Clone, Copy)]
struct FormField {
    field: &'static Field,
    text: RwSignal<String>,
    is_required: bool,
}

fn optional(column: impl AnyColumn, first_text: &str) -> Option<FormField> {
    Some(FormField {
        field: SECURITIES.field(column)?,
        text: RwSignal::new(first_text.to_owned()),
        is_required: false,
    })
}

fn required(column: impl AnyColumn, first_text: &str) -> Option<FormField> {
    Some(FormField {
        is_required: true,
        ..optional(column, first_text)?
    })
}

fn form_fields() -> Vec<FormField> {
    let fields = [
        required(securities::ID, ""),
        required(securities::FACE, "1000"),
        required(securities::CURRENCY, ROUBLE),
        required(securities::MATURITY, ""),
        required(securities::COUPON_RATE_PCT, ""),
        optional(securities::COUPONS_PER_YEAR, "2"),
        optional(securities::COUPON_PERIOD_DAYS, ""),
        required(securities::DAY_COUNT, "ACT/365"),
        required(securities::ISSUER_TYPE, "corporate"),
        optional(securities::PUT_DATE, ""),
    ];
    fields.into_iter().flatten().collect()
}

pub fn form(state: State) -> AnyView {
    let fields = form_fields();
    let controls = fields
        .iter()
        .map(|&field| control(state, field))
        .collect_view();
    let measure = RwSignal::new(securities::PRICE_PCT.name().to_owned());
    let amount = RwSignal::new(String::new());
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let typed = |one: &FormField| TypedCell::new(one.field.name, &one.text.read_untracked());
        let mut cells: Vec<TypedCell> = fields.iter().map(typed).collect();
        cells.push(TypedCell::new(
            &measure.read_untracked(),
            &amount.read_untracked(),
        ));
        cells.retain(|cell| !cell.text.trim().is_empty());
        state.edit(Edit::AddBond(cells));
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
                {controls}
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

fn control(state: State, form_field: FormField) -> AnyView {
    let FormField {
        field,
        text,
        is_required,
    } = form_field;
    let control = match field.kind {
        Kind::Choice(all) => {
            let choices = Signal::derive(move || {
                let lang = state.lang.get();
                all.iter()
                    .map(|choice| Choice::new(choice.name, choice.words(lang)))
                    .collect()
            });
            let choose = Box::new(move |name| text.set(name));
            select(state.say(field), choices, text.into(), false.into(), choose)
        }
        Kind::Date => input(text, is_required, state.say(Ui::DateForm)),
        _ => input(text, is_required, String::new().into()),
    };
    let hint = if field.is(securities::COUPON_PERIOD_DAYS) {
        state.say(Ui::PeriodHint)
    } else if field.is(securities::PUT_DATE) {
        state.say(Ui::PutHint)
    } else {
        String::new().into()
    };
    captioned(state.say(field), control, hint)
}

fn input(value: RwSignal<String>, required: bool, placeholder: Signal<String>) -> AnyView {
    view! { <input type="text" autocomplete="off" required=required placeholder=placeholder prop:value=value on:input=move |event| value.set(event_target_value(&event)) /> }
        .into_any()
}
