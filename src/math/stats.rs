//! Summary statistics. Each is `None` where it has too few values.

pub fn mean(values: &[f64]) -> Option<f64> {
    if values.is_empty() {
        return None;
    }
    Some(values.iter().sum::<f64>() / values.len() as f64)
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
    let x_mean = mean(xs)?;
    let y_mean = mean(ys)?;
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
    if values.len() < 2 {
        return None;
    }
    let squares = co_moment(values, values)?;
    Some((squares / (values.len() - 1) as f64).sqrt())
}
