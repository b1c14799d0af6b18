//! §4, method 2: the spread curves of a bond's issuer and of its peers.
//!
//! | Clause | Module |
//! |---|---|
//! | 4.2, 4.7: the spread that a bond shows each day | [`observation`], [`quoted`] |
//! | 4.4: the curve's formula | [`nss`] |
//! | 4.4, appendix 6: the curve from day to day | [`kalman`], [`history`] |
//! | 4.5, appendix 3: whose curve values the bond | [`choice`], [`pool`], [`industry`] |
//! | 4.6–4.7: the bond's spread and its bounds | [`spread`] |
//! | 4.8, appendix 5: the rating that counts | [`rating`], [`standing`] |
//!
//! Only method 3 uses the issuer's spread of §4.3, so that is in `indices`.

mod choice;
mod history;
mod industry;
mod kalman;
mod nss;
mod observation;
mod pool;
mod quoted;
mod rating;
mod spread;
mod standing;
mod working;

pub use choice::{ChosenCurve, OrdinaryCurve, choose_curve, last_ordinary_curve, ordinary_curve};
pub use history::{CurveFitter, CurveHistory, DailyCurve, refitted_spread};
pub use industry::{Industry, IndustryNames};
pub use observation::{
    Observation, ObservedDay, OwnSpreads, Source, TELLING_PRICE_DURATION, observe_bond,
    spread_noise,
};
pub use pool::{PeerGroup, Pool, PoolDays, PoolHistory, Sector, join_pools, median_spread};
pub use quoted::state_own_quote;
pub use rating::{RatingGroup, Ratings, WORST_GROUP, state_rating};
pub use spread::bond_spreads;
pub use standing::{Standing, Standings};
