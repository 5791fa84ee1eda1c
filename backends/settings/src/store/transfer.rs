//! Moves values between the state and the log.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use crate::entry::Entry;
use crate::log::{Log, Survey};
use crate::places::Places;
use crate::record::{Record, Value};
use crate::schedule::Schedule;
use crate::{Error, Report, Schema};

/// How many settings one pass over the flash looks for. Each takes 8 bytes of stack.
const BATCH: usize = 32;

/// A store without its flash.
pub(super) struct Keeper<S: 'static> {
    pub(super) range: Range<u32>,
    pub(super) schema: Schema<S>,
    pub(super) schedule: Schedule,
    pub(super) is_loaded: bool,
}

/// What the log holds for each setting.
struct Findings {
    survey: Survey,
    stored: Places,
    /// It is stored, and its newest record passed the test.
    passed: Places,
}

impl<S> Keeper<S> {
    pub(super) fn is_due(&mut self, state: &S, is_editing: bool, now_ms: u32) -> bool {
        self.schedule.is_due(self.schema.digest(state), is_editing, now_ms)
    }

    pub(super) async fn load<F: NorFlash>(
        &mut self,
        flash: F,
        state: &mut S,
    ) -> Result<Report<S>, Error<F::Error>> {
        self.is_loaded = false;
        let findings = match self.open(flash) {
            Ok(mut log) => {
                let mut take = |entry: &Entry<S>, record: &Record| {
                    entry.stored(record).map(|value| entry.set(state, value)).is_some()
                };
                self.search(&mut log, &mut take).await
            }
            Err(error) => Err(error),
        };
        let taken = findings.as_ref().map_or(Places::default(), |findings| findings.passed);
        for (place, entry) in self.schema.entries.iter().enumerate() {
            if !taken.contains(place) {
                entry.restore_default(state);
            }
        }
        self.schedule.settle(self.schema.digest(state));
        let Findings { survey, stored, .. } = findings?;
        self.is_loaded = true;
        let (schema, condition) = (self.schema, survey.condition());
        Ok(Report { schema, condition, stored, taken })
    }

    pub(super) async fn save<F: NorFlash>(
        &mut self,
        flash: F,
        state: &S,
    ) -> Result<bool, Error<F::Error>> {
        let (digest, name) = (self.schema.digest(state), self.schema.name);
        self.schedule.begin_save(digest);
        if !self.is_loaded {
            return Err(Error::NotLoaded);
        }
        let mut log = self.open(flash)?;
        // A setting is unchanged if a load would give it the value that it has.
        let mut is_unchanged = |entry: &Entry<S>, record: &Record| {
            entry.stored(record).or(entry.default()) == entry.current(state)
        };
        let Findings { survey, stored, passed } = self.search(&mut log, &mut is_unchanged).await?;
        let (mut serial, mut has_written, mut invalid) = (survey.next_serial(), false, None);
        for (place, entry) in self.schema.entries.iter().enumerate() {
            let Some(value) = entry.current(state) else {
                invalid = invalid.or(Some(entry.id));
                continue;
            };
            if passed.contains(place) || !stored.contains(place) && Some(value) == entry.default() {
                continue;
            }
            if !has_written && !survey.is_sound {
                log.repair(name).await?;
            }
            if !has_written && !survey.has_label() {
                log.append(Record::label(name, 0)).await?;
            }
            let word = value.word().unwrap_or(0).to_le_bytes();
            let bytes = if let Value::Text(text) = value { text.as_bytes() } else { &word };
            log.append(Record { id: entry.id, serial, kind: entry.kind as u8, bytes }).await?;
            (serial, has_written) = (serial + 1, true);
        }
        self.schedule.settle(digest);
        invalid.map_or(Ok(has_written), |id| Err(Error::BadValue(id)))
    }

    pub(super) async fn reset<F: NorFlash>(
        &mut self,
        flash: F,
        state: &mut S,
    ) -> Result<(), Error<F::Error>> {
        self.schema.restore_defaults(state);
        let digest = self.schema.digest(state);
        self.schedule.begin_save(digest);
        self.open(flash)?.clear(self.schema.name).await?;
        self.schedule.settle(digest);
        self.is_loaded = true;
        Ok(())
    }

    /// Finds the mistakes in the descriptions that the compiler cannot.
    fn open<F: NorFlash>(&self, flash: F) -> Result<Log<F>, Error<F::Error>> {
        let Schema { name, entries } = self.schema;
        if let Some(entry) = entries.iter().find(|entry| entry.default().is_none()) {
            return Err(Error::BadDefault(entry.id));
        }
        let sizes = entries.iter().map(|entry| Log::<F>::footprint(entry.max_len.into()));
        // A new value is written before the old one goes.
        let spare = sizes.clone().max().unwrap_or(0);
        if Log::<F>::footprint(name.len()) + sizes.sum::<u32>() + spare > Log::<F>::ROOM {
            return Err(Error::Full);
        }
        Log::new(flash, self.range.clone())
    }

    /// Gives `test` records of each setting, of which the last is the newest.
    async fn search<F: NorFlash>(
        &self,
        log: &mut Log<F>,
        test: &mut impl FnMut(&Entry<S>, &Record) -> bool,
    ) -> Result<Findings, Error<F::Error>> {
        let (mut stored, mut passed, mut first) = (Places::default(), Places::default(), 0);
        loop {
            let batch = self.schema.entries.get(first..).unwrap_or_default();
            let mut newest = [None::<(u32, bool)>; BATCH];
            let mut consider = |_, record: Record| {
                let slot = batch.iter().zip(&mut newest).find(|(entry, _)| entry.id == record.id);
                if let Some((entry, newest)) = slot
                    && newest.is_none_or(|(serial, _)| record.serial >= serial)
                {
                    *newest = Some((record.serial, test(entry, &record)));
                }
            };
            let survey = log.survey(self.schema.name, &mut consider).await?;
            survey.check_label()?;
            for (place, newest) in (first..).zip(newest) {
                if let Some((serial, has_passed)) = newest
                    && serial >= survey.least_serial()
                {
                    stored.insert(place);
                    if has_passed {
                        passed.insert(place);
                    }
                }
            }
            first += BATCH;
            if first >= self.schema.entries.len() {
                return Ok(Findings { survey, stored, passed });
            }
        }
    }
}
