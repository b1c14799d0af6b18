//! Appendix 1: a value that is taken from another security.

use super::words::ActionStep;
use crate::diagnostics::{Issue, Trace};
use crate::methods::fair_value::FairValue;
use crate::methods::nav::clauses::APPENDIX_1;
use crate::methods::nav::inputs::NamedSecurity;
use crate::methods::nav::prices;
use crate::methods::nav::valuer::Valuer;
use crate::model::{Level, Security};

/// A longer chain of securities that each take the next one's value is a loop.
const LONGEST_CHAIN: usize = 8;

/// Values the security that a cell names, for `taker`. The result is never better than Level 2.
pub fn value(
    valuer: &Valuer,
    taker: &Security,
    named: &NamedSecurity,
    depth: usize,
    trace: &mut Trace,
) -> Result<FairValue, Issue> {
    let other = named.find(&valuer.case)?;
    let id = other.id.clone();
    if depth >= LONGEST_CHAIN || other.id == taker.id {
        return Err(Issue::error(ActionStep::Loop { id }).at(named.cell.clone()));
    }
    if other.currency != taker.currency {
        return Err(Issue::error(ActionStep::CurrenciesDiffer { id }).at(named.cell.clone()));
    }

    trace.heading(ActionStep::ValueOf { id: id.clone() });
    let outcome = trace.of_another_security(|trace| {
        other.readable()?;
        trace.raise_once(other.warnings());
        prices::value(valuer, other, depth + 1, trace)
    });
    let mut value = match outcome {
        Ok(valuation) => valuation.value,
        // Only the first security of a chain says whose value it was waiting for.
        Err(issue) if depth > 0 => return Err(issue),
        Err(issue) => {
            return Err(issue.reworded(|why| ActionStep::OtherUnvalued { id, why }.into()));
        }
    };

    trace.heading(ActionStep::ValueOf {
        id: taker.id.clone(),
    });
    if value.level == Level::One {
        trace.reading(APPENDIX_1, ActionStep::LevelTwo);
        value.level = Level::Two;
    }
    Ok(value)
}
