use core::fmt;

/// Why a file cannot be shown. Its `Display` text says how to save the picture instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// It is some other kind of file.
    NotBmp,
    /// It ends before the picture does.
    Truncated,
    /// Its parts contradict each other.
    Damaged,
    /// It is empty, or wider or higher than 32,767 dots.
    Size,
    /// Its header, of this many bytes, is none that Windows or OS/2 writes.
    Header(u32),
    /// It has this many bits a dot, and not 1, 4, 8, 16, 24 or 32.
    Depth(u16),
    /// It has the compression with this number, such as JPEG or PNG.
    Compression(u32),
    /// Its channels overlap or have gaps, or its spare bits may or may not be transparency.
    Channels,
    /// Its run-length encoding skips dots, which some programs show dark and others light.
    SkippedDots,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBmp => f.write_str("the file is no BMP"),
            Self::Truncated => f.write_str("the BMP file is cut short"),
            Self::Damaged => f.write_str("the BMP file is damaged"),
            Self::Size => f.write_str("the BMP is not 1 to 32767 dots a side; resize it"),
            Self::Header(length) => {
                write!(f, "the BMP has an unknown {length}-byte header")
            }
            Self::Depth(bits) => write!(f, "the BMP has {bits} bits a dot"),
            Self::Compression(method) => write!(f, "the BMP uses compression {method}"),
            Self::Channels => f.write_str("the BMP's channels are unclear"),
            Self::SkippedDots => f.write_str("the BMP's run-length encoding leaves dots undefined"),
        }?;
        f.write_str("; save the picture as an uncompressed Windows BMP of 1 or 24 bits")
    }
}

impl core::error::Error for Error {}
