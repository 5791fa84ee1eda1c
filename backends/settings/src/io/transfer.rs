//! Moves values between the state and the log.

use core::ops::Range;

use super::log::Log;
use super::pages::Pages;
use super::{NorFlash, in_both_forms};
use crate::entry::Entry;
use crate::format::index::Slot;
use crate::format::record::{Record, Value};
use crate::report::Findings;
use crate::schema::Fit;
use crate::{Error, Schema};

pub(crate) struct Transfer<'a, F, S: 'static> {
    pub(crate) flash: &'a mut F,
    pub(crate) range: &'a Range<u32>,
    pub(crate) schema: &'a Schema<S>,
    pub(crate) slots: &'a mut [Slot],
}

/// Why the records are read.
enum Purpose<'s, S> {
    /// A record passes if it is valid, and then the state gets its value.
    Load(&'s mut S),
    /// A record passes if a load would give the state the value that it has.
    Compare(&'s S),
}

impl<S> Purpose<'_, S> {
    fn passes(&mut self, entry: &Entry<S>, record: &Record) -> bool {
        let stored = entry.stored(record);
        match self {
            Self::Load(state) => stored.map(|value| entry.set(state, value)).is_some(),
            Self::Compare(state) => stored.or(entry.default()) == entry.current(state),
        }
    }
}

#[in_both_forms]
impl<'a, F: NorFlash, S> Transfer<'a, F, S> {
    /// Sets each setting whose newest record is valid. Others may be left with an older record's
    /// value, so the caller gives them their defaults.
    pub(crate) async fn load(
        self,
        state: &mut S,
        findings: &mut Findings,
    ) -> Result<(), Error<F::Error>> {
        let (schema, mut log) = (self.schema, self.open(findings)?);
        Self::search(&mut log, schema, Purpose::Load(state), findings).await
    }

    /// Writes the settings that differ from the flash, and returns whether there were any.
    pub(crate) async fn save(self, state: &S) -> Result<bool, Error<F::Error>> {
        let mut findings = Findings::new();
        let (schema, mut log) = (self.schema, self.open(&mut findings)?);
        Self::search(&mut log, schema, Purpose::Compare(state), &mut findings).await?;
        let (mut has_written, mut invalid) = (false, None);
        for (place, entry) in schema.entries.iter().enumerate() {
            let Some(value) = entry.current(state) else {
                invalid = invalid.or(Some(entry.id));
                continue;
            };
            if findings.has_passed(place).unwrap_or(Some(value) == entry.default()) {
                continue;
            }
            if !has_written {
                log.prepare().await?;
            }
            let word = value.word().unwrap_or(0).to_le_bytes();
            let bytes = if let Value::Text(text) = value { text } else { &word };
            let serial = log.take_serial();
            log.append(&Record { id: entry.id, serial, kind: entry.kind as u8, bytes }).await?;
            has_written = true;
        }
        invalid.map_or(Ok(has_written), |id| Err(Error::BadValue(id)))
    }

    pub(crate) async fn clear(self) -> Result<(), Error<F::Error>> {
        let mut log = self.open(&mut Findings::new())?;
        log.read(&mut |_, _| {}).await?;
        log.clear().await
    }

    /// Finds the mistakes in the descriptions and the range that the compiler cannot.
    fn open(self, findings: &mut Findings) -> Result<Log<'a, F>, Error<F::Error>> {
        if let Some(entry) = self.schema.entries.iter().find(|entry| entry.default().is_none()) {
            return Err(Error::BadDefault(entry.id));
        }
        let pages = Pages::new(self.flash, self.range).ok_or(Error::BadRange)?;
        match self.schema.fit(Pages::<F>::LAYOUT, pages.count) {
            Fit::Full => return Err(Error::Full),
            fit => findings.is_tight = matches!(fit, Fit::Tight),
        }
        Ok(Log::new(pages, self.schema.name, self.slots))
    }

    /// Finds for each setting whether its newest record passes.
    async fn search(
        log: &mut Log<'a, F>,
        schema: &Schema<S>,
        mut purpose: Purpose<'_, S>,
        findings: &mut Findings,
    ) -> Result<(), Error<F::Error>> {
        let mut listener = |id, record: Option<&Record>| {
            let mut entries = schema.entries.iter().enumerate();
            if let Some((place, entry)) = entries.find(|(_, entry)| entry.id == id) {
                findings.note(place, record.map(|record| purpose.passes(entry, record)));
            }
        };
        let survey = log.read(&mut listener).await?;
        findings.condition = survey.condition();
        survey.check_label()
    }
}
