//! The words of the curve view.

use crate::diagnostics::{Value, phrases};

phrases!(CurveText {
    Shape => "Zero-coupon curve", "Кривая бескупонной доходности";
    History => "The curve’s history", "История кривой";
    CompareWith => "Compare with the day", "Сравнить с датой";
    PublishedTenors => "Rates at the published tenors", "Ставки на публикуемые сроки";
    Points { count: usize } => "Annually compounded zero rates at {count} {count|point|points}, joined linearly and held flat outside.",
        "Эффективные бескупонные ставки в {count} {count|точке|точках}: между точками — линейно, за их пределами — постоянны.";
    Parameters { bumps: Vec<Value> } => "The exchange’s curve. G(t) is continuous and in basis points; b₁ = 0.6, each next b is 1.6 times the last, a₁ = 0, and each next a is the last a plus the last b. G₁ to G₉: {bumps}.",
        "КБД Московской биржи. G(t) — непрерывная ставка в базисных пунктах; b₁ = 0,6, каждое следующее b в 1,6 раза больше, a₁ = 0, каждое следующее a равно сумме предыдущих a и b. G₁–G₉: {bumps}.";
});
