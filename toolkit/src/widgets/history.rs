use heapless::Deque;

use self::sealed::Halves;
use crate::value::Numeric;

/// The last `N` samples of a value, for a [`Sparkline`](super::Sparkline) or a
/// [`Chart`](super::Chart).
///
/// ```
/// use monoui::widgets::History;
///
/// let mut history = History::<i16, 3>::new();
/// for sample in [18, 19, 21, 20] {
///     history.push(sample);
/// }
/// assert!(history.iter().eq([19, 21, 20]));
/// assert_eq!(history.latest(), Some(20));
/// ```
#[derive(Clone, Debug, Default)]
pub struct History<T, const N: usize> {
    /// Not a `HistoryBuf`, whose bounds checks would link a panic.
    samples: Deque<T, N>,
}

impl<T: Numeric, const N: usize> History<T, N> {
    /// A history with no samples yet.
    pub const fn new() -> Self {
        Self { samples: Deque::new() }
    }

    /// Adds a sample. When it is full, the oldest goes.
    pub fn push(&mut self, sample: T) {
        if self.samples.is_full() {
            self.samples.pop_front();
        }
        self.samples.push_back(sample).ok();
    }

    /// Forgets every sample.
    pub fn clear(&mut self) {
        self.samples.clear();
    }

    /// The number of samples, up to `N`.
    pub fn len(&self) -> usize {
        self.samples.len()
    }

    /// Whether it has no samples.
    pub fn is_empty(&self) -> bool {
        self.samples.is_empty()
    }

    /// The newest sample.
    pub fn latest(&self) -> Option<T> {
        self.iter().next_back()
    }

    /// The samples, oldest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = T> + Clone {
        self.halves().into_iter().flatten().copied()
    }
}

// The `Deque`'s own comparison would link a panic.
impl<T: PartialEq, const N: usize> PartialEq for History<T, N> {
    fn eq(&self, other: &Self) -> bool {
        self.samples.iter().eq(&other.samples)
    }
}

impl<T: Eq, const N: usize> Eq for History<T, N> {}

impl<T: Numeric, const N: usize> Extend<T> for History<T, N> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, samples: I) {
        samples.into_iter().for_each(|sample| self.push(sample));
    }
}

impl<T: Numeric, const N: usize> FromIterator<T> for History<T, N> {
    fn from_iter<I: IntoIterator<Item = T>>(samples: I) -> Self {
        let mut history = Self::new();
        history.extend(samples);
        history
    }
}

/// What a [`Sparkline`](super::Sparkline) or a [`Chart`](super::Chart) plots: a [`History`], or a
/// slice or an array with the oldest sample first.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `History`, a slice or an array of `{T}`",
    note = "give a `Vec` as a slice: `samples.as_slice()`"
)]
pub trait Samples<T>: sealed::Halves<T> {}

impl<T, const N: usize> Samples<T> for History<T, N> {}
impl<T> Samples<T> for [T] {}
impl<T, const N: usize> Samples<T> for [T; N] {}

mod sealed {
    pub trait Halves<T> {
        /// The older samples, and the newer.
        fn halves(&self) -> [&[T]; 2];
        /// How many samples the whole width stands for.
        fn places(&self) -> usize;
    }
}

impl<T, const N: usize> Halves<T> for History<T, N> {
    fn halves(&self) -> [&[T]; 2] {
        self.samples.as_slices().into()
    }

    fn places(&self) -> usize {
        N
    }
}

impl<T> Halves<T> for [T] {
    fn halves(&self) -> [&[T]; 2] {
        [self, &[]]
    }

    fn places(&self) -> usize {
        self.len()
    }
}

impl<T, const N: usize> Halves<T> for [T; N] {
    fn halves(&self) -> [&[T]; 2] {
        [self, &[]]
    }

    fn places(&self) -> usize {
        N
    }
}
