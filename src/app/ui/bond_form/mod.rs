//! A form for a bond's terms, for those who have no table. The detail beside it follows each key.

mod controls;
mod values;

use leptos::prelude::*;

use self::controls::{choice, either, named_text, text};
use self::values::{Switch, Values};
use super::widgets::{button, find, focus_first};
use super::{State, tabs};
use crate::app::entry_words::{BondForm, Entry};
use crate::app::session::MEASURES;
use crate::app::session::protocol::{Command, FormStep, Look, form_fields};
use crate::app::words::Ui;
use crate::diagnostics::Msg;
use crate::methods::Method;
use crate::model::fixings::{KEY_RATE, RUONIA};
use crate::model::record::Chosen;
use crate::model::schedule::FixingRule;
use crate::tables::schema::{RATINGS, ratings, securities};

/// Opens the form beside a view that shows a bond's own price.
pub fn open(state: State) {
    if state.layout.page.get_untracked() != Look::Method(Method::Stress) {
        tabs::open(state, Look::Method(Method::Analytics));
    }
    state.layout.show_results();
    state.form_open.set(true);
}

pub fn form(state: State) -> AnyView {
    let values = Values::new(state);
    let cells = Memo::new(move |_| values.cells());
    Effect::new(move || state.send(Command::Form(FormStep::Type(cells.get()))));
    on_cleanup(move || state.send(Command::Form(FormStep::Keep)));
    let form = NodeRef::new();
    focus_first(form);
    let cancel = move || {
        state.send(Command::Form(FormStep::Discard));
        state.form_open.set(false);
    };
    let submit = submission(values, form);
    let on_submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        submit.set(true);
    };
    view! {
        <form class="bond-form" node_ref=form aria-label=state.say(Ui::NewBond) on:submit=on_submit>
            <div class="parts">
                <h2>{state.say(Ui::NewBond)}</h2>
                {group(state, Entry::Issue.into(), issue(values))}
                {group(state, BondForm::Coupon.into(), coupon(values))}
                {group(state, Entry::Price.into(), price(values))}
                {folded(state, Entry::Amortisation, amortisation(values))}
                {folded(state, Entry::Options, options(values))}
                {folded(state, Entry::OtherTerms, other_terms(values))}
            </div>
            <div class="buttons">
                <button type="submit" class="primary">{state.say(Ui::Add)}</button>
                {button(state, "", Ui::Cancel, cancel)}
            </div>
        </form>
    }
    .into_any()
}

/// Makes the signal of a press on Add, which is acted on once the engine has read the last key.
fn submission(values: Values, form: NodeRef<leptos::html::Form>) -> RwSignal<bool> {
    let state = values.state;
    let is_submitted = RwSignal::new(false);
    let show_first_fault = move || {
        let field = find(&form.try_get_untracked()??.into(), "[aria-invalid]")?;
        if let Ok(Some(folded)) = field.closest("details") {
            _ = folded.set_attribute("open", "");
        }
        field.focus().ok()
    };
    Effect::new(move || {
        if !is_submitted.get() || state.waiting.get() {
            return;
        }
        is_submitted.set(false);
        if values.status.read_untracked().is_finished {
            state.form_open.set(false);
        } else {
            values.marks_missing.set(true);
            request_animation_frame(move || _ = show_first_fault());
        }
    });
    is_submitted
}

fn group(state: State, title: Msg, fields: Vec<AnyView>) -> AnyView {
    view! { <fieldset><legend>{state.say(title)}</legend><div class="pairs">{fields}</div></fieldset> }
        .into_any()
}

fn folded(state: State, title: Entry, fields: Vec<AnyView>) -> AnyView {
    view! { <details><summary>{state.say(title)}</summary><div class="pairs">{fields}</div></details> }
        .into_any()
}

/// Draws fields that are in the form only while a condition holds.
fn only_if(is_shown: Signal<bool>, fields: Vec<AnyView>) -> AnyView {
    view! { <div class="some-fields" hidden=move || !is_shown.get()>{fields}</div> }.into_any()
}

fn hint(text: Signal<String>) -> AnyView {
    view! { <p class="hint">{text}</p> }.into_any()
}

fn issue(values: Values) -> Vec<AnyView> {
    vec![
        text(values, securities::ID.name(), None),
        text(values, securities::MATURITY.name(), None),
        text(values, securities::FACE.name(), None),
        text(values, securities::CURRENCY.name(), None),
    ]
}

