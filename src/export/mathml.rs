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

/// One item of a row, as MathML.
#[derive(Default)]
struct Item {
    markup: String,
    /// Whether it is a sum sign, whose limits go under and over it.
    is_sum: bool,
    /// Whether it is an operator after which a negative value needs brackets.
    brackets_negative: bool,
}

impl Item {
    fn operand(markup: String) -> Self {
        Self {
            markup,
            ..Self::default()
        }
    }
}

struct Parser<'a> {
    rest: Peekable<Chars<'static>>,
    values: &'a [Value],
    lang: Lang,
}

impl Parser<'_> {
    /// Reads up to the closing brace or the end.
    fn row(&mut self) -> String {
        let mut items: Vec<Item> = Vec::new();
        while let Some(first) = self.rest.next() {
            let item = match first {
                '}' => break,
                ' ' => continue,
                '^' => self.superscript(items.pop().unwrap_or_default()),
                '_' => self.subscript(items.pop().unwrap_or_default()),
                '#' => self.value(items.last().is_some_and(|last| last.brackets_negative)),
                _ => self.atom(first),
            };
            items.push(item);
        }
        let markup: String = items.into_iter().map(|item| item.markup).collect();
        format!("<mrow>{markup}</mrow>")
    }

    /// Reads what a command or a script applies to: one atom, or a group in braces.
    fn argument(&mut self) -> String {
        match self.rest.next() {
            Some('#') => self.value(false).markup,
            Some(first) => self.atom(first).markup,
            None => String::new(),
        }
    }

    fn superscript(&mut self, base: Item) -> Item {
        Item::operand(format!("<msup>{}{}</msup>", base.markup, self.argument()))
    }

    /// Reads a subscript, with the superscript that may follow it.
    fn subscript(&mut self, base: Item) -> Item {
        let mut scripts = self.argument();
        let has_superscript = self.rest.next_if_eq(&'^').is_some();
        if has_superscript {
            scripts += &self.argument();
        }
        let tag = match (base.is_sum, has_superscript) {
            (true, true) => "munderover",
            (true, false) => "munder",
            (false, true) => "msubsup",
            (false, false) => "msub",
        };
        Item::operand(format!("<{tag}>{}{scripts}</{tag}>", base.markup))
    }

    fn take_while(&mut self, is_wanted: fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.rest.next_if(is_wanted)).collect()
    }

    /// Reads the index after a `#`, and gives that value of the formula.
    fn value(&mut self, brackets_negative: bool) -> Item {
        let index: Option<usize> = self.take_while(char::is_ascii_digit).parse().ok();
        let value = index.and_then(|index| self.values.get(index));
        let text = escape(&value.unwrap_or(&Value::Empty).show(self.lang));
        if brackets_negative && text.starts_with('−') {
            Item::operand(format!("<mn>({text})</mn>"))
        } else {
            Item::operand(format!("<mn>{text}</mn>"))
        }
    }

    /// Reads the name after a backslash, and its arguments.
    fn command(&mut self) -> Item {
        match self.take_while(char::is_ascii_alphabetic).as_str() {
            "frac" => Item::operand(format!(
                "<mfrac>{}{}</mfrac>",
                self.argument(),
                self.argument()
            )),
            "sqrt" => Item::operand(format!("<msqrt>{}</msqrt>", self.argument())),
            "sum" => self.sign('∑'),
            name => Item::operand(format!("<mi>{name}</mi>")),
        }
    }

    /// Reads a group, a command, a number, a name or a sign.
    fn atom(&mut self, first: char) -> Item {
        match first {
            '{' => Item::operand(self.row()),
            '\\' => self.command(),
            '0'..='9' => {
                let rest = self.take_while(|next| next.is_ascii_digit() || *next == '.');
                let rest = rest.replace('.', self.lang.pick(".", ","));
                Item::operand(format!("<mn>{first}{rest}</mn>"))
            }
            '%' => Item::operand("<mtext>%</mtext>".to_owned()),
            _ if first.is_alphabetic() => {
                let rest = self.take_while(|next| next.is_alphabetic());
                Item::operand(format!("<mi>{first}{rest}</mi>"))
            }
            _ => self.sign(first),
        }
    }

    fn sign(&self, sign: char) -> Item {
        let markup = match sign {
            // Beside decimal commas, a semicolon separates a function's arguments.
            ',' => format!("<mo>{}</mo>", self.lang.pick(',', ';')),
            '(' | ')' | '[' | ']' | '|' => {
                format!(r#"<mo stretchy="false" lspace="0" rspace="0">{sign}</mo>"#)
            }
            _ => format!("<mo>{}</mo>", escape(&sign.to_string())),
        };
        Item {
            markup,
            is_sum: sign == '∑',
            brackets_negative: !matches!(sign, '(' | '='),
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
