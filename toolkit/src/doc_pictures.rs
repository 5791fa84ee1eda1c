//! Checks the pictures in this crate's own examples. It is no part of the API.

use core::fmt::{self, Write};

use embedded_graphics::geometry::Size;

use crate::frame::{CellSource, DotSource};
use crate::input::event::Event;
use crate::panel::Panel;
use crate::ui::Ui;

const WIDEST: usize = 96;

/// Fails unless `comment` shows what `screen` draws.
///
/// Each picture follows a caption such as `// 16x2 cells, after Enter, Up:`, whose keys add to
/// those before. Dots are two rows to a line.
///
/// ```should_panic
/// monoui::doc_pictures::check(&mut |ui| ui.label("New"), "// 3x1 cells:\n// │Old│");
/// ```
#[inline] // So that it is compiled only for an example.
#[track_caller]
pub fn check(screen: &mut dyn FnMut(&mut Ui), comment: &str) {
    let (mut panel, mut drawn) = (Panel::new(), heapless::String::<8192>::new());
    for caption in comment.lines().filter(|line| line.ends_with(':')) {
        let result = draw(&mut panel, screen, caption, &mut drawn);
        assert!(result.is_ok(), "cannot draw `{caption}`");
    }
    assert!(!drawn.is_empty() && drawn.trim() == comment.trim(), "the screen shows\n{drawn}");
}

#[inline]
fn draw(
    panel: &mut Panel,
    screen: &mut dyn FnMut(&mut Ui),
    caption: &str,
    out: &mut dyn Write,
) -> fmt::Result {
    let mut words = caption.split([' ', ',', ':', '/', 'x']).filter(|word| !word.is_empty());
    let mut length = || words.next().and_then(|word| word.parse().ok()).ok_or(fmt::Error);
    let size = Size::new(length()?, length()?);
    let is_dots = words.next() == Some("dots");
    for key in words.skip(1) {
        // A dialog takes no key before it has been seen.
        let _ = panel.view(0, &mut *screen);
        panel.handle(event(key).ok_or(fmt::Error)?, 0, &mut *screen);
    }
    writeln!(out, "{caption}")?;
    let mut view = panel.view(0, screen);
    if is_dots {
        view.survey_dots(size, &mut Default::default());
    } else {
        view.survey_cells(size, &mut Default::default());
    }
    for y in (0..size.height as u8).step_by(if is_dots { 2 } else { 1 }) {
        let mut line = [' '; WIDEST];
        if is_dots {
            let mut columns = [0; WIDEST];
            view.draw_page(y / 8, &mut columns);
            line = columns.map(|dots| half_block(dots >> (y % 8)));
        } else {
            view.draw_row(y, &mut |x, cell| {
                line.get_mut(usize::from(x)).into_iter().for_each(|at| *at = cell.character());
            });
        }
        out.write_str("// │")?;
        let line = line.get(..size.width as usize).ok_or(fmt::Error)?;
        line.iter().try_for_each(|&sign| out.write_char(sign))?;
        out.write_str("│\n")?;
    }
    Ok(())
}

#[inline]
fn half_block(dots: u8) -> char {
    match dots & 3 {
        0 => ' ',
        1 => '▀',
        2 => '▄',
        _ => '█',
    }
}

#[inline]
fn event(key: &str) -> Option<Event> {
    match key {
        "Up" => Some(Event::Up),
        "Down" => Some(Event::Down),
        "Right" => Some(Event::Right),
        "Enter" => Some(Event::Enter),
        "F2" => Some(Event::F2),
        _ => None,
    }
}
