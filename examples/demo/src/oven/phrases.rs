//! All that the oven says.

use monoui::Words;

use super::Mode;

/// The languages that the oven speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Language {
    /// `en`
    English,
    /// `de`
    German,
    /// `ru`
    Russian,
}

impl Language {
    /// All of them.
    pub const ALL: [Self; 3] = [Self::English, Self::German, Self::Russian];

    /// What the language calls itself, so that a user can find their own.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::German => "Deutsch",
            Self::Russian => "Русский",
        }
    }

    pub(super) fn phrases(self) -> &'static Phrases {
        match self {
            Self::English => &ENGLISH,
            Self::German => &GERMAN,
            Self::Russian => &RUSSIAN,
        }
    }
}

pub(super) struct Phrases {
    pub(super) words: &'static Words,
    modes: [&'static str; 3],
    pub(super) program_names: [&'static str; 6],
    pub(super) menu: &'static str,
    pub(super) start: &'static str,
    pub(super) stop: &'static str,
    pub(super) stop_now: &'static str,
    pub(super) programs: &'static str,
    pub(super) temperature: &'static str,
    pub(super) target: &'static str,
    pub(super) mode: &'static str,
    pub(super) power: &'static str,
    pub(super) timer: &'static str,
    pub(super) hours: &'static str,
    pub(super) fan: &'static str,
    pub(super) light: &'static str,
    pub(super) chart: &'static str,
    pub(super) settings: &'static str,
    pub(super) clock: &'static str,
    pub(super) time: &'static str,
    pub(super) date: &'static str,
    pub(super) language: &'static str,
    pub(super) contrast: &'static str,
    pub(super) sound: &'static str,
    pub(super) name: &'static str,
    pub(super) service: &'static str,
    pub(super) sensor: &'static str,
    pub(super) offset: &'static str,
    pub(super) heater: &'static str,
    pub(super) log: &'static str,
    pub(super) reset: &'static str,
    pub(super) reset_all: &'static str,
    pub(super) was_reset: &'static str,
    pub(super) heating: &'static str,
    pub(super) ready: &'static str,
    pub(super) door_open: &'static str,
    pub(super) close_the_door: &'static str,
    pub(super) finished: &'static str,
    pub(super) enjoy: &'static str,
}

impl Phrases {
    pub(super) fn mode(&self, mode: Mode) -> &'static str {
        self.modes[mode as usize]
    }
}

static ENGLISH: Phrases = Phrases {
    words: &Words::ENGLISH,
    modes: ["Bake", "Grill", "Steam"],
    program_names: ["Pizza", "Bread", "Cake", "Chicken", "Fish", "Vegetables"],
    menu: "Menu",
    start: "Start",
    stop: "Stop",
    stop_now: "Stop the oven?",
    programs: "Programs",
    temperature: "Temperature",
    target: "Set",
    mode: "Mode",
    power: "Power",
    timer: "Timer",
    hours: " h",
    fan: "Fan",
    light: "Light",
    chart: "Chart",
    settings: "Settings",
    clock: "Clock",
    time: "Time",
    date: "Date",
    language: "Language",
    contrast: "Contrast",
    sound: "Sound",
    name: "Name",
    service: "Service",
    sensor: "Sensor",
    offset: "Offset",
    heater: "Heater",
    log: "Event log",
    reset: "Factory reset",
    reset_all: "Reset everything?",
    was_reset: "Settings reset",
    heating: "Heating up",
    ready: "Ready",
    door_open: "Door open",
    close_the_door: "Close the door",
    finished: "Finished",
    enjoy: "Enjoy your meal",
};

static GERMAN: Phrases = Phrases {
    words: &Words::GERMAN,
    modes: ["Backen", "Grill", "Dampf"],
    program_names: ["Pizza", "Brot", "Kuchen", "Hähnchen", "Fisch", "Gemüse"],
    menu: "Menü",
    start: "Start",
    stop: "Stopp",
    stop_now: "Ofen stoppen?",
    programs: "Programme",
    temperature: "Temperatur",
    target: "Soll",
    mode: "Heizart",
    power: "Leistung",
    timer: "Dauer",
    hours: " h",
    fan: "Umluft",
    light: "Licht",
    chart: "Verlauf",
    settings: "Einstellungen",
    clock: "Uhr",
    time: "Uhrzeit",
    date: "Datum",
    language: "Sprache",
    contrast: "Kontrast",
    sound: "Ton",
    name: "Name",
    service: "Wartung",
    sensor: "Fühler",
    offset: "Abgleich",
    heater: "Heizung",
    log: "Protokoll",
    reset: "Zurücksetzen",
    reset_all: "Alles löschen?",
    was_reset: "Zurückgesetzt",
    heating: "Heizt auf",
    ready: "Bereit",
    door_open: "Tür offen",
    close_the_door: "Tür schließen",
    finished: "Fertig",
    enjoy: "Guten Appetit",
};

static RUSSIAN: Phrases = Phrases {
    words: &Words::RUSSIAN,
    modes: ["Выпечка", "Гриль", "Пар"],
    program_names: ["Пицца", "Хлеб", "Пирог", "Курица", "Рыба", "Овощи"],
    menu: "Меню",
    start: "Пуск",
    stop: "Стоп",
    stop_now: "Выключить печь?",
    programs: "Программы",
    temperature: "Температура",
    target: "Цель",
    mode: "Режим",
    power: "Мощность",
    timer: "Таймер",
    hours: " ч",
    fan: "Обдув",
    light: "Свет",
    chart: "График",
    settings: "Настройки",
    clock: "Часы",
    time: "Время",
    date: "Дата",
    language: "Язык",
    contrast: "Контраст",
    sound: "Звук",
    name: "Имя",
    service: "Сервис",
    sensor: "Датчик",
    offset: "Поправка",
    heater: "Нагрев",
    log: "Журнал",
    reset: "Сброс",
    reset_all: "Сбросить всё?",
    was_reset: "Сброшено",
    heating: "Разогрев",
    ready: "Разогрета",
    door_open: "Дверь открыта",
    close_the_door: "Закройте дверь",
    finished: "Готово",
    enjoy: "Приятного аппетита",
};
