//! What a vendor's screen of bonds leaves out, or says in its own way.

use super::blocks::Block;
use super::header::{self, Fit};
use super::{Note, Reading};
use crate::diagnostics::Issue;
use crate::math::decimal;
use crate::model::security::{BondType, ROUBLE};
use crate::tables::schema::securities::{
    BOND_TYPE, COUPON_PERIOD_DAYS, COUPON_RATE_PCT, COUPONS_PER_YEAR, CURRENCY, FACE, ID,
    NEXT_COUPON,
};
use crate::tables::schema::{SECURITIES, quotes};
use crate::tables::{Cell, Remark, Sheet};

/// The face of nearly every rouble bond.
const USUAL_FACE: f64 = 1000.0;
/// How far a face from a rounded rate and periods of 30, 91 or 182 days may be from the true one.
const FACE_TOLERANCE: f64 = 0.03;
/// T-Invest's flags, of which the first that is set gives the type.
const TYPE_FLAGS: [(&str, BondType); 2] = [
    ("floatingCouponFlag", BondType::Floating),
    ("amortizationFlag", BondType::Amortising),
];

/// Fills in a vendor's sheet. Returns a sheet of the faces that had to be assumed, if any.
pub fn complete(
    block: &Block,
    fit: &Fit,
    sheet: &mut Sheet,
    reading: &mut Reading,
) -> Option<Sheet> {
    if fit
        .column(quotes::CLOSE)
        .is_some_and(|close| block.find("Indicative") == Some(close.index))
    {
        reading.remark(Issue::warning(Note::IndicativePrices).at(block.header_place()));
    }
    if fit.table != &SECURITIES || !header::is_screen(&block.header) {
        return None;
    }
    add_types_from_flags(block, sheet);
    if fit.has(FACE) || !fit.has(ID) {
        return None;
    }
    let faces = assumed_faces(sheet);
    if faces.is_empty() {
        return None;
    }
    let count = faces.len();
    reading.remark(Issue::warning(Note::FaceAssumed { count }).at(block.header_place()));
    Some(faces)
}

fn add_types_from_flags(block: &Block, sheet: &mut Sheet) {
    let Some(type_field) = SECURITIES.field(BOND_TYPE) else {
        return;
    };
    for index in 0..sheet.len() {
        let line = sheet.row_place(index).row;
        let Some(row) = line.and_then(|line| block.grid.row_numbered(line)) else {
            continue;
        };
        let is_set = |flag| {
            block
                .find(flag)
                .is_some_and(|column| block.grid.cell(row, column) == "true")
        };
        if let Some(&(_, bond_type)) = TYPE_FLAGS.iter().find(|(flag, _)| is_set(flag)) {
            sheet.add_column(type_field, &Cell::Empty);
            sheet.set_cell(index, BOND_TYPE, Cell::from_choice(bond_type));
        }
    }
}

/// The faces are a sheet of their own, marked so that the user's rows prevail over it.
fn assumed_faces(screen: &Sheet) -> Sheet {
    let mut faces = Sheet::new(&SECURITIES, &screen.source, &[ID.untyped(), FACE.untyped()]);
    faces.remarks.push(Remark::Archive);
    for row in 0..screen.len() {
        let id = screen.cell(row, ID);
        if !id.is_empty()
            && let Some(face) = assumed_face(screen, row)
        {
            let line = screen.row_place(row).row.unwrap_or_default();
            faces.push(line, [id.clone(), Cell::Number(face)]);
        }
    }
    faces
}

fn assumed_face(screen: &Sheet, row: usize) -> Option<f64> {
    if let Some(face) = face_from_coupon(screen, row) {
        let is_usual = (face / USUAL_FACE - 1.0).abs() <= FACE_TOLERANCE;
        return Some(if is_usual {
            USUAL_FACE
        } else {
            decimal::round(face, 2)
        });
    }
    let currency = screen.cell(row, CURRENCY);
    if currency.is_empty() || currency.as_text().is_some_and(|code| &**code == ROUBLE) {
        return Some(USUAL_FACE);
    }
    None
}

fn face_from_coupon(screen: &Sheet, row: usize) -> Option<f64> {
    let positive = |column| {
        screen
            .cell(row, column)
            .as_number()
            .filter(|&number| number > 0.0)
    };
    let years = match positive(COUPON_PERIOD_DAYS) {
        Some(days) => days / 365.0,
        None => 1.0 / positive(COUPONS_PER_YEAR)?,
    };
    let face = 100.0 * positive(NEXT_COUPON)? / positive(COUPON_RATE_PCT)? / years;
    Some(face).filter(|face| face.is_finite())
}
