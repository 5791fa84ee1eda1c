/// A word that the toolkit shows by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Word {
    /// A toggle that is on.
    On,
    /// A toggle that is off.
    Off,
    /// The row that leaves a submenu.
    Back,
    /// The answer that confirms.
    Yes,
    /// The answer that cancels.
    No,
    /// The button of a message or an alarm.
    Ok,
    /// The row that ends a multiple choice.
    Done,
    /// A multiple choice with nothing chosen.
    None,
    /// A PIN that was not the right one.
    Wrong,
    /// A PIN that cannot be tried for a while.
    Locked,
    /// A submenu past the panel's depth.
    TooDeep,
    /// A list, a choice or a text past its limit.
    TooLong,
}

/// The toolkit's own words in one language, for [`Ui::words`](crate::Ui::words).
///
/// A language of your own starts from a built-in one, which also supplies any word that a later
/// version adds.
///
/// ```
/// use monoui::{Word, Words};
///
/// static FRENCH: Words = Words::ENGLISH.with(Word::On, "Oui").with(Word::Back, "Retour");
/// assert_eq!(FRENCH.get(Word::Back), "Retour");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Words([&'static str; Word::TooLong as usize + 1]);

impl Words {
    /// The default.
    pub const ENGLISH: Self = Self([
        "On", "Off", "Back", "Yes", "No", "OK", "Done", "None", "Wrong", "Locked", "Too deep",
        "Too long",
    ]);
    /// German.
    pub const GERMAN: Self = Self([
        "An", "Aus", "Zurück", "Ja", "Nein", "OK", "Fertig", "Keine", "Falsch", "Gesperrt",
        "Zu tief", "Zu lang",
    ]);
    /// Russian.
    pub const RUSSIAN: Self = Self([
        "Вкл",
        "Выкл",
        "Назад",
        "Да",
        "Нет",
        "OK",
        "Готово",
        "Нет",
        "Неверно",
        "Закрыто",
        "Глубоко",
        "Длинно",
    ]);

    /// The same words with one replaced.
    #[must_use]
    #[expect(clippy::indexing_slicing, reason = "there is a place for every word")]
    pub const fn with(mut self, word: Word, text: &'static str) -> Self {
        self.0[word as usize] = text;
        self
    }

    /// The text of a word.
    #[inline]
    #[expect(clippy::indexing_slicing, reason = "there is a place for every word")]
    pub const fn get(&self, word: Word) -> &'static str {
        self.0[word as usize]
    }
}

impl Default for Words {
    fn default() -> Self {
        Self::ENGLISH
    }
}
