//! Steps and errors are data. This is the one thing that the rest of the core knows about words.

use std::fmt::Debug;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// A language of the page and of messages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Lang {
    /// English, with a decimal point.
    #[default]
    En,
    /// Russian, with a decimal comma.
    Ru,
}

impl Lang {
    pub(crate) fn pick<T>(self, en: T, ru: T) -> T {
        match self {
            Self::En => en,
            Self::Ru => ru,
        }
    }
}

/// Something that can be said in either language. Only `text` implements it.
pub trait Message: Debug + Send + Sync + 'static {
    /// A stable name, such as `schedule.coupons_stop_short`.
    fn code(&self) -> String;
    fn words(&self, lang: Lang) -> String;
}

/// Any message.
#[derive(Clone, Debug)]
pub struct Msg(Arc<dyn Message>);

impl Msg {
    /// The same for a message and its copies, and for no other message that is alive.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn code(&self) -> String {
        self.0.code()
    }

    pub fn words(&self, lang: Lang) -> String {
        self.0.words(lang)
    }
}

impl<M: Message> From<M> for Msg {
    fn from(message: M) -> Self {
        Self(Arc::new(message))
    }
}
