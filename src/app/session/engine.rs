//! The loop that takes commands and does their work a slice at a time.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use super::protocol::{Busy, Command, Reply};
use super::{Job, Session, Task};
use crate::diagnostics::Message;
use crate::pace::Pace;

/// Takes the page's commands, and answers them.
///
/// No borrow is held while work runs. If a library traps in the middle of a file, the case is intact
/// and [`Engine::recover`] carries on with it.
pub struct Engine {
    session: RefCell<Session>,
    queue: RefCell<VecDeque<Command>>,
    job: RefCell<Option<Job>>,
    pace: Rc<Pace>,
    received: Cell<u32>,
}

impl Engine {
    pub fn new(pace: Pace) -> Self {
        Self {
            session: RefCell::default(),
            queue: RefCell::default(),
            job: RefCell::default(),
            pace: Rc::new(pace),
            received: Cell::new(0),
        }
    }

    pub fn push(&self, command: Command) {
        self.received.update(|count| count + 1);
        if command == Command::Cancel {
            // What was typed while the cancelled work ran is still wanted.
            self.queue.borrow_mut().push_front(command);
        } else {
            self.queue.borrow_mut().push_back(command);
        }
    }

    /// Does one slice of work. Returns what to tell the page, and whether there is more to do.
    pub fn step(&self) -> (Vec<Reply>, bool) {
        self.take_commands();
        let unfinished = self.job.take();
        let job = unfinished.or_else(|| self.session.borrow_mut().next_job(&self.pace));
        let Some(mut job) = job else {
            let mut replies = self.session.borrow_mut().replies();
            replies.push(Reply::Idle(self.received.get()));
            return (replies, false);
        };
        let mut context = Context::from_waker(Waker::noop());
        match job.work.as_mut().poll(&mut context) {
            // Short work is shown in one go, with the step that finds nothing left to do.
            Poll::Ready(done) => {
                drop(job);
                self.session.borrow_mut().accept(done);
                (Vec::new(), true)
            }
            Poll::Pending => (self.pause(job), true),
        }
    }

    /// Puts a job by until the next step, and tells the page how far it has come.
    fn pause(&self, job: Job) -> Vec<Reply> {
        let mut session = self.session.borrow_mut();
        let busy = Busy {
            label: job.task.words(session.focus.lang),
            share: self.pace.progress(),
            stale: job.task != Task::Export,
        };
        self.job.replace(Some(job));
        let mut replies = session.replies();
        replies.push(Reply::Busy(busy));
        replies
    }

    /// Handles the commands that need not wait.
    ///
    /// A calculation gives way to any command that outdates it. Commands wait for an import or export.
    fn take_commands(&self) {
        let mut queue = self.queue.borrow_mut();
        let mut job = self.job.borrow_mut();
        let mut session = self.session.borrow_mut();
        while let Some(command) = queue.pop_front() {
            let running = job.as_ref().map(|job| job.task);
            if command == Command::Cancel {
                *job = None;
                session.cancel(running);
                continue;
            }
            if running.is_some_and(|task| task != Task::Calculate) || session.is_importing() {
                queue.push_front(command);
                break;
            }
            if session.outdates_calculation(&command) {
                *job = None;
            }
            session.handle(command);
        }
    }

    /// Reports that the last slice was lost to a trap.
    pub fn recover(&self) {
        self.session.borrow_mut().report_trap();
    }
}
