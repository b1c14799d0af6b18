//! Appendix 2: a group IV spread, which is set bond by bond.

use chrono::Datelike;

use super::peers::{History, Pool};
use super::spread::Credit;
use super::steps::{Head, Model};
use super::tables::{ANALOGUES, EXPERT_SPREADS, word};
use super::{APPENDIX_2, Valuer, level_one, peers, spread};
use crate::diagnostics::{Clause, Column, Issue, Publisher, Table, Trace};
use crate::math::dates::{add_days, add_months, next_quarter_end};
use crate::math::stats;
use crate::model::{Date, Rate, Security, Spread};

const ISSUER: Clause = Publisher::TrustManager.appendix(2, "5.4");
const RATING: Clause = Publisher::TrustManager.appendix(2, "5.5");
const UNRATED: Clause = Publisher::TrustManager.appendix(2, "5.6");

/// An expert's spread, else the first that can be derived. `None` if there is none at all.
pub fn spread(
    valuer: &Valuer,
    bond: &Security,
    trace: &mut Trace,
) -> Result<Option<Credit>, Issue> {
    if let Some(credit) = expert(valuer, bond, trace)? {
        return Ok(Some(credit));
    }
    let of_pool = |pool: Option<&Pool>, rule, trace: &mut Trace| {
        pool.map_or(Ok(None), |pool| pool.spread(valuer, rule, trace))
    };

    trace.step(
        ISSUER,
        Model::IssuersBonds {
            issuer: bond.issuer.clone(),
        },
    );
    if let Some(credit) = of_pool(valuer.peers.by_issuer.get(&bond.issuer), ISSUER, trace)? {
        return Ok(Some(credit));
    }
    trace.test(ISSUER, false, Model::NoPeers);

    if let Some(rating) = peers::rating(bond, valuer.date) {
        trace.step(
            RATING,
            Model::CloseRatings {
                notch: rating.1,
                notches: valuer.params.close_notches,
            },
        );
        let credit = of_pool(valuer.peers.by_rating.get(&rating), RATING, trace)?;
        if credit.is_none() {
            trace.test(RATING, false, Model::NoPeers);
        }
        return Ok(credit);
    }

    trace.step(APPENDIX_2, Model::ChosenAnalogues);
    if let Some(credit) = chosen(valuer, bond, trace)?.spread(valuer, APPENDIX_2, trace)? {
        return Ok(Some(credit));
    }
    trace.test(APPENDIX_2, false, Model::NoPeers);
    by_default_frequency(valuer, trace)
}

fn group_three(valuer: &Valuer, date: Date, trace: &mut Trace) -> Result<Credit, Issue> {
    spread::of_index(valuer, &valuer.params.group_3_index, date, trace)
}

/// The expert's spread for the day, else group III's plus the gap between the two on the last expert date.
fn expert(valuer: &Valuer, bond: &Security, trace: &mut Trace) -> Result<Option<Credit>, Issue> {
    let rows = valuer.rows(EXPERT_SPREADS, &bond.id)?;
    let known = rows.filter_map(|row| {
        Some((
            row.date("date")?,
            Spread::from_bp(row.number("expert_spread_bp")?),
            row,
        ))
    });
    let Some((date, spread, row)) = known
        .filter(|known| known.0 <= valuer.date)
        .max_by_key(|known| known.0)
    else {
        trace.test(APPENDIX_2, false, Model::NoExpertSpread);
        return Ok(None);
    };
    trace.test(APPENDIX_2, true, Model::ExpertSpread { date, spread });
    if date == valuer.date {
        return Ok(Some(Credit {
            spread,
            rule: APPENDIX_2,
            evidence: None,
        }));
    }
    let quarter_end = add_months(next_quarter_end(valuer.date), -3);
    if date < quarter_end {
        trace.raise(
            Issue::warning(Model::ExpertSpreadIsOld { date, quarter_end }).at(row.place_of("date")),
        );
    }
    let then = match row.number("group_3_spread_bp") {
        Some(stated) => Spread::from_bp(stated),
        None => group_three(valuer, date, trace)?.spread,
    };
    let now = group_three(valuer, valuer.date, trace)?;
    let carried = spread::rounded(Spread(now.spread.0 + spread.0 - then.0));
    trace.step(
        APPENDIX_2,
        Model::ExpertGap {
            date,
            then,
            now: now.spread,
        },
    );
    trace.formula(
        r"S_{IV} = #0 + (#1 − #2) = #3",
        &[now.spread, spread, then, carried].map(Into::into),
    );
    Ok(Some(Credit {
        spread: carried,
        ..now
    }))
}

