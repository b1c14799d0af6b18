//! The pages of one answer of the exchange, which together need no warning that each is only a page.

use std::collections::BTreeMap;

use crate::diagnostics::Issue;
use crate::import::Note;
use crate::inputs::Source;
use crate::model::Text;
use crate::tables::schema::{ID, indices};

/// The rows from `first` to `last` of an answer, counted from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Page {
    first: u64,
    last: u64,
    total: u64,
}

/// What tells one answer's pages from another's.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Answer {
    total: u64,
    /// The security or index, if all the rows are about one.
    subject: Option<Text>,
}

fn page(issue: &Issue) -> Option<Page> {
    let &Note::OnePage { first, last, total } = issue.message.downcast()? else {
        return None;
    };
    Some(Page {
        first: first as u64,
        last: last as u64,
        total: total as u64,
    })
}

/// The one security or index of the sheets that come from the same file as `issue`.
fn subject(source: &Source, issue: &Issue) -> Option<Text> {
    let mut sheets = source.sheets.iter();
    let sheet = sheets.rfind(|sheet| issue.place.file.as_ref() == Some(&sheet.source))?;
    let name = |row| {
        sheet
            .cell(row, ID)
            .as_text()
            .or(sheet.cell(row, indices::INDEX).as_text())
    };
    let mut names = (0..sheet.len()).filter_map(name);
    let first = names.next()?;
    if names.all(|name| name == first) {
        Some(first.clone())
    } else {
        None
    }
}

/// Removes the warnings of each answer whose pages are all there.
pub fn drop_warnings_of_whole_answers(sources: &mut [Source]) {
    let answer = |source: &Source, issue: &Issue| {
        let total = page(issue)?.total;
        Some(Answer {
            total,
            subject: subject(source, issue),
        })
    };
    let mut pages_by_answer: BTreeMap<Answer, Vec<Page>> = BTreeMap::new();
    for source in sources.iter() {
        for issue in &source.issues {
            if let Some(answer) = answer(source, issue) {
                pages_by_answer
                    .entry(answer)
                    .or_default()
                    .extend(page(issue));
            }
        }
    }
    pages_by_answer.retain(|answer, pages| rows_from_start(pages) >= answer.total);
    for source in sources {
        let mut issues = std::mem::take(&mut source.issues);
        issues.retain(|issue| {
            answer(source, issue).is_none_or(|answer| !pages_by_answer.contains_key(&answer))
        });
        source.issues = issues;
    }
}

/// How many rows the pages cover before the first gap.
fn rows_from_start(pages: &mut [Page]) -> u64 {
    pages.sort();
    let mut covered = 0u64;
    for page in pages {
        if page.first <= covered.saturating_add(1) {
            covered = covered.max(page.last);
        }
    }
    covered
}
