//! Every word of the product, in English and Russian.
//!
//! The compiler checks completeness: [`catalogue!`] matches on every variant of an enum, and both of a
//! variant's sentences must use every one of its fields.

mod analytics;
pub mod common;
pub mod compare;
pub mod explain;
mod input;
mod model;
pub mod nav;
pub mod ncc;
pub mod nsd;
pub mod page;
mod schedule;
mod show;
pub mod stress;
pub mod working;

pub use show::{Show, fixed, plain};

/// Gives words to an enum of steps or errors. A variant's code is the prefix and its name in snake
/// case, and codes are public: renaming a variant that becomes a diagnostic breaks callers.
macro_rules! catalogue {
    ($type:ty, $prefix:literal { $($variant:ident $({ $($field:ident),* })? => $en:literal, $ru:literal;)* }) => {
        impl $crate::model::Message for $type {
            fn code(&self) -> String {
                $crate::text::code($prefix, match self { $(Self::$variant { .. } => stringify!($variant),)* })
            }

            fn words(&self, lang: $crate::model::Lang) -> String {
                match self {$(
                    Self::$variant $({ $($field),* })? => $crate::text::sentence!(lang, $en, $ru $($(, $field)*)?),
                )*}
            }
        }
    };
}

/// Declares an enum of labels together with its words, for the report and the page.
macro_rules! phrases {
    ($(#[$doc:meta])* $name:ident, $prefix:literal {
        $($variant:ident $({ $($field:ident: $type:ty),* })? => $en:literal, $ru:literal;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub enum $name {
            $($variant $({ $($field: $type),* })?,)*
        }

        $crate::text::catalogue!($name, $prefix { $($variant $({ $($field),* })? => $en, $ru;)* });
    };
}

macro_rules! sentence {
    ($lang:ident, $en:literal, $ru:literal) => {
        String::from($lang.pick($en, $ru))
    };
    ($lang:ident, $en:literal, $ru:literal $(, $field:ident)+) => {{
        const {
            $(assert!($crate::text::mentions($en, stringify!($field)) && $crate::text::mentions($ru, stringify!($field)));)+
            assert!($crate::text::placeholders($en) == $crate::text::placeholders($ru));
        }
        $crate::text::fill($lang, $lang.pick($en, $ru), &[$((stringify!($field), $field as &dyn $crate::text::Show)),+])
    }};
}

pub(crate) use {catalogue, phrases, sentence};

pub fn code(prefix: &str, variant: &str) -> String {
    let mut code = format!("{prefix}.");
    for (place, letter) in variant.char_indices() {
        if letter.is_uppercase() && place > 0 {
            code.push('_');
        }
        code.push(letter.to_ascii_lowercase());
    }
    code
}

/// Replaces each `{name}` in one pass, so that braces in a user's text stay as they are.
pub fn fill(lang: crate::model::Lang, template: &str, fields: &[(&str, &dyn Show)]) -> String {
    let mut parts = template.split('{');
    let mut text = String::from(parts.next().unwrap_or_default());
    for (name, rest) in parts.filter_map(|part| part.split_once('}')) {
        text.extend(fields.iter().find(|(field, _)| *field == name).map(|(_, value)| value.show(lang)));
        // An abbreviation's own full stop ends the sentence.
        text.push_str(if text.ends_with('.') { rest.strip_prefix('.').unwrap_or(rest) } else { rest });
    }
    text
}

/// Whether `template` holds `{name}`.
pub const fn mentions(template: &str, name: &str) -> bool {
    let (template, name) = (template.as_bytes(), name.as_bytes());
    let mut start = 0;
    while start + name.len() + 1 < template.len() {
        let mut same = 0;
        while template[start] == b'{' && same < name.len() && template[start + 1 + same] == name[same] {
            same += 1;
        }
        if same == name.len() && template[start + 1 + same] == b'}' {
            return true;
        }
        start += 1;
    }
    false
}

pub const fn placeholders(template: &str) -> usize {
    let (mut place, mut count) = (0, 0);
    while place < template.len() {
        count += (template.as_bytes()[place] == b'{') as usize;
        place += 1;
    }
    count
}
