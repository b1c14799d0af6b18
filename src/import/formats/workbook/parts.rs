//! Finding the parts of an xlsx or xlsb workbook.

use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashMap;

use crate::import::formats::archive::{self, Zip};
use crate::import::formats::xml::attribute;
use crate::import::{Note, Reading, Stop};

/// Visits each opening tag of an XML part. A part that is not there has none.
pub async fn visit_tags(
    zip: &mut Zip<'_>,
    path: &str,
    reading: &Reading<'_>,
    mut visit: impl FnMut(&BytesStart) -> Result<(), Stop>,
) -> Result<(), Stop> {
    let damaged = || reading.refuse(Note::Damaged);
    let Some(index) = archive::index_of(zip, path) else {
        return Ok(());
    };
    let part = zip.by_index(index).map_err(|_| damaged())?;
    let size = part.size() as usize;
    let mut reader = Reader::from_reader(BufReader::new(part));
    reader.config_mut().check_end_names = false;
    let mut buffer = Vec::new();
    for count in 0usize.. {
        if count.is_multiple_of(2048) {
            reading
                .pace
                .tick(reader.buffer_position() as usize, size)
                .await;
        }
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(|_| damaged())? {
            Event::Start(tag) | Event::Empty(tag) => visit(&tag)?,
            Event::Eof => break,
            _ => {}
        }
    }
    Ok(())
}

/// The path of each part that the workbook refers to, by the id of the reference.
pub async fn paths_by_id(
    zip: &mut Zip<'_>,
    workbook_part: &str,
    reading: &Reading<'_>,
) -> Result<FxHashMap<String, String>, Stop> {
    let mut paths = FxHashMap::default();
    let references = format!("xl/_rels/{workbook_part}.rels");
    visit_tags(zip, &references, reading, |tag| {
        if let Some(id) = attribute(tag, "Id")
            && let Some(target) = attribute(tag, "Target")
        {
            let within = target.trim_start_matches('/').trim_start_matches("xl/");
            paths.insert(id, format!("xl/{within}"));
        }
        Ok(())
    })
    .await?;
    Ok(paths)
}
