//! The simulated market's input tables, as CSV text.

pub struct Tables {
    pub securities: String,
    pub ratings: String,
    pub curves: String,
    pub indices: String,
    pub quotes: String,
    pub trades: String,
}

impl Tables {
    /// Begins each table with its header.
    pub fn new() -> Self {
        let securities =
            "id,issuer,industry,currency,face,maturity,coupon_rate_pct,coupon_period_days\n";
        Self {
            securities: securities.into(),
            ratings: "id,rating,agency\n".into(),
            curves: "curve,date,B1,B2,B3,T1,G1,G2,G3,G4,G5,G6,G7,G8,G9\n".into(),
            indices: "index,date,yield_pct,duration_days\n".into(),
            quotes: "id,date,close,low,high\n".into(),
            trades: "id,date,price_pct,quantity\n".into(),
        }
    }

    pub fn into_files(self) -> [(&'static str, String); 6] {
        [
            ("securities.csv", self.securities),
            ("ratings.csv", self.ratings),
            ("curves.csv", self.curves),
            ("indices.csv", self.indices),
            ("quotes.csv", self.quotes),
            ("trades.csv", self.trades),
        ]
    }
}
