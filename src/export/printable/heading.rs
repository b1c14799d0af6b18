//! The top of the report: its title, whose it is, and the footer of every page.

use super::words::Paper;
use crate::diagnostics::{Message, Show};
use crate::export::html::{Html, escape, put};
use crate::export::{Evaluation, provenance};
use crate::inputs::settings::{ReportKey, ReportParams};
use crate::model::settings::Parameters;

const STYLE: &str = concat!(
    include_str!("../../../www/document.css"),
    include_str!("../../../www/report.css")
);
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
/// The footer has room for so many letters of the entity's name.
const FOOTER_LETTERS: usize = 60;

pub fn write(html: &mut Html, evaluation: &Evaluation) {
    let names = ReportParams::read(&evaluation.inputs.settings).unwrap_or_default();
    open_page(html, &evaluation.title(), &names.entity);
    put!(
        html.out,
        r#"<p class="kind">{}</p>"#,
        html.escaped(&Paper::Kind)
    );
    html.element("h1", &evaluation.method);

    html.out.push_str(r#"<dl class="sign-off">"#);
    let blank = "";
    let fields: [(&dyn Show, &dyn Show); 6] = [
        (&ReportKey::entity, &names.entity),
        (&Paper::ValuationDate, &evaluation.date),
        (&ReportKey::preparer, &names.preparer),
        (&Paper::Signature, &blank),
        (&ReportKey::reviewer, &names.reviewer),
        (&Paper::Signature, &blank),
    ];
    for (label, value) in fields {
        html.element("dt", label);
        html.element("dd", value);
    }
    html.out.push_str("</dl>");
    put!(
        html.out,
        r#"<p class="small">{}</p>"#,
        html.escaped(&provenance::VERSION)
    );
    if let Some(note) = evaluation.inputs.sample_note() {
        put!(
            html.out,
            r#"<p class="remark warning">{}</p>"#,
            html.escaped(&note.message)
        );
    }
}

fn open_page(html: &mut Html, title: &str, entity: &str) {
    let mut footer: String = entity.chars().take(FOOTER_LETTERS).collect();
    if !footer.is_empty() {
        footer.push_str(if footer == entity { " · " } else { "… · " });
    }
    let footer = css_string(&(footer + title));
    let page = css_string(&Paper::Page.words(html.lang));
    let title = escape(title);
    let lang = html.lang.pick("en", "ru");
    let out = &mut html.out;
    put!(
        out,
        r#"<!doctype html><html lang="{lang}"><head><meta charset="utf-8">"#
    );
    out.push_str(r#"<meta name="viewport" content="width=device-width">"#);
    out.push_str(r#"<meta name="generator" content="Fairbond">"#);
    put!(
        out,
        r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#
    );
    put!(out, "<title>{title}</title><style>{STYLE}@page {{ ");
    put!(out, "@bottom-left {{ content: {footer}; }} ");
    put!(
        out,
        r#"@bottom-right {{ content: {page} " " counter(page) " / " counter(pages); }} }}"#
    );
    out.push_str(r#"</style></head><body><main class="fairbond">"#);
}

/// Quotes text for a stylesheet. All but letters and digits are escaped, so that it stays text.
fn css_string(text: &str) -> String {
    let mut quoted = String::from('"');
    for letter in text.chars() {
        if letter.is_alphanumeric() {
            quoted.push(letter);
        } else {
            put!(quoted, "\\{:x} ", u32::from(letter));
        }
    }
    quoted + "\""
}
