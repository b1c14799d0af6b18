//! Appendix 2: a group IV spread that an expert has set.

use super::index_spread;
use super::spread::{CreditSpread, rounded};
use super::words::ModelStep;
use crate::diagnostics::{Issue, Trace};
use crate::math::dates::{add_months, next_quarter_end};
use crate::methods::nav::clauses::APPENDIX_2;
use crate::methods::nav::explain::words::Answer;
use crate::methods::nav::inputs::expert_spreads::{self, ExpertSpread};
use crate::methods::nav::valuer::Valuer;
use crate::model::Security;

/// Takes the expert's spread for the day, or else carries the latest one forward.
pub fn spread(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<CreditSpread>, Issue> {
    let rows = valuer.tables.expert_spreads.rows_of(&bond.id)?;
    let latest = rows
        .iter()
        .filter(|row| row.date <= valuer.date)
        .max_by_key(|row| row.date);
    let Some(expert) = latest else {
        trace.test(APPENDIX_2, false, ModelStep::NoExpertSpread);
        return Ok(None);
    };
    let ExpertSpread { date, spread, .. } = *expert;
    trace.test(APPENDIX_2, true, ModelStep::ExpertSpread { date, spread });
    if date < valuer.date {
        return carried_forward(valuer, expert, trace).map(Some);
    }
    Ok(Some(CreditSpread {
        spread,
        rule: APPENDIX_2,
        origin: Answer::ExpertSpread,
        evidence: None,
    }))
}

/// Adds to today's spread of group III the gap that the expert's spread had over it.
fn carried_forward(
    valuer: &Valuer,
    expert: &ExpertSpread,
    trace: &mut Trace,
) -> Result<CreditSpread, Issue> {
    let date = expert.date;
    let quarter_end = add_months(next_quarter_end(valuer.date), -3);
    if date < quarter_end {
        let warning = Issue::warning(ModelStep::ExpertSpreadIsOld { date, quarter_end });
        trace.raise(warning.at(expert.place.cell(expert_spreads::DATE)));
    }

    let then = match expert.group_three {
        Some(stated) => stated,
        None => index_spread::group_three(valuer, date, trace)?.spread,
    };
    let group_three = index_spread::group_three(valuer, valuer.date, trace)?;
    let now = group_three.spread;
    let spread = rounded(now + expert.spread - then);
    trace.step(APPENDIX_2, ModelStep::ExpertGap { date, then, now });
    trace.formula(
        r"S_{IV} = #0 + (#1 − #2) = #3",
        &[now, expert.spread, then, spread].map(Into::into),
    );
    Ok(CreditSpread {
        spread,
        origin: Answer::ExpertSpread,
        ..group_three
    })
}
