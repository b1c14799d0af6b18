//! §8.2.2: the credit spread of each rating, derived from liquid bonds or pasted.

mod explain;

pub use super::peers::Peer;
use super::{Context, Step, peers};
use crate::diagnostics::{Issue, Place};
use crate::math::stats;
use crate::model::rating::Notch;
use crate::model::{Date, Spread};
use crate::pace::Pace;

/// Spreads that differ by less than this are equal: it is a hundred-millionth of a basis point.
const DUST: f64 = 1e-12;
/// A pasted table whose widest spread is below this many basis points was probably typed in percent.
const LEAST_WIDEST_BP: f64 = 20.0;

/// A row of the pasted table.
#[derive(Clone, Debug)]
pub struct Pasted {
    pub notch: Notch,
    pub spread: Spread,
    pub date: Option<Date>,
    pub place: Place,
}

/// Where a notch's figure came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Median,
    Interpolated { better: Notch, worse: Notch },
    Repeated { nearest: Notch },
    AboveSovereign { sovereign: Notch },
    Pasted { date: Option<Date> },
}

#[derive(Clone, Debug)]
pub struct NotchSpread {
    pub notch: Notch,
    pub origin: Origin,
    /// In order of spread.
    pub peers: Vec<Peer>,
    /// `Z`, the median or its filling. There is none above the sovereign, or in a pasted table.
    pub z: Option<Spread>,
    /// `S`, which the model takes.
    pub spread: Spread,
}

impl NotchSpread {
    pub fn is_capped(&self) -> bool {
        self.z.is_some_and(|z| z.0 > self.spread.0 + DUST)
    }
}

#[derive(Clone, Debug, Default)]
pub struct SpreadTable {
    /// From the best notch to the worst. Empty if nothing was pasted and no bond is liquid.
    pub rows: Vec<NotchSpread>,
    /// Warnings, which matter only if some bond takes a spread.
    pub issues: Vec<Issue>,
}

impl SpreadTable {
    /// The latest pasted table on or before the date, else the one that liquid bonds give.
    pub async fn new(context: &Context, pasted: &[Pasted], pace: &Pace) -> Result<Self, Issue> {
        let mut table = Self::default();
        if let Some(date) = pasted
            .iter()
            .map(|row| row.date)
            .filter(|&date| date <= Some(context.date))
            .max()
        {
            table.paste(
                context,
                pasted.iter().filter(|row| row.date == date).collect(),
            )?;
        } else {
            let later =
                |row: &Pasted| Issue::warning(Step::PastedSpreadsLater).at(row.place.clone());
            table.issues.extend(pasted.first().map(later));
            let peers = table.gather(context, pace).await;
            table.rows = derive(
                peers,
                context.params.sovereign_rating,
                context.params.worst_rating,
            );
        }
        let inversion = table.inversion();
        table.issues.extend(inversion.map(Issue::warning));
        Ok(table)
    }

    pub fn row(&self, notch: Notch) -> Option<&NotchSpread> {
        self.rows.iter().find(|row| row.notch == notch)
    }

