//! The short text over the bottom of the screen, and how long it has left.

use crate::in_use::Flag;

static TOASTS: Flag = Flag::new();
static COPIES: Flag = Flag::new();

const LEAST_MS: u32 = 1500;
const MS_A_CHARACTER: u32 = 100;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Toast {
    /// It is empty for a copy, which is in the panel's text buffer.
    text: Option<&'static str>,
    raised_at: u32,
}

impl Toast {
    pub(crate) const NONE: Self = Self { text: None, raised_at: 0 };

    pub(crate) fn raise(&mut self, text: &'static str, now: u32) {
        TOASTS.set();
        (self.text, self.raised_at) = (Some(text).filter(|text| !text.is_empty()), now);
    }

    pub(crate) fn raise_copy(&mut self, now: u32) {
        TOASTS.set();
        COPIES.set();
        (self.text, self.raised_at) = (Some(""), now);
    }

    pub(crate) fn is_up(&self) -> bool {
        TOASTS.is_set() && self.text.is_some()
    }

    fn is_copy(&self) -> bool {
        COPIES.is_set() && self.text.is_some_and(str::is_empty)
    }

    pub(crate) fn text<'t>(&self, buffer: &'t str) -> Option<&'t str> {
        if self.is_copy() { Some(buffer) } else { self.text.filter(|_| TOASTS.is_set()) }
    }

    /// The text editor has taken the buffer.
    pub(crate) fn lose_copy(&mut self) {
        if self.is_copy() {
            self.dismiss();
        }
    }

    pub(crate) fn dismiss(&mut self) {
        if TOASTS.is_set() {
            self.text = None;
        }
    }

    /// Lets the time pass. Under a dialog the toast waits.
    pub(crate) fn age(&mut self, now: u32, is_covered: bool, buffer: &str) {
        let Some(text) = self.text(buffer) else { return };
        if is_covered {
            self.raised_at = now;
        } else if self.age_ms(now) >= Self::lifetime_ms(text) {
            self.dismiss();
        }
    }

    pub(crate) fn age_ms(&self, now: u32) -> u32 {
        now.wrapping_sub(self.raised_at)
    }

    /// It depends on the text alone, so that it is the same on every module.
    pub(crate) fn lifetime_ms(text: &str) -> u32 {
        let letters = text.chars().take(255);
        letters.fold(0, |ms, _| ms + MS_A_CHARACTER).max(LEAST_MS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn its_time_runs_only_while_it_is_in_view() {
        let mut toast = Toast::NONE;
        toast.raise("Saved", 0);
        let texts = [(9000, true), (10_499, false), (10_500, false)].map(|(now, is_covered)| {
            toast.age(now, is_covered, "");
            toast.text("")
        });
        assert_eq!(texts, [Some("Saved"), Some("Saved"), None]);
    }
}
