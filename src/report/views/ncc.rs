//! This method's results.

use super::{Job, Outcome};
use crate::model::Issue;
use crate::model::settings::{Setting, SettingError};

pub fn settings() -> Vec<Setting> {
    Vec::new()
}

pub async fn run(_job: Job<'_>) -> Outcome {
    Err(Issue::error(SettingError::Unknown { key: "ncc".into() }))
}
