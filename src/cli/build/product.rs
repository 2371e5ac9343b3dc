//! What a run makes of each sheet.

use crate::render::bank::Platform;
use crate::render::{Format, View};

pub enum Product {
    Documents { views: Vec<View>, formats: Vec<Format> },
    Banks(Vec<Platform>),
}

impl Product {
    /// A bank's file is named as the solutions are.
    pub fn views(&self) -> &[View] {
        match self {
            Self::Documents { views, .. } => views,
            Self::Banks(_) => &[View::Solutions],
        }
    }
}
