use core::fmt::{self, Write};
use core::ops::Deref;

use heapless::string::StringView;

/// Like `format!`, with no heap: it makes a [`Formatted`] of up to 64 bytes.
///
/// It brings `core::fmt` into the firmware, which a [`Number`](crate::Number) does not.
///
/// ```
/// use monoui::formatted;
///
/// let (files, serial) = (12, 0xC0FFEE_u64);
/// # monoui::doc_pictures::check(&mut |ui| {
/// ui.label(&formatted!("{files} files"));
/// ui.value("Serial", formatted!("{serial:08X}"));
/// # }, "
///
/// // 16x2 cells:
/// // │12 files        │
/// // │Serial  00C0FFEE│
/// # ");
/// ```
#[macro_export]
macro_rules! formatted {
    ($($argument:tt)*) => {
        $crate::Formatted::<64>::new(::core::format_args!($($argument)*))
    };
}

/// Formatted text of up to `N` bytes. It is a widget, and derefs to `str`.
///
/// A longer text ends in `…`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Formatted<const N: usize = 64>(heapless::String<N>);

impl<const N: usize> Formatted<N> {
    /// From `format_args!(..)`, for a capacity other than that of [`formatted!`](crate::formatted).
    pub fn new(arguments: fmt::Arguments) -> Self {
        let mut text = heapless::String::new();
        fill(&mut text, arguments);
        Self(text)
    }
}

/// It has no `N`, so that all capacities share it.
fn fill(text: &mut StringView, arguments: fmt::Arguments) {
    if Filling(text).write_fmt(arguments).is_err() {
        while text.push('…').is_err() && text.pop().is_some() {}
    }
}

/// Takes as much of a piece as fits, where the string alone would take all or nothing.
struct Filling<'a>(&'a mut StringView);

impl Write for Filling<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        piece.chars().try_for_each(|letter| self.0.write_char(letter))
    }
}

impl<const N: usize> Deref for Formatted<N> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl<const N: usize> AsRef<str> for Formatted<N> {
    fn as_ref(&self) -> &str {
        self
    }
}

impl<const N: usize> fmt::Display for Formatted<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_does_not_fit_is_cut_visibly_between_letters() {
        let word = "Größe";
        assert_eq!(&*Formatted::<7>::new(format_args!("{word}")), "Größe");
        assert_eq!(&*Formatted::<6>::new(format_args!("{word}")), "Gr…");
        assert_eq!(&*Formatted::<2>::new(format_args!("{word}")), "");
    }
}
