//! The macros that give a message its words in English and Russian.
//!
//! The compiler checks completeness: `catalogue!` matches on every variant of an enum, and both of a
//! variant's sentences must use every one of its fields.
//!
//! `{count}` is a field. `{count|bond|bonds}` and `{count|облигация|облигации|облигаций}` are the
//! word that agrees with it, without the number.

use super::plural::agreeing_form;
use super::{Lang, Show};

/// Gives words to an enum of steps or errors.
///
/// A variant that can become a diagnostic has its code written after it, as in
/// `Stale { days } = "curve.stale" => "…", "…";`. Codes are public, and never change.
macro_rules! catalogue {
    ($type:ty {
        $($variant:ident $({ $($field:ident),* })? $(= $code:literal)? => $en:literal, $ru:literal;)*
    }) => {
        impl $crate::diagnostics::Message for $type {
            fn words(&self, lang: $crate::diagnostics::Lang) -> String {
                match self {$(
                    Self::$variant $({ $($field),* })? => {
                        $crate::diagnostics::wording::sentence!(lang, $en, $ru $($(, $field)*)?)
                    }
                )*}
            }

            fn code(&self) -> Option<&str> {
                match self {
                    $(Self::$variant { .. } => $crate::diagnostics::wording::code!($($code)?),)*
                }
            }

            fn variant(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => stringify!($variant),)*
                }
            }
        }
    };
}

/// Declares an enum of messages together with its words.
macro_rules! phrases {
    ($(#[$doc:meta])* $name:ident {
        $($variant:ident $({ $($field:ident: $type:ty),* })? $(= $code:literal)? => $en:literal, $ru:literal;)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub enum $name {
            $($variant $({ $($field: $type),* })?,)*
        }

        $crate::diagnostics::catalogue!($name {
            $($variant $({ $($field),* })? $(= $code)? => $en, $ru;)*
        });
    };
}

macro_rules! code {
    () => {
        None
    };
    ($code:literal) => {
        Some($code)
    };
}

macro_rules! sentence {
    ($lang:ident, $en:literal, $ru:literal) => {
        String::from($lang.pick($en, $ru))
    };
    ($lang:ident, $en:literal, $ru:literal $(, $field:ident)+) => {{
        const {
            use $crate::diagnostics::wording::{mentions, placeholders};
            $(assert!(mentions($en, stringify!($field)) && mentions($ru, stringify!($field)));)+
            assert!(placeholders($en) == placeholders($ru));
        }
        $crate::diagnostics::wording::fill(
            $lang,
            $lang.pick($en, $ru),
            &[$((stringify!($field), $field as &dyn $crate::diagnostics::Show)),+],
        )
    }};
}

pub(crate) use {catalogue, code, phrases, sentence};

/// Replaces each `{name}` in one pass, so that braces in a user's text stay as they are.
pub fn fill(lang: Lang, template: &str, fields: &[(&str, &dyn Show)]) -> String {
    let mut parts = template.split('{');
    let mut text = String::from(parts.next().unwrap_or_default());
    for (place, rest) in parts.filter_map(|part| part.split_once('}')) {
        let (name, forms) = place.split_once('|').unwrap_or((place, ""));
        if let Some((_, value)) = fields.iter().find(|(field, _)| *field == name) {
            let shown = value.show(lang);
            text.push_str(if forms.is_empty() {
                &shown
            } else {
                agreeing_form(&shown, forms, lang)
            });
        }
        // An abbreviation's own full stop ends the sentence.
        text.push_str(if text.ends_with('.') {
            rest.strip_prefix('.').unwrap_or(rest)
        } else {
            rest
        });
    }
    text
}

/// Whether `template` holds `{name}`.
pub const fn mentions(template: &str, name: &str) -> bool {
    let template = template.as_bytes();
    let name = name.as_bytes();
    let mut start = 0;
    while start + name.len() + 1 < template.len() {
        let mut same = 0;
        while template[start] == b'{'
            && same < name.len()
            && template[start + 1 + same] == name[same]
        {
            same += 1;
        }
        if same == name.len() && template[start + 1 + same] == b'}' {
            return true;
        }
        start += 1;
    }
    false
}

/// Counts the `{name}` places in a template, leaving out the words that agree with a count.
pub const fn placeholders(template: &str) -> usize {
    let mut index = 0;
    let mut count = 0;
    let mut is_in_name = false;
    while index < template.len() {
        match template.as_bytes()[index] {
            b'{' => is_in_name = true,
            b'}' if is_in_name => {
                count += 1;
                is_in_name = false;
            }
            b'|' => is_in_name = false,
            _ => {}
        }
        index += 1;
    }
    count
}
