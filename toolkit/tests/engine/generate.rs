//! Random applications, and random things that happen to them.

use embedded_graphics::geometry::Size;
use monoui::Event;
use monoui::inspect::Glass;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::app::{Editor, Form, Kind, Limits, Node, OPTION_NAMES, Rows};
use crate::change::{Aim, Change};
use crate::screen::{DIM_MS, HOME_MS, HOTKEY, SHORTCUT};

const ENTER: Step = Step::Key(Event::Enter);

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub(crate) app: Node,
    pub(crate) steps: Vec<Step>,
    pub(crate) wraps: bool,
    pub(crate) has_back_rows: bool,
    /// For comparing a drawn panel with an undrawn one.
    pub(crate) glass: Glass,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Key(Event),
    /// A view that no display shows.
    View,
    Frame,
    Wait(u32),
    Change(Change, Aim),
}

pub(crate) fn case() -> impl Strategy<Value = Case> {
    let cells = [(20, 4), (16, 2), (8, 1)].map(|size| Glass::Cells(size.into()));
    let glass = select([&cells[..], &[Glass::Dots(Size::new(64, 24))]].concat());
    let dialogs = (select(&[Rows::Loop, Rows::KeyedLoop]), vec(dialog(0.0), 0..3))
        .prop_map(|(style, dialogs)| Node::new(Kind::Rows(style), dialogs));
    (steps(), dialogs, screen(2), any::<[bool; 2]>(), glass).prop_map(
        |(steps, dialogs, parts, [wraps, has_back_rows], glass)| {
            let mut app = Node::new(Kind::FirstScreen, [vec![dialogs], parts].concat());
            app.number(&mut 0);
            Case { app, steps, wraps, has_back_rows, glass }
        },
    )
}

/// Single steps, and short runs that chance alone would seldom put together.
fn steps() -> impl Strategy<Value = Vec<Step>> {
    let moves = || select(&[Event::Up, Event::Down, Event::CLOCKWISE, Event::COUNTER_CLOCKWISE]);
    let others =
        [Event::Back, Event::Hold, Event::Home, Event::Left, Event::Right, SHORTCUT, HOTKEY];
    let aimed = || {
        let aim = prop_oneof![
            5 => Just(Aim::Focus(0)),
            3 => (0..8_usize).prop_map(Aim::Focus),
            1 => (0..64_usize).prop_map(Aim::Anywhere),
        ];
        (change(), aim).prop_map(|(change, aim)| Step::Change(change, aim))
    };
    let step = prop_oneof![
        12 => Just(Step::Frame),
        4 => Just(Step::View),
        16 => Just(ENTER),
        20 => moves().prop_map(Step::Key),
        8 => select(others.to_vec()).prop_map(Step::Key),
        2 => select(&[DIM_MS, HOME_MS]).prop_map(Step::Wait),
        24 => aimed(),
    ];
    let edit = (moves(), aimed()).prop_map(|(key, change)| vec![ENTER, Step::Key(key), change]);
    let dialogs = (dialog_change(), dialog_change())
        .prop_map(|(one, other)| vec![one, Step::Frame, other, ENTER, Step::View, ENTER]);
    let run = prop_oneof![
        88 => step.prop_map(|step| vec![step]),
        9 => edit,
        2 => dialogs,
        1 => dialog_change().prop_map(|change| vec![change]),
    ];
    vec(run, 0..80).prop_map(|runs| runs.concat())
}

fn dialog_change() -> impl Strategy<Value = Step> {
    let change = prop_oneof![
        1 => Just(Change::ToggleDialog),
        3 => (index(), dialog(0.8)).prop_map(|(place, new)| Change::Insert(place, new)),
        1 => index().prop_map(Change::Remove),
    ];
    (change, index()).prop_map(|(change, at)| Step::Change(change, Aim::Dialogs(at)))
}

fn change() -> impl Strategy<Value = Change> {
    let pair = || (index(), index());
    let of_options = prop_oneof![
        6 => pair().prop_map(|(value, place)| Change::AddOrRemoveOption(value, place)),
        3 => pair().prop_map(|(one, other)| Change::SwapOptions(one, other)),
        2 => index().prop_map(Change::RenameOption),
        1 => Just(Change::ClearOptions),
    ];
    let new = prop_oneof![2 => row(1), 1 => page(0)];
    prop_oneof![
        6 => any::<u8>().prop_map(Change::Value),
        3 => limits().prop_map(Change::Range),
        8 => of_options,
        2 => Just(Change::ToggleEnabled),
        3 => index().prop_map(Change::Remove),
        2 => pair().prop_map(|(one, other)| Change::Swap(one, other)),
        2 => pair().prop_map(|(index, place)| Change::Duplicate(index, place)),
        2 => (index(), new).prop_map(|(place, new)| Change::Insert(place, new)),
        2 => select(vec![Change::Back, Change::Home, Change::Open]),
        3 => select(vec![Change::Focus, Change::CancelEdit, Change::ConfirmEdit]),
    ]
}

