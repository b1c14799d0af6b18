//! Messages. Steps and errors are data, and become words only when a reader needs them.

use std::any::{Any, TypeId};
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

/// Something that can be said in either language. `catalogue!` implements it for an enum.
pub trait Message: Any + Debug + Send + Sync {
    fn words(&self, lang: Lang) -> String;

    /// The stable name of a message that can be a diagnostic, such as `schedule.coupons_stop_short`.
    fn code(&self) -> Option<&str> {
        None
    }

    /// Tells the variants of one enum apart. It changes with their names, so it never leaves the program.
    fn variant(&self) -> &'static str {
        ""
    }
}

/// Any message.
#[derive(Clone, Debug)]
pub struct Msg(Arc<dyn Message>);

impl Msg {
    /// A number that is the same for a message and its copies, and for no other message that is alive.
    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn code(&self) -> Option<&str> {
        self.0.code()
    }

    pub fn words(&self, lang: Lang) -> String {
        self.0.words(lang)
    }

    /// The message as its own type, so that it can be matched.
    pub fn downcast<M: Message>(&self) -> Option<&M> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// A key that is the same for every message of one variant, whatever its fields hold.
    pub fn kind(&self) -> (TypeId, &'static str) {
        ((&*self.0 as &dyn Any).type_id(), self.0.variant())
    }
}

impl<M: Message> From<M> for Msg {
    fn from(message: M) -> Self {
        Self(Arc::new(message))
    }
}
