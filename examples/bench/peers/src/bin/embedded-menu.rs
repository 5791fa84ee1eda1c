//! The reference menu with embedded-menu and st7565.

#![no_std]
#![no_main]

use embedded_graphics::Drawable;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_menu::interaction::{Interaction, Navigation};
use embedded_menu::items::{MenuItem, menu_item::SelectValue};
use embedded_menu::selection_indicator::style::rectangle::Rectangle;
use embedded_menu::{Menu, MenuState, MenuStyle};
use peer_images::{Buffer, LABELS, Settings, Text};
use probe::Script;

#[derive(Clone, PartialEq)]
struct Value(Text);

impl SelectValue for Value {
    fn marker(&self) -> &str {
        self.0.as_str()
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    peer_images::initialise();
    let (mut settings, mut state) = (Settings::DEFAULT, MenuState::default());
    let mut script = Script::start(size_of_val(&settings) + size_of_val(&state));
    loop {
        settings.follow(script.next_cue());

        // A menu owns its values, so one that the application changes needs a new menu.
        let mut items: [_; 8] =
            core::array::from_fn(|row| MenuItem::new(LABELS[row], Value(settings.text(row))));
        let style = MenuStyle::new(BinaryColor::On).with_selection_indicator(Rectangle);
        let menu = Menu::with_style("Settings", style).add_menu_items(&mut items[..]);
        let mut menu = menu.build_with_state(state);
        menu.interact(Interaction::Navigation(Navigation::JumpTo(settings.focus())));

        // A new buffer is far cheaper than `clear`, which goes dot by dot.
        let mut buffer = const { Buffer::new() };
        let mut display = peer_images::display(&mut buffer);
        menu.update(&display);
        let Ok(()) = menu.draw(&mut display);
        display.flush().ok();
        state = menu.state();
    }
}
