//! The words from power-on to a moment of the walk. Moments share what they have in common.

use std::rc::Rc;

use crate::script::{Script, Word};

#[derive(Clone, Debug, Default)]
pub(crate) struct History {
    last: Option<Rc<Link>>,
    length: usize,
}

#[derive(Debug)]
struct Link {
    word: Word,
    before: Option<Rc<Link>>,
}

impl History {
    pub(super) fn push(&mut self, word: Word) {
        self.last = Some(Rc::new(Link { word, before: self.last.take() }));
        self.length += 1;
    }

    /// The words since an earlier moment.
    pub(super) fn since(&self, earlier: &Self) -> Vec<Word> {
        let links = std::iter::successors(self.last.as_deref(), |link| link.before.as_deref());
        let mut words: Vec<_> =
            links.take(self.length - earlier.length).map(|link| link.word.clone()).collect();
        words.reverse();
        words
    }

    pub(crate) fn script(&self) -> Script {
        let mut script = Script::default();
        // A walk stays far within the limits of a script.
        self.since(&Self::default()).into_iter().for_each(|word| _ = script.push(word));
        script
    }
}

/// Link by link, for a long history would overflow the stack.
impl Drop for Link {
    fn drop(&mut self) {
        let mut before = self.before.take();
        while let Some(mut link) = before.and_then(Rc::into_inner) {
            before = link.before.take();
        }
    }
}