    /// Whether every notch has the same spread in both.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let figures = |row: &NotchSpread| (row.notch, row.spread);
        self.rows
            .iter()
            .map(figures)
            .eq(other.rows.iter().map(figures))
    }

    fn paste(&mut self, context: &Context, mut rows: Vec<&Pasted>) -> Result<(), Issue> {
        rows.sort_by_key(|row| row.notch);
        for same in rows.chunk_by(|a, b| a.notch == b.notch) {
            let Pasted {
                notch,
                spread,
                date,
                ..
            } = *same[0];
            if let Some(other) = same.iter().find(|other| other.spread != spread) {
                return Err(
                    Issue::error(Step::PastedSpreadsConflict { notch }).at(other.place.clone())
                );
            }
            self.rows.push(NotchSpread {
                notch,
                origin: Origin::Pasted { date },
                peers: Vec::new(),
                z: None,
                spread,
            });
        }
        let Some(widest) = rows.iter().max_by(|a, b| a.spread.0.total_cmp(&b.spread.0)) else {
            return Ok(());
        };
        let revised = context.calendar.back_from(context.month.last).next();
        let stale = widest.date.filter(|&date| Some(date) < revised);
        let small = widest.spread.0 > 0.0 && widest.spread.bp() < LEAST_WIDEST_BP;
        let doubts = [
            stale.map(|date| Step::PastedSpreadsStale {
                date,
                month_end: context.month.last,
            }),
            small.then_some(Step::PastedSpreadsLookLikePercent {
                widest: widest.spread,
            }),
        ];
        self.issues.extend(
            doubts
                .into_iter()
                .flatten()
                .map(|step| Issue::warning(step).at(widest.place.clone())),
        );
        Ok(())
    }

    /// The liquid bonds, in a list for each notch.
    async fn gather(&mut self, context: &Context, pace: &Pace) -> Vec<Vec<Peer>> {
        let mut by_notch = vec![Vec::new(); Notch::all().count()];
        for (done, bond) in context.case.bonds().enumerate() {
            pace.every(32, done, context.case.securities.len()).await;
            match peers::peer(context, bond) {
                Some(Ok(peer)) => by_notch[peer.notch.index()].push(peer),
                Some(Err(Issue {
                    message: why,
                    remedy,
                    ..
                })) => {
                    self.issues.push(Issue {
                        remedy,
                        ..Issue::warning(Step::PeerLeftOut { why }).about(&bond.id)
                    });
                }
                None => {}
            }
        }
        by_notch
    }

    /// The first notch whose spread is above that of the next worse one.
    fn inversion(&self) -> Option<Step> {
        let pair = self
            .rows
            .windows(2)
            .find(|pair| pair[0].spread.0 > pair[1].spread.0 + DUST)?;
        let (better, worse) = (&pair[0], &pair[1]);
        Some(Step::NotMonotone {
            better: better.notch,
            higher: better.spread,
            worse: worse.notch,
            lower: worse.spread,
        })
    }
}

/// The median of each notch, the empty ones filled, then the cap, then the line up to AAA.
fn derive(mut by_notch: Vec<Vec<Peer>>, sovereign: Notch, worst: Notch) -> Vec<NotchSpread> {
    let median = |(notch, peers): (Notch, &mut Vec<Peer>)| {
        peers.sort_by(|a, b| a.z_spread.0.total_cmp(&b.z_spread.0));
        Some((
            notch,
            stats::median(&peers.iter().map(|peer| peer.z_spread.0).collect::<Vec<_>>())?,
        ))
    };
    let medians: Vec<(Notch, f64)> = Notch::all().zip(&mut by_notch).filter_map(median).collect();
    let in_range = Notch::all()
        .zip(by_notch)
        .filter(|(notch, _)| (sovereign..=worst).contains(notch));
    let filled = |(notch, peers)| {
        let (origin, z) = fill(&medians, notch)?;
        Some(NotchSpread {
            notch,
            origin,
            peers,
            z: Some(z),
            spread: z,
        })
    };
    let mut rows: Vec<NotchSpread> = in_range.filter_map(filled).collect();
    // Going down, each notch meets the next one's Z before that is capped in its turn.
    for next in 1..rows.len() {
        rows[next - 1].spread = Spread(rows[next - 1].spread.0.min(rows[next].spread.0));
    }
    let Some(at_sovereign) = rows.first().map(|row| row.spread) else {
        return rows;
    };
    let above = Notch::all()
        .take(sovereign.index())
        .map(|notch| NotchSpread {
            notch,
            origin: Origin::AboveSovereign { sovereign },
            peers: Vec::new(),
            z: None,
            spread: Spread(at_sovereign.0 * notch.index() as f64 / sovereign.index() as f64),
        });
    above.chain(rows).collect()
}

/// A notch's own median, else the line between its neighbours', else the nearest one.
fn fill(medians: &[(Notch, f64)], notch: Notch) -> Option<(Origin, Spread)> {
    let (better, rest) = medians.split_at(medians.partition_point(|&(known, _)| known < notch));
    let (origin, z) = match (better.last().copied(), rest.first().copied()) {
        (_, Some((known, z))) if known == notch => (Origin::Median, z),
        (Some((better, from)), Some((worse, to))) => {
            let part =
                (notch.index() - better.index()) as f64 / (worse.index() - better.index()) as f64;
            (
                Origin::Interpolated { better, worse },
                from + (to - from) * part,
            )
        }
        (Some((nearest, z)), None) | (None, Some((nearest, z))) => {
            (Origin::Repeated { nearest }, z)
        }
        (None, None) => return None,
    };
    Some((origin, Spread(z)))
}