/// The bonds that the user holds to be of the same credit quality as an unrated one.
fn chosen(valuer: &Valuer, bond: &Security, trace: &mut Trace) -> Result<Pool, Issue> {
    let mut pool = Pool::default();
    for analogue in super::analogues::chosen(valuer, bond)? {
        let id = analogue.id.clone();
        if !(analogue.is_bond() && analogue.in_roubles() && level_one::exists(valuer, analogue)) {
            trace.raise(
                Issue::warning(Model::LeftOut {
                    id,
                    why: Model::NotLevelOne.into(),
                })
                .needs(ANALOGUES),
            );
            continue;
        }
        let history = History::at_wap(valuer, analogue);
        if history
            .as_ref()
            .is_ok_and(|history| history.gaps.is_empty())
        {
            trace.warn(Model::LeftOut {
                id,
                why: Model::NoWap.into(),
            });
        }
        pool.add(&analogue.id, &history);
    }
    Ok(pool)
}

/// Group III's spread plus ΔFD, over the years that have ended.
fn by_default_frequency(valuer: &Valuer, trace: &mut Trace) -> Result<Option<Credit>, Issue> {
    let this_year = f64::from(add_days(valuer.date, 1).year());
    let mut years = Vec::new();
    for row in valuer
        .case
        .records(&crate::methods::nav::inputs::default_frequencies::TABLE)?
    {
        let [year, issuers, defaults] =
            ["year", "issuers", "defaults"].map(|field| row.number(field).unwrap_or_default());
        if defaults > issuers {
            return Err(Issue::error(Model::MoreDefaultsThanIssuers).at(row.place_of("defaults")));
        } else if year < this_year {
            years.push((word(row, "rating_group"), year as i32, issuers, defaults));
        }
    }
    if !trace.test(
        UNRATED,
        !years.is_empty(),
        Model::DefaultYears { count: years.len() },
    ) {
        return Ok(None);
    }
    years.sort_by_key(|&(group, year, ..)| (group, year));
    let mean = |group: &'static str| {
        let frequencies: Vec<f64> = years
            .iter()
            .filter(|year| year.0 == group)
            .map(|year| year.3 / year.2)
            .collect();
        stats::mean(&frequencies).ok_or_else(|| {
            Issue::missing(Model::NoDefaults { group })
                .needs(&super::inputs::default_frequencies::TABLE)
        })
    };
    let (third, fourth) = (mean("III")?, mean("IV")?);
    trace.table(|| {
        let columns = [
            ("rating_group", Head::Group),
            ("year", Head::Year),
            ("issuers", Head::Issuers),
            ("defaults", Head::Defaults),
            ("frequency_pct", Head::Frequency),
        ];
        let row = |&(group, year, issuers, defaults): &(&str, i32, f64, f64)| {
            vec![
                group.into(),
                year.into(),
                (issuers as i32).into(),
                (defaults as i32).into(),
                Rate(defaults / issuers).into(),
            ]
        };
        let columns = columns
            .into_iter()
            .map(|(key, label)| Column::new(key, label))
            .collect();
        Table {
            title: Head::DefaultFrequencies.into(),
            columns,
            rows: years.iter().map(row).collect(),
        }
    });
    let extra = Spread(fourth - third);
    trace.formula(
        r"ΔFD = #0 % − #1 % = #2 %",
        &[fourth, third, extra.0].map(|share| Rate(share).into()),
    );
    let base = group_three(valuer, valuer.date, trace)?;
    let spread = spread::rounded(Spread(base.spread.0 + extra.0));
    trace.step(
        UNRATED,
        Model::PlusDefaults {
            base: base.spread,
            extra,
            spread,
        },
    );
    Ok(Some(Credit {
        spread,
        rule: UNRATED,
        ..base
    }))
}
