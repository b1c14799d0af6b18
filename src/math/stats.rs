//! Summary statistics. Each is `None` where it has too few values.

pub fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

/// The middle value, or the midpoint of the middle two.
pub fn median(values: &[f64]) -> Option<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let upper = *sorted.get(sorted.len() / 2)?;
    Some(sorted[(sorted.len() - 1) / 2].midpoint(upper))
}

/// `Σ (x − x̄)(y − ȳ)`, over two lists of one length.
pub fn co_moment(xs: &[f64], ys: &[f64]) -> Option<f64> {
    let (x_mean, y_mean) = (mean(xs)?, mean(ys)?);
    Some(
        xs.iter()
            .zip(ys)
            .map(|(x, y)| (x - x_mean) * (y - y_mean))
            .sum(),
    )
}

pub fn population_deviation(values: &[f64]) -> Option<f64> {
    Some((co_moment(values, values)? / values.len() as f64).sqrt())
}

pub fn sample_deviation(values: &[f64]) -> Option<f64> {
    let squares = co_moment(values, values).filter(|_| values.len() > 1)?;
    Some((squares / (values.len() - 1) as f64).sqrt())
}
