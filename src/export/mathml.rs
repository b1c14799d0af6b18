//! Formulas as MathML, which browsers draw with no library.
//!
//! The source is a small subset of TeX: `\frac{}{}`, `\sqrt{}`, `\sum`, `^` and `_`, with Unicode
//! operators. A run of letters is one name, and `#0`, `#1`… stand for the formula's values. Numbers
//! take the reader's decimal mark.

use std::iter::Peekable;
use std::str::Chars;

use super::html::escape;
use crate::diagnostics::{Formula, Lang, Show, Value};

pub fn mathml(formula: &Formula, lang: Lang) -> String {
    let mut parser = Parser {
        rest: formula.source.chars().peekable(),
        values: &formula.values,
        lang,
    };
    format!(r#"<math display="block">{}</math>"#, parser.row())
}

struct Parser<'a> {
    rest: Peekable<Chars<'static>>,
    values: &'a [Value],
    lang: Lang,
}

impl Parser<'_> {
    /// Up to the closing brace or the end.
    fn row(&mut self) -> String {
        let mut items: Vec<String> = Vec::new();
        while let Some(next) = self.rest.next().filter(|&next| next != '}') {
            let item = match next {
                ' ' => continue,
                '^' | '_' => self.scripts(&items.pop().unwrap_or_default(), next),
                _ => self.atom(
                    next,
                    items.last().is_some_and(|last| {
                        last.starts_with("<mo") && !last.contains(">(<") && !last.contains(">=<")
                    }),
                ),
            };
            items.push(item);
        }
        format!("<mrow>{}</mrow>", items.concat())
    }

    fn argument(&mut self) -> String {
        self.rest
            .next()
            .map(|next| self.atom(next, false))
            .unwrap_or_default()
    }

    fn scripts(&mut self, base: &str, first: char) -> String {
        let script = self.argument();
        let (below, both) = if base.contains('∑') {
            ("munder", "munderover")
        } else {
            ("msub", "msubsup")
        };
        match first {
            '_' if self.rest.next_if_eq(&'^').is_some() => {
                format!("<{both}>{base}{script}{}</{both}>", self.argument())
            }
            '_' => format!("<{below}>{base}{script}</{below}>"),
            _ => format!("<msup>{base}{script}</msup>"),
        }
    }

    fn run(&mut self, wanted: fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.rest.next_if(wanted)).collect()
    }

    /// A negative value that follows an operator is put in brackets.
    fn atom(&mut self, first: char, after_operator: bool) -> String {
        match first {
            '{' => self.row(),
            '\\' => match self.run(char::is_ascii_alphabetic).as_str() {
                "frac" => format!("<mfrac>{}{}</mfrac>", self.argument(), self.argument()),
                "sqrt" => format!("<msqrt>{}</msqrt>", self.argument()),
                "sum" => "<mo>∑</mo>".to_owned(),
                name => format!("<mi>{name}</mi>"),
            },
            '#' => {
                let value = self
                    .run(char::is_ascii_digit)
                    .parse()
                    .ok()
                    .and_then(|place: usize| self.values.get(place));
                let text = escape(&value.cloned().unwrap_or_default().show(self.lang));
                if after_operator && text.starts_with('−') {
                    format!("<mn>({text})</mn>")
                } else {
                    format!("<mn>{text}</mn>")
                }
            }
            '0'..='9' => {
                let digits = self.run(|next| next.is_ascii_digit() || *next == '.');
                format!(
                    "<mn>{first}{}</mn>",
                    digits.replace('.', self.lang.pick(".", ","))
                )
            }
            '%' => "<mtext>%</mtext>".to_owned(),
            ',' => format!("<mo>{}</mo>", self.lang.pick(',', ';')),
            '(' | ')' | '[' | ']' | '|' => {
                format!(r#"<mo stretchy="false" lspace="0" rspace="0">{first}</mo>"#)
            }
            _ if first.is_alphabetic() => {
                format!("<mi>{first}{}</mi>", self.run(|next| next.is_alphabetic()))
            }
            _ => format!("<mo>{}</mo>", escape(&first.to_string())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_takes_its_values_in_the_readers_form() {
        let formula = Formula {
            source: r"\sum_{i} \frac{CF_{i}}{1.5 + #0}",
            values: vec![Value::Number(-0.25, 2)],
        };
        let expected = "<munder><mo>∑</mo><mrow><mi>i</mi></mrow></munder><mfrac><mrow><msub><mi>CF</mi><mrow><mi>i</mi></mrow></msub></mrow>\
                        <mrow><mn>1,5</mn><mo>+</mo><mn>(−0,25)</mn></mrow></mfrac>";
        assert_eq!(
            mathml(&formula, Lang::Ru),
            format!(r#"<math display="block"><mrow>{expected}</mrow></math>"#)
        );
    }
}
