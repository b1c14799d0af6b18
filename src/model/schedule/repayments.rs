//! Repayments before maturity, joined to coupons that come from the terms.

use super::draft::DraftFlow;
use super::resolve::KOPECK_TOLERANCE;
use super::{CONVENTIONS, Note, from_terms, sum_of_repayments};
use crate::diagnostics::{Issue, Trace};
use crate::model::security::{BondType, Terms};
use crate::model::{Date, Money, Percent, Security};

/// Whether the flows table has only repayments, of a bond whose terms give its coupons.
pub fn complete_the_terms(security: &Security) -> bool {
    let terms = &security.terms;
    let has_coupons = terms.coupon_rate > Some(Percent::ZERO) || terms.floating_index.is_some();
    has_coupons
        && !terms.perpetual
        && !security.has_listed_coupons()
        && security.flows.iter().any(|row| row.principal.is_some())
}

/// Drafts the coupons from the terms, and adds the listed repayments.
///
/// Whatever part of the face they leave is repaid at maturity.
pub fn draft(
    security: &Security,
    terms: &Terms,
    date: Date,
    trace: &mut Trace,
) -> Result<Vec<DraftFlow>, Issue> {
    let listed = security.flows.iter();
    let mut repayments: Vec<DraftFlow> = listed
        .filter_map(|row| Some(DraftFlow::repayment(row.date, row.principal?)))
        .collect();
    let count = repayments.len();
    let last = repayments.last().map_or(date, |flow| flow.date);
    let maturity = terms.maturity.unwrap_or(last);
    if last > maturity {
        return Err(Issue::error(Note::RepaidAfterMaturity { last, maturity }));
    }
    if last < maturity {
        let left = face_left(security, &repayments)?;
        trace.step(CONVENTIONS, Note::RestAtMaturity { left, maturity });
        repayments.push(DraftFlow::repayment(maturity, left.0));
    }

    let of_coupons = Terms {
        maturity: Some(maturity),
        face: Some(Money::ZERO),
        bond_type: type_of_coupons(terms.bond_type),
        ..terms.clone()
    };
    let mut flows = from_terms::draft(&of_coupons, date, trace)?;
    for repayment in repayments {
        match flows.binary_search_by_key(&repayment.date, |flow| flow.date) {
            Ok(index) => flows[index].principal = repayment.principal,
            Err(index) => flows.insert(index, repayment),
        }
    }
    trace.step(CONVENTIONS, Note::WithRepayments { count });
    Ok(flows)
}

/// The type by which the coupons are drafted, once the repayments are known.
fn type_of_coupons(bond_type: BondType) -> BondType {
    match bond_type {
        BondType::Amortising | BondType::Mortgage => BondType::Fixed,
        BondType::Fixed | BondType::Floating | BondType::Linker => bond_type,
    }
}

/// The part of the face that the listed repayments do not repay.
fn face_left(security: &Security, repayments: &[DraftFlow]) -> Result<Money, Issue> {
    let face = security.terms.face.ok_or(Issue::error(Note::NoPrincipal))?;
    let as_of = security.date_of_face().unwrap_or(Date::MIN);
    let later = repayments.iter().filter(|flow| flow.date > as_of);
    let repaid = Money(sum_of_repayments(later.map(|flow| flow.principal)));
    if face - repaid < Money(KOPECK_TOLERANCE).min(face / 1e6) {
        return Err(Issue::error(Note::RepaidBeforeMaturity { repaid, face }));
    }
    Ok(Money(sum_of_repayments([face.0, -repaid.0].into_iter())))
}

/// A board's face on its trading day, if that is not the later one and holds on `date`.
pub fn trading_day_face(security: &Security, date: Date) -> Option<Money> {
    let row = security.board_row()?;
    let is_before_change = row.face != row.settlement_face && date < row.accrued_date?;
    if is_before_change && security.terms.face == row.settlement_face {
        row.face
    } else {
        None
    }
}

/// Gives a board's bond its trading day's face, for a date before the row's settlement.
///
/// The difference is repaid with the coupon that falls between the two days. With no such coupon
/// the face is indexed.
pub fn apply_trading_day_face(
    flows: &mut [DraftFlow],
    security: &Security,
    date: Date,
    trace: &mut Trace,
) {
    let (Some(face), Some(later), Some(settlement)) = (
        trading_day_face(security, date),
        security.terms.face,
        security.date_of_face(),
    ) else {
        return;
    };
    let step = Note::FaceChanges {
        face,
        later,
        settlement,
    };
    trace.step(CONVENTIONS, step);
    let is_repaid = face > later && security.terms.bond_type != BondType::Linker;
    let between = flows.iter_mut().rfind(|flow| flow.date <= settlement);
    if is_repaid && let Some(flow) = between {
        flow.principal = sum_of_repayments([flow.principal, face.0, -later.0].into_iter());
    } else if let Some(last) = flows.last_mut() {
        last.principal = face.0;
    }
}
