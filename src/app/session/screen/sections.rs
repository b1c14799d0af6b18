//! A view's blocks as the page takes them: finished HTML, and the controls between it.

use crate::app::session::protocol::{Section, Selector, Slider, Tick, TypedCell};
use crate::diagnostics::{Lang, Show};
use crate::document::{Block, Control};
use crate::export::html::{Html, Medium};

/// Makes one section of each block, so that the page redraws only those that changed.
pub fn sections(blocks: &[Block], lang: Lang) -> Vec<Section> {
    blocks.iter().map(|block| section(block, lang)).collect()
}

fn section(block: &Block, lang: Lang) -> Section {
    if let Block::Control(control) = block {
        return control_section(control, lang);
    }
    let mut html = Html::new(lang, Medium::Screen);
    html.blocks(std::slice::from_ref(block));
    Section::Html(html.out)
}

fn control_section(control: &Control, lang: Lang) -> Section {
    match control {
        Control::Slider {
            name,
            label,
            least,
            most,
            step,
            value,
            caption,
        } => Section::Slider(Slider {
            name: name.to_string(),
            label: label.words(lang),
            least: *least,
            most: *most,
            step: *step,
            value: *value,
            caption: caption.show(lang),
        }),
        Control::Select {
            name,
            label,
            options,
            chosen,
        } => Section::Select(Selector {
            name: name.to_string(),
            label: label.words(lang),
            options: options.iter().map(|option| option.show(lang)).collect(),
            chosen: *chosen,
        }),
        Control::Tick {
            label,
            table,
            row,
            ticked,
        } => Section::Tick(Tick {
            label: label.words(lang),
            table: table.to_string(),
            row: row
                .iter()
                .map(|(column, text)| TypedCell::new(column, text))
                .collect(),
            ticked: *ticked,
        }),
    }
}
