use core::fmt;

/// Why settings could not be loaded or saved. `E` is the error of the flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The flash failed.
    Flash(E),
    /// The flash does not hold what was just written or erased.
    Worn,
    /// The store's range is not 2 to 32 whole pages within the flash.
    BadRange,
    /// The settings, with those that other firmware left, do not fit in the range.
    Full,
    /// The default of the setting with this id is not one of its valid values.
    BadDefault(u16),
    /// The application gave the setting with this id a value that is not valid. The stored value
    /// stays, and all other settings were saved.
    BadValue(u16),
    /// The flash holds settings in this later format. Only a factory reset overwrites them.
    NewerFormat(u8),
    /// The flash holds settings under another name. Only a factory reset overwrites them.
    OtherApplication,
    /// No load has succeeded yet, so a save would overwrite settings that nobody has read.
    NotLoaded,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flash(error) => write!(f, "the flash failed: {error:?}"),
            Self::Worn => f.write_str("the flash does not hold what was written"),
            Self::BadRange => f.write_str("the range is not 2 to 32 whole pages of the flash"),
            Self::Full => f.write_str("the settings do not fit in their range of the flash"),
            Self::BadDefault(id) => write!(f, "the default of setting {id} is not a valid value"),
            Self::BadValue(id) => write!(f, "setting {id} has a value that is not valid"),
            Self::NewerFormat(version) => {
                write!(f, "the settings are in format {version}, which is newer than this program")
            }
            Self::OtherApplication => f.write_str("the settings belong to another application"),
            Self::NotLoaded => f.write_str("the settings have not been loaded"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
