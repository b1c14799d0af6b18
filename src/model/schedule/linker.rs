//! A linker: a fixed bond on the day's indexed face, whose payments are real until inflation is assumed.

use super::draft::DraftFlow;
use super::repayments::trading_day_face;
use super::{CONVENTIONS, Payment, Schedule};
use crate::diagnostics::{Column, Issue, Table, Trace, Value, phrases};
use crate::model::security::FaceSource;
use crate::model::{Date, Money, Rate, Security, days_between, table_names};

/// The face that rouble linkers are issued at. Indexation moves it from the first day.
const INITIAL_FACE: Money = Money(1000.0);

/// An exchange's face serves for this many days around its own, which covers settlement.
const FRESH_DAYS: i32 = 7;

/// Whether the face grows with prices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Indexation {
    None,
    /// It does, at a rate that nobody has given.
    Unknown,
    Assumed(Rate),
}

phrases!(LinkerNote {
    Indexed { inflation: Rate } => "The face is taken to grow by {inflation} a year, as the setting says. Each real payment is multiplied by (1 + inflation)^(days / 365).",
        "По настройке номинал растёт на {inflation} в год. Каждая реальная выплата умножена на (1 + инфляция)^(дни / 365).";
    Real => "This is a linker. Its payments are counted on the day’s indexed face, so its yield is real.",
        "Номинал облигации индексируется. Выплаты рассчитаны от номинала на дату расчёта, поэтому доходность реальная.";
    Payments => "Indexed payments", "Индексированные выплаты";
    PaymentDate => "Date", "Дата";
    RealPayment => "On the day’s face", "От текущего номинала";
    Growth => "Growth of the face", "Рост номинала";
    IndexedPayment => "Indexed", "С индексацией";
    NeedsInflation = "linker.needs_inflation" => "A linker’s payments are real, and cannot be discounted on a nominal curve. For a spread, a model price or a stress price, set the expected inflation (linker.inflation_pct).",
        "Выплаты линкера реальные, и дисконтировать их по номинальной кривой нельзя. Для расчёта спреда, модельной или стрессовой цены задайте ожидаемую инфляцию (linker.inflation_pct).";
    FaceOfAnotherDay { face: Money, date: Date } = "linker.face_of_another_day" => "The face, {face}, is the exchange’s on the day of its file, and every amount of money depends on it. Give the indexed face of {date}, or load that day’s quotes.",
        "Номинал {face} взят из файла биржи на дату его выгрузки, а от него зависят все суммы. Укажите индексированный номинал на {date} или загрузите котировки за этот день.";
    FaceNotIndexed { face: Money } = "linker.face_not_indexed" => "The face is {face}, as at issue. A linker needs the indexed face of the valuation date, or every amount of money is too small.",
        "Номинал равен {face}, как при размещении. Для линкера нужен индексированный номинал на дату оценки, иначе все суммы занижены.";
});

/// Restates a linker's payments to come on the day's face.
///
/// The exchange states coupons on the face of their own dates, and a schedule on that of the day when
/// it was downloaded.
pub fn restate(draft: &mut [DraftFlow], security: &Security, date: Date, trace: &mut Trace) {
    let paid = draft.partition_point(|flow| flow.date <= date);
    let to_come = &mut draft[paid..];
    let listed_face = Money(to_come.iter().map(|flow| flow.principal).sum());
    let face = match security.terms.face_source {
        FaceSource::OwnFlows => listed_face,
        FaceSource::OwnTerms => security.terms.face.unwrap_or(listed_face),
        FaceSource::Exchange => exchange_face(security, listed_face, date, trace),
    };
    if face == INITIAL_FACE {
        trace.warn(LinkerNote::FaceNotIndexed { face });
    }
    let is_restated = face != listed_face && listed_face > Money::ZERO;
    for flow in to_come {
        if flow.rate.is_some() {
            flow.coupon = None;
        }
        if is_restated {
            flow.principal = face.0 * (flow.principal / listed_face.0);
            flow.coupon = flow.coupon.map(|coupon| coupon * (face / listed_face));
        }
    }
}

/// The exchange's face for the day. If it has none, its face of another day, with a warning.
fn exchange_face(security: &Security, listed: Money, date: Date, trace: &mut Trace) -> Money {
    let quoted = security.published_face(date);
    let face = quoted
        .or(trading_day_face(security, date))
        .or(security.terms.face)
        .unwrap_or(listed);
    let is_near = |day| days_between(day, date).abs() <= FRESH_DAYS;
    if quoted.is_none() && !security.date_of_face().is_some_and(is_near) {
        let warning = Issue::warning(LinkerNote::FaceOfAnotherDay { face, date });
        trace.raise(warning.needs(table_names::QUOTES));
    }
    face
}

impl Schedule {
    pub fn is_linker(&self) -> bool {
        self.indexation != Indexation::None
    }

    /// Lets a linker's face grow at this rate. Any other bond is left as it is.
    pub fn with_inflation(mut self, inflation: Option<Rate>) -> Self {
        if let Some(inflation) = inflation
            && self.is_linker()
        {
            self.indexation = Indexation::Assumed(inflation);
        }
        self
    }

    /// Turns real payments into money of their own dates.
    pub(super) fn indexed(
        &self,
        real: Vec<Payment>,
        date: Date,
        trace: &mut Trace,
    ) -> Result<Vec<Payment>, Issue> {
        let inflation = match self.indexation {
            Indexation::None => return Ok(real),
            Indexation::Unknown => return Err(Issue::missing(LinkerNote::NeedsInflation)),
            Indexation::Assumed(inflation) => inflation,
        };
        let growth_to = |day| {
            let years = f64::from(days_between(date, day)) / 365.0;
            libm::exp(inflation.continuous() * years)
        };
        trace.reading(CONVENTIONS, LinkerNote::Indexed { inflation });
        trace.table(|| indexation_table(&real, growth_to));
        let index = |payment: &Payment| Payment {
            date: payment.date,
            coupon: payment.coupon * growth_to(payment.date),
            principal: payment.principal * growth_to(payment.date),
        };
        Ok(real.iter().map(index).collect())
    }
}

fn indexation_table(real: &[Payment], growth_to: impl Fn(Date) -> f64) -> Table {
    let row = |payment: &Payment| {
        let amount = Money(payment.amount());
        let growth = growth_to(payment.date);
        vec![
            payment.date.into(),
            amount.into(),
            Value::Number(growth, 6),
            (amount * growth).into(),
        ]
    };
    Table {
        title: LinkerNote::Payments.into(),
        columns: vec![
            Column::new("date", LinkerNote::PaymentDate),
            Column::new("real_payment", LinkerNote::RealPayment),
            Column::new("growth", LinkerNote::Growth),
            Column::new("payment", LinkerNote::IndexedPayment),
        ],
        rows: real.iter().map(row).collect(),
    }
}
