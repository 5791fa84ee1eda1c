//! Any `DrawTarget` as a display, and displays that are turned.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use monoui::frame::{DotFrame, DotSource, Sideways, TargetAdapter, UpsideDown};
use monoui::{Range, Ui};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::rig::Rig;

const INK: Rgb565 = Rgb565::YELLOW;
const BACKGROUND: Rgb565 = Rgb565::BLUE;

/// A colour display that starts with neither colour, and refuses a dot outside it.
struct Target {
    bounds: Rectangle,
    dots: Vec<Rgb565>,
    drawn: Vec<Point>,
    /// How many more calls succeed.
    calls_left: usize,
}

impl Target {
    fn new(width: u32, height: u32) -> Self {
        let bounds = Rectangle::new(Point::new(-3, 5), Size::new(width, height));
        let dots = vec![Rgb565::RED; (width * height) as usize];
        Self { bounds, dots, drawn: Vec::new(), calls_left: usize::MAX }
    }

    fn index(&self, point: Point) -> usize {
        assert!(self.bounds.contains(point), "{point} is outside");
        let Point { x, y } = point - self.bounds.top_left;
        (y * self.bounds.size.width as i32 + x) as usize
    }

    /// Whether it shows a picture, given where each of its dots is in that.
    fn shows(&self, pages: &[Vec<u8>], place: impl Fn(i32, i32) -> (i32, i32)) -> bool {
        self.bounds.points().all(|point| {
            let Point { x, y } = point - self.bounds.top_left;
            let (x, y) = place(x, y);
            let is_ink = pages[y as usize / 8][x as usize] >> (y % 8) & 1 != 0;
            self.dots[self.index(point)] == if is_ink { INK } else { BACKGROUND }
        })
    }

    /// The rectangle around what was drawn since the last call.
    fn take_drawn(&mut self) -> Option<Rectangle> {
        let drawn = std::mem::take(&mut self.drawn).into_iter();
        let start = drawn.clone().reduce(Point::component_min)?;
        Some(Rectangle::with_corners(start, drawn.reduce(Point::component_max)?))
    }
}

impl Dimensions for Target {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
    }
}

impl DrawTarget for Target {
    type Color = Rgb565;
    type Error = &'static str;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        dots: I,
    ) -> Result<(), Self::Error> {
        self.calls_left = self.calls_left.checked_sub(1).ok_or("unplugged")?;
        for Pixel(point, colour) in dots {
            let index = self.index(point);
            self.dots[index] = colour;
            self.drawn.push(point);
        }
        Ok(())
    }
}

fn menu(ui: &mut Ui, values: &mut [u8; 40]) {
    ui.menu("Zones", |ui| {
        ui.list(values.len(), |ui, zone| {
            _ = ui.number("Zone", &mut values[zone], Range::new(0, 9))
        });
    });
}

fn rig() -> Rig<[u8; 40]> {
    Rig::new([0; 40], menu)
}

fn upright(x: i32, y: i32) -> (i32, i32) {
    (x, y)
}

#[test]
fn a_new_value_draws_only_its_tiles() {
    let (mut rig, mut target) = (rig(), Target::new(128, 64));
    let mut adapter = TargetAdapter::new(INK, BACKGROUND);
    assert_eq!(adapter.show(rig.view(), &mut target), Ok(Some(target.bounds)));
    assert_eq!(adapter.show(rig.view(), &mut target), Ok(None));
    rig.state[1] = 7;
    let tile = Rectangle::new(target.bounds.top_left + Point::new(112, 24), Size::new(16, 8));
    assert_eq!(adapter.show(rig.view(), &mut target), Ok(Some(tile)));
}

#[test]
fn pages_that_share_a_digest_are_not_drawn_together() {
    let (mut rig, mut target) = (rig(), Target::new(400, 300));
    let mut adapter = TargetAdapter::new(INK, BACKGROUND);
    adapter.show(rig.view(), &mut target).unwrap();
    rig.state[1] = 7;
    let area = adapter.show(rig.view(), &mut target).unwrap().unwrap();
    assert_eq!(area.size, Size::new(400, 8));
}

