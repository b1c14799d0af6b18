//! The form of a word that agrees with a number.

use super::Lang;

/// Chooses among `forms`, separated by `|`, for a number as the reader sees it.
///
/// English has two forms, for 1 and for 2. Russian has three, for 1, 2 and 5, and a fraction takes
/// the second. Where only two are given in Russian, the second serves for 5 too.
pub fn agreeing_form<'a>(number: &str, forms: &'a str, lang: Lang) -> &'a str {
    let index = match lang {
        Lang::En => usize::from(number.trim_start_matches('−') != "1"),
        Lang::Ru => russian_form(number),
    };
    forms.split('|').take(index + 1).last().unwrap_or(forms)
}

fn russian_form(number: &str) -> usize {
    if number.contains(',') {
        return 1;
    }
    match number.as_bytes() {
        [.., b'1', _] => 2,
        [.., b'1'] => 0,
        [.., b'2'..=b'4'] => 1,
        _ => 2,
    }
}

#[cfg(test)]
mod tests {
    use crate::diagnostics::Lang;
    use crate::diagnostics::wording::fill;

    /// The expected forms are those of the Unicode CLDR's plural rules.
    #[test]
    fn a_word_agrees_with_its_number() {
        let russian = |count: f64| fill(Lang::Ru, "{n|день|дня|дней}", &[("n", &count)]);
        for (form, counts) in [
            ("день", [1.0, 21.0, 101.0, 1001.0, -1.0]),
            ("дня", [2.0, 4.0, 23.0, 104.0, 1.5]),
            ("дней", [0.0, 5.0, 11.0, 14.0, 112.0]),
        ] {
            assert_eq!(counts.map(russian), [form; 5]);
        }
        let english = |count: f64| fill(Lang::En, "{n} {n|day|days}", &[("n", &count)]);
        assert_eq!(
            [0.0, 1.0, 21.0].map(english),
            ["0 days", "1 day", "21 days"]
        );
    }
}