fn coupon(values: Values) -> Vec<AnyView> {
    let kinds = vec![
        (securities::COUPON_RATE_PCT.name(), Entry::Fixed.into()),
        (securities::FLOATING_INDEX.name(), Entry::Floating.into()),
    ];
    let periods = [securities::COUPON_PERIOD_DAYS, securities::COUPONS_PER_YEAR];
    let floats = Signal::derive(move || values.floats());
    let is_fixed = Signal::derive(move || !values.floats());
    let rate = text(values, securities::COUPON_RATE_PCT.name(), None);
    vec![
        choice(values, Switch::COUPON, Entry::CouponKind.into(), kinds),
        only_if(is_fixed, vec![rate]),
        only_if(floats, floater(values)),
        either(values, Switch::PERIOD, Entry::Frequency.into(), &periods),
    ]
}

fn floater(values: Values) -> Vec<AnyView> {
    let state = values.state;
    let indices = vec![
        (KEY_RATE, BondForm::KeyRate.into()),
        (RUONIA, Entry::Ruonia.into()),
        ("", Entry::OtherIndex.into()),
    ];
    let rules = vec![
        (FixingRule::Average.cell_text(), Entry::Average.into()),
        (FixingRule::Compound.cell_text(), Entry::Compound.into()),
        (FixingRule::Advance.cell_text(), Entry::Advance.into()),
    ];
    let is_other = Signal::derive(move || values.get(Switch::INDEX).is_empty());
    let other_index = text(values, securities::FLOATING_INDEX.name(), None);
    let about_rate = Signal::derive(move || {
        state.words(if values.status.read().has_fixings {
            Entry::HasFixings
        } else {
            Entry::NoFixings
        })
    });
    let index_rate = BondForm::IndexRate.into();
    vec![
        choice(values, Switch::INDEX, Entry::Index.into(), indices),
        only_if(is_other, vec![other_index]),
        text(values, securities::MARGIN_PCT.name(), None),
        named_text(values, form_fields::INDEX_RATE, index_rate, None),
        hint(about_rate),
        choice(values, securities::FIXING.name(), Entry::Rule.into(), rules),
        text(
            values,
            securities::FIXING_LAG_DAYS.name(),
            Some(Entry::Usual),
        ),
        text(values, securities::FLOOR_PCT.name(), Some(Entry::Optional)),
        text(values, securities::CAP_PCT.name(), Some(Entry::Optional)),
    ]
}

fn price(values: Values) -> Vec<AnyView> {
    let asks_curve = Signal::derive(move || values.asks_curve());
    let curve = vec![
        named_text(
            values,
            form_fields::CURVE_RATE,
            BondForm::CurveRate.into(),
            None,
        ),
        hint(values.state.say(Entry::NoCurve)),
    ];
    let mut fields = vec![
        either(values, Switch::MEASURE, Ui::PricedFrom.into(), &MEASURES),
        text(values, securities::ISSUER_TYPE.name(), None),
    ];
    fields.extend(RATINGS.field(ratings::RATING).map(|field| {
        let example = Some(Entry::RatingForm);
        named_text(values, form_fields::RATING, field.into(), example)
    }));
    fields.push(only_if(asks_curve, curve));
    fields
}

fn amortisation(values: Values) -> Vec<AnyView> {
    let state = values.state;
    let repayment = move |index: usize| {
        let [date, percent] = form_fields::repayment(index);
        let numbered = |label: BondForm| {
            Msg::from(Entry::Numbered {
                label: label.into(),
                number: index + 1,
            })
        };
        vec![
            named_text(
                values,
                &date,
                numbered(BondForm::RepaymentDate),
                Some(Entry::DateForm),
            ),
            named_text(values, &percent, numbered(BondForm::Repaid), None),
        ]
    };
    let count = Memo::new(move |_| values.repayment_count());
    let rows = view! { <For each=move || 0..count.get() key=|index| *index children=repayment /> };
    vec![rows.into_any(), hint(state.say(Entry::RestAtMaturity))]
}

fn options(values: Values) -> Vec<AnyView> {
    vec![
        text(values, securities::PUT_DATE.name(), None),
        text(values, securities::PUT_PCT.name(), Some(Entry::AtPar)),
        text(values, securities::CALL_DATE.name(), None),
        text(values, securities::CALL_PCT.name(), Some(Entry::AtPar)),
    ]
}

fn other_terms(values: Values) -> Vec<AnyView> {
    vec![
        text(values, securities::ISSUE_DATE.name(), None),
        text(values, securities::DAY_COUNT.name(), None),
    ]
}
