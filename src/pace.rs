//! Cooperative pauses, so that long work can report progress and be cancelled.
//!
//! Long loops are `async` and call [`Pace::tick`]. The browser polls the work one time slice at a
//! time and cancels it by dropping it. Everyone else runs it straight through with [`finish`].

use std::cell::Cell;
use std::future::{Future, poll_fn};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Decides when long work pauses, and remembers how far it got.
#[derive(Default)]
pub struct Pace {
    slice_is_over: Option<Box<dyn Fn() -> bool>>,
    progress: Cell<f64>,
}

impl Pace {
    /// Work that never pauses.
    pub fn unbroken() -> Self {
        Self::default()
    }

    /// Work that pauses at the first tick at which `slice_is_over` holds.
    pub fn sliced(slice_is_over: impl Fn() -> bool + 'static) -> Self {
        Self {
            slice_is_over: Some(Box::new(slice_is_over)),
            progress: Cell::new(0.0),
        }
    }

    /// A place to pause. It reads a clock, so call it about once in 0.1 to 5 ms of work.
    pub async fn tick(&self, done: usize, total: usize) {
        if !self.slice_is_over.as_ref().is_some_and(|over| over()) {
            return;
        }
        self.progress.set(done as f64 / total.max(1) as f64);
        let mut paused = false;
        poll_fn(|context| {
            if std::mem::replace(&mut paused, true) {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }

    /// [`Pace::tick`] on every `stride`-th item of a loop over cheap items.
    pub async fn every(&self, stride: usize, done: usize, total: usize) {
        if done.is_multiple_of(stride) {
            self.tick(done, total).await;
        }
    }

    /// The share of the current stage that was done at the last pause.
    pub fn progress(&self) -> f64 {
        self.progress.get()
    }
}

/// Runs paced work to its end.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
