//! The build script bakes every character of this file.

/// A warning in English, German and Russian.
pub const DOOR_OPEN: [&str; 3] = ["Door open", "Tür geöffnet", "Дверь открыта"];
