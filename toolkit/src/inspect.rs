//! What a screen holds, in words, for test tools.
//!
//! [`View::inspect`](crate::View::inspect) describes a frame as a run of [`Note`]s. Firmware that
//! does not call it links none of this.

use embedded_graphics::geometry::Size;

use crate::frame::area::Area;
use crate::input::event::Event;
use crate::value::Number;

/// The glass that a frame is laid out for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Glass {
    /// A graphic module of this many dots.
    Dots(Size),
    /// A character module of this many cells.
    Cells(Size),
}

/// One fact about a frame. Notes come in the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Note<'a> {
    /// Text that is on the glass.
    #[non_exhaustive]
    Text {
        /// What it covers.
        area: Area,
        /// What it says.
        text: &'a str,
    },
    /// An area that hides what was drawn there before.
    Cover(Area),
    /// Text that does not fit, and that nothing the user can do shows whole.
    Cut(&'a str),
    /// A character that the theme's font lacks. On a character module the driver knows.
    MissingGlyph(char),
    /// A part of a row or column was left out for lack of room.
    #[non_exhaustive]
    Shed {
        /// It had no priority, so it was meant to be always there.
        is_essential: bool,
    },
    /// The title of the open menu, whether or not there is room for it.
    Title(&'a str),
    /// A row of the open menu, in view or not, or a control outside it. Of a list, only the rows in
    /// view are noted.
    #[non_exhaustive]
    Row {
        /// Its place among those, from 0.
        index: u32,
        /// Its place among the controls of a menu's [`line`](crate::Ui::line), which share an
        /// index.
        column: u8,
        /// The same for the same call in the source. The rows of a list or a loop share one.
        site: u32,
        /// Its label.
        label: &'a str,
        /// What Enter does on it.
        kind: RowKind,
        /// Whether it can take the focus.
        is_enabled: bool,
        /// Whether it has the focus.
        is_focused: bool,
    },
    /// A list starts in the open menu.
    #[non_exhaustive]
    List {
        /// The same for the same call in the source.
        site: u32,
        /// How many rows it has.
        count: usize,
    },
    /// The value of the last row, whether or not there is room for it.
    #[non_exhaustive]
    Value {
        /// The number or the words.
        text: &'a str,
        /// What follows the number.
        unit: &'a str,
    },
    /// The range of the last row.
    #[non_exhaustive]
    Range {
        /// The least value.
        min: Number,
        /// The greatest value.
        max: Number,
        /// What one step adds.
        step: Number,
        /// The steps from the least to the greatest.
        steps: u32,
    },
    /// One of the last row's options.
    #[non_exhaustive]
    Option {
        /// Its label.
        label: &'a str,
        /// Whether it is chosen.
        is_chosen: bool,
    },
    /// The screen has pages or tabs.
    #[non_exhaustive]
    Pages {
        /// The one in view, from 0.
        current: u8,
        /// How many there are.
        count: u8,
    },
    /// The screen has text that the user scrolls through.
    #[non_exhaustive]
    Reader {
        /// The first line in view.
        first_line: u32,
        /// The greatest that the first line can be.
        last_first_line: u32,
    },
    /// A dialog has the glass.
    #[non_exhaustive]
    Dialog {
        /// The same for the same call in the source.
        site: u32,
        /// Its title.
        title: &'a str,
        /// Its text.
        text: &'a str,
        /// Whether it asks for yes or no.
        is_question: bool,
    },
    /// The screen has a dialog whose flag is not set.
    #[non_exhaustive]
    DormantDialog {
        /// The same for the same call in the source.
        site: u32,
        /// Its title.
        title: &'a str,
    },
    /// The screen has another that only [`Ui::open`](crate::Ui::open) leads to.
    #[non_exhaustive]
    ScreenFor {
        /// Its key.
        key: u32,
        /// Whether the path leads through it.
        is_open: bool,
    },
    /// The screen does something of its own on this event.
    Listens(Event),
    /// The screen asks for something that the toolkit cannot do.
    Refusal(Refusal),
    /// The screen function hears this event whatever is open.
    Hotkey(Event),
    /// The screen is arranged in one way for dots and in another for cells.
    ByModule,
    /// An open submenu or screen, from the outermost. The number is the same however it was opened.
    Level(u32),
    /// An editor's range has its greatest value first, so its limits may have crossed.
    ReversedRange,
    /// Up, Down and the knob change a value, through [`Ui::adjust`](crate::Ui::adjust).
    Adjusts,
}

/// What Enter does on a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RowKind {
    /// Nothing, and it takes no focus.
    Heading,
    /// Nothing.
    Value,
    /// Tells the application.
    Action,
    /// Asks a question first.
    Question,
    /// Opens a submenu or a screen.
    Submenu,
    /// Leaves the menu.
    Back,
    /// Switches it.
    Toggle,
    /// Edits a number in steps.
    Number,
    /// Edits a choice, in place or as a list.
    Choice,
    /// Opens a list of options to tick.
    MultipleChoice,
    /// Edits one field or digit after another.
    Fields,
    /// Edits a text.
    Text,
    /// Asks for a PIN, and then opens a submenu.
    Pin,
    /// Edits a number at the digit that the user chooses.
    Tuner,
    /// Starts an editor of the application's own.
    Custom,
}

/// A limit that a screen passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Refusal {
    /// A submenu or screen lies deeper than the panel's `DEPTH`.
    TooDeep,
    /// A list has more than [`MAX_LIST`](crate::MAX_LIST) rows, a multiple choice more options than
    /// its integer has bits, or a text more bytes than the panel's `TEXT`.
    TooLong,
    /// A list stands outside a menu, and is left out. Or a control stands in a dialog, in a
    /// read-only row of a menu or after 254 others outside a menu, and is shown as disabled.
    NoMenu,
    /// A screen has a second menu or reader, which is left out.
    SecondMenu,
    /// The body of a dialog has another dialog, which never comes up.
    NestedDialog,
}
