//! Positions of different dates in one case, as when two months' reports are loaded together.

use crate::diagnostics::Issue;
use crate::import::Note;
use crate::inputs::Source;
use crate::inputs::words::Run;
use crate::model::Date;

/// The dates that a source says its positions are of, each with the note that says so.
fn dates(source: &Source) -> impl Iterator<Item = (Date, &Issue)> {
    source
        .issues
        .iter()
        .filter_map(|issue| match issue.message.downcast() {
            Some(&Note::PositionsDate { date }) => Some((date, issue)),
            _ => None,
        })
}

/// Warns if a new source has positions of another date than the case's first, since they add up.
pub fn warn_of_other_date(source: &mut Source, earlier: &[Source]) {
    let Some((first, _)) = earlier.iter().chain([&*source]).flat_map(dates).next() else {
        return;
    };
    let warning = dates(source)
        .find(|&(date, _)| date != first)
        .map(|(date, note)| {
            Issue::warning(Run::PositionsOfTwoDates { date, first }).at(note.place.clone())
        });
    source.issues.extend(warning);
}