#[test]
fn after_an_error_a_restart_or_a_new_size_everything_is_drawn() {
    let (mut rig, mut target) = (rig(), Target::new(128, 64));
    let mut adapter = TargetAdapter::new(INK, BACKGROUND);
    target.calls_left = 3;
    assert_eq!(adapter.show(rig.view(), &mut target), Err("unplugged"));
    for (width, restarts) in [(128, false), (128, true), (120, false)] {
        let mut target = Target::new(width, 64);
        if restarts {
            adapter.restart();
        }
        assert_eq!(adapter.show(rig.view(), &mut target), Ok(Some(target.bounds)));
        assert!(target.shows(&rig.pages(width, 64), upright));
    }
}

#[test]
fn the_largest_glass_is_used_whole_and_a_larger_one_in_part() {
    for (width, height, used) in [(4095, 9, (4095, 9)), (4100, 1, (4095, 1)), (9, 2050, (9, 2048))]
    {
        let mut target = Target::new(width, height);
        let area = TargetAdapter::new(INK, BACKGROUND).show(rig().view(), &mut target);
        assert_eq!(area.unwrap().unwrap().size, used.into());
        assert_eq!(target.drawn.len() as u32, used.0 * used.1);
    }
}

#[test]
fn a_buffer_that_is_too_small_turns_the_part_that_it_holds() {
    let (mut rig, mut sideways) = (rig(), Sideways::<32, 2>::clockwise());
    let mut target = Target::new(32, 16);
    let mut turned = sideways.turn(rig.view());
    let mut frame = DotFrame::<40, 3>::new();
    TargetAdapter::new(true.into(), false.into()).show(&mut turned, &mut frame).unwrap();
    drop(turned);
    TargetAdapter::new(INK, BACKGROUND).show(&mut frame, &mut target).unwrap();
    assert!(target.shows(&rig.pages(16, 32), |x, y| (y, 31 - x)));
    assert_eq!(frame.pages()[2], [0; 40]);
}

/// Shows a source, and checks that the adapter says where it drew.
fn show<const TILES: usize>(
    adapter: &mut TargetAdapter<Rgb565, TILES>,
    source: impl DotSource,
    target: &mut Target,
) {
    assert_eq!(adapter.show(source, target), Ok(target.take_drawn()));
}

/// A key, a zone to change, and how many quarter turns the display has from then on, if that changes.
type Step = (&'static str, usize, Option<u8>);

fn follow<const TILES: usize>(width: u32, height: u32, steps: &[Step]) {
    let (mut rig, mut target) = (rig(), Target::new(width, height));
    let mut adapter = TargetAdapter::<_, TILES>::with_limits(INK, BACKGROUND);
    let (mut right, mut left) =
        (Sideways::<140, 18>::clockwise(), Sideways::<140, 18>::counter_clockwise());
    let (last_x, last_y, mut turns) = (width as i32 - 1, height as i32 - 1, 0);
    for &(key, zone, new_turns) in steps {
        turns = new_turns.unwrap_or(turns);
        rig.keys(key).state[zone] ^= 1;
        for is_repeat in [false, true] {
            let before = target.calls_left;
            match turns {
                0 => show(&mut adapter, rig.view(), &mut target),
                1 => show(&mut adapter, right.turn(rig.view()), &mut target),
                2 => show(&mut adapter, UpsideDown::new(rig.view()), &mut target),
                _ => show(&mut adapter, left.turn(rig.view()), &mut target),
            }
            assert!(!is_repeat || target.calls_left == before, "it drew what had not changed");
        }
        assert!(match turns {
            0 => target.shows(&rig.pages(width, height), upright),
            1 => target.shows(&rig.pages(height, width), |x, y| (y, last_x - x)),
            2 => target.shows(&rig.pages(width, height), |x, y| (last_x - x, last_y - y)),
            _ => target.shows(&rig.pages(height, width), |x, y| (last_y - y, x)),
        });
    }
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let key = prop::sample::select(&["", "", "down", "down*9", "up", "enter"][..]);
    prop::collection::vec((key, 0..14_usize, prop::option::weighted(0.3, 0..4_u8)), 12)
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_target_of_any_size_shows_the_view_however_it_is_turned(
        width in 0..140_u32, height in 0..140_u32, steps in steps(), tiles in 0..3,
    ) {
        [follow::<0>, follow::<64>, follow::<500>][tiles as usize](width, height, &steps);
    }
}