fn index() -> impl Strategy<Value = usize> {
    0..12_usize
}

/// The parts of a screen that has up to `depth` levels below it.
fn screen(depth: u32) -> BoxedStrategy<Vec<Node>> {
    let pages = parent(Kind::Pages, vec(page(depth), 1..4));
    let content = prop_oneof![3 => parent(Kind::Menu, menu(depth)), 2 => pages, 1 => page(depth)];
    let Some(below) = depth.checked_sub(1) else { return vec(content, 1).boxed() };
    (prop::option::weighted(0.4, parent(Kind::ScreenOn, screen(below))), content)
        .prop_map(|(screen_on, content)| screen_on.into_iter().chain([content]).collect())
        .boxed()
}

fn page(depth: u32) -> BoxedStrategy<Node> {
    let reader = Just(Node::new(Kind::Reader, vec![]));
    let menu = sometimes_disabled(parent(Kind::Menu, menu(depth)));
    prop_oneof![6 => menu, 1 => reader, 1 => editor(&[Form::Adjust])].boxed()
}

fn menu(depth: u32) -> BoxedStrategy<Vec<Node>> {
    use Rows::{Groups, KeyedList, KeyedLoop, Line, List, ListOfLines, Lists, Loop, Loose, Twins};
    let style = select(&[
        Loop,
        KeyedLoop,
        Groups,
        List,
        KeyedList,
        Twins,
        Lists,
        Line,
        ListOfLines,
        Loose,
        Loose,
    ]);
    let rows = (style, vec(row(depth), 1..4));
    vec(rows.prop_map(|(style, rows)| Node::new(Kind::Rows(style), rows)), 1..4).boxed()
}

fn row(depth: u32) -> BoxedStrategy<Node> {
    use Form::{Choice, ChoiceList, Custom, Digits, Duration, Float, Number, Slider, Text, Tuner};
    let editor = editor(&[
        Number, Number, Slider, Digits, Duration, Choice, Choice, ChoiceList, Text, Tuner, Float,
        Custom,
    ]);
    let leaf = prop_oneof![12 => editor, 1 => Just(Node::new(Kind::Action, vec![]))];
    let Some(below) = depth.checked_sub(1) else { return sometimes_disabled(leaf).boxed() };
    sometimes_disabled(prop_oneof![
        9 => leaf,
        2 => parent(Kind::Submenu, menu(below)),
        2 => parent(Kind::Pin, menu(below)),
        1 => parent(Kind::ScreenRow, screen(below)),
    ])
    .boxed()
}

fn editor(forms: &'static [Form]) -> impl Strategy<Value = Node> {
    (select(forms), prop::bool::weighted(0.6), limits(), any::<u8>(), 2..=OPTION_NAMES.len())
        .prop_map(|(form, is_live, range, number, count)| {
            let options = (0..).zip(OPTION_NAMES.map(|names| names[0])).take(count).collect();
            let mut editor = Editor { form, is_live, value: 0, range, options };
            editor.set(number);
            Node::new(Kind::Editor(editor), vec![])
        })
}

fn limits() -> impl Strategy<Value = Limits> {
    (prop_oneof![Just(0), -120..20], 0..150, select(&[1, 1, 5]), prop::bool::weighted(0.2))
        .prop_map(|(min, span, step, wraps)| Limits { min, max: min + span, step, wraps })
}

fn dialog(chance_of_up: f64) -> impl Strategy<Value = Node> {
    (prop::option::weighted(0.7, 0..2_u8), prop::bool::weighted(chance_of_up))
        .prop_map(|(priority, is_up)| Node::new(Kind::Dialog { priority, is_up }, vec![]))
}

fn parent(kind: Kind, children: impl Strategy<Value = Vec<Node>>) -> impl Strategy<Value = Node> {
    children.prop_map(move |children| Node::new(kind.clone(), children))
}

fn sometimes_disabled(node: impl Strategy<Value = Node>) -> impl Strategy<Value = Node> {
    (node, prop::bool::weighted(0.08))
        .prop_map(|(node, is_off)| Node { is_enabled: !is_off, ..node })
}
