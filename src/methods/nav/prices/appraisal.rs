//! Appendix 1 §3 and §3.2: an appraiser's report.

use super::bond::BondOnDate;
use super::words::PriceStep;
use crate::diagnostics::{Clause, Issue, Severity, Trace};
use crate::math::dates::add_months;
use crate::methods::nav::clauses::appendix_1;
use crate::methods::nav::explain::words::{Answer, Question};
use crate::methods::nav::inputs::outside_prices::{OutsidePrice, Provider};
use crate::methods::nav::inputs::securities::is_sovereign_eurobond;
use crate::methods::nav::valuation::{Grounds, Price, Source, Valuation};
use crate::methods::nav::valuer::Valuer;
use crate::model::{Level, Security};

pub struct Appraisal<'a> {
    pub price: Price,
    pub grounds: Grounds,
    pub row: &'a OutsidePrice,
}

impl Appraisal<'_> {
    /// Values a bond at the report's price, on today's face and accrued interest.
    pub fn bond_value(
        &self,
        valuer: &Valuer,
        bond: &BondOnDate,
        trace: &mut Trace,
    ) -> Result<Valuation, Issue> {
        let price = self.price_for_today(valuer, bond, trace);
        bond.valued_at(price, self.grounds, trace)
    }

    /// Turns an earlier day's money into a clean price, since coupons and face may have been paid.
    fn price_for_today(&self, valuer: &Valuer, bond: &BondOnDate, trace: &mut Trace) -> Price {
        let date = self.row.date;
        let Price::Whole(value) = self.price else {
            return self.price;
        };
        if date == valuer.date || self.price.is_zero() || bond.face().is_none() {
            return self.price;
        }
        let on_report_date = BondOnDate::new(valuer, bond.security, date, &mut Trace::off());
        let Some(price) = on_report_date
            .ok()
            .and_then(|then| then.clean_from_dirty(value))
        else {
            let warning = Issue::warning(PriceStep::AppraisalNotRestated { date });
            trace.raise(warning.at(self.row.place.whole_row()));
            return self.price;
        };
        trace.reading(
            self.grounds.rule,
            PriceStep::AppraisalRestated { date, price },
        );
        Price::Clean(price)
    }
}

fn rule(security: &Security) -> Clause {
    if is_sovereign_eurobond(security) {
        appendix_1("3(b)")
    } else if security.is_bond() {
        appendix_1("3.2")
    } else {
        appendix_1("3")
    }
}

/// Takes the latest appraiser's report, if it is recent enough.
pub fn valid_report<'a>(
    valuer: &'a Valuer,
    security: &Security,
    trace: &mut Trace,
) -> Result<Option<Appraisal<'a>>, Issue> {
    trace.heading(PriceStep::Appraisal);
    let rule = rule(security);
    let rows = valuer.tables.outside_prices.rows_of(&security.id)?;
    let latest = rows
        .iter()
        .filter(|row| row.provider == Provider::Appraiser && row.date <= valuer.date)
        .max_by_key(|row| row.date);
    let Some(row) = latest else {
        trace.test(rule, false, PriceStep::NoAppraisal);
        return Ok(None);
    };

    let date = row.date;
    let earliest = add_months(valuer.date, -(valuer.params.appraisal_months as i32));
    if !trace.test(
        rule,
        date >= earliest,
        PriceStep::AppraisalAge { date, earliest },
    ) {
        return Ok(None);
    }
    trace.decide(Question::Appraisal, Answer::Appraised);

    let price = row.price()?;
    match price {
        Price::Clean(price) => trace.step(rule, PriceStep::AppraisedClean { price }),
        Price::Whole(value) => trace.step(rule, PriceStep::AppraisedWhole { value }),
    }
    if price.is_zero() {
        trace.raise(Issue::warning(PriceStep::ZeroAppraisal).at(row.place.whole_row()));
    }
    let grounds = Grounds {
        source: Source::Appraiser,
        rule,
        level: Level::Three,
    };
    Ok(Some(Appraisal {
        price,
        grounds,
        row,
    }))
}

/// Warns that a report is used only because a model, which ranks above it, is missing data.
pub fn warn_that_model_lacks_data(missing: Issue, trace: &mut Trace) {
    let warning = missing
        .with_severity(Severity::Warning)
        .reworded(|why| PriceStep::ModelPassedOver { why }.into());
    trace.raise(warning);
}
