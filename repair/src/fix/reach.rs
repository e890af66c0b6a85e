//! Which tests can reach the methods that patches edit: first by the names in their text, then by a probe.

use std::collections::{BTreeMap, BTreeSet};

use brvm_compiler::project::{FileId, Project};
use brvm_grammar::outline;
use hashbrown::{HashMap, HashSet};

use super::FileEdit;
use super::edit::{identifiers, method_start};
use super::rank::Patch;
use super::write::file_of;
use crate::Ending;

/// A name that nothing declares. The statement that reads it does not compile, which ends the lap that reaches it.
const PROBE: &str = "brvm$probe";

/// What lets a file run a class without naming it.
const LOADERS: [&str; 3] = ["Class.forName", "loadClass", "ServiceLoader"];

/// For each edited file, where its edited methods start. `None` for an edit outside any method.
#[derive(Default, PartialEq)]
pub(super) struct Watched(BTreeMap<FileId, BTreeSet<Option<u32>>>);

impl Watched {
    pub fn of(project: &Project, patches: &[Patch]) -> Watched {
        let points: HashSet<_> =
            patches.iter().flat_map(|patch| &patch.decisions).map(|decision| &decision.point).collect();
        let mut watched = Watched::default();
        for point in points {
            let (Some(file), Some((_, span))) = (file_of(project, &point.class), &point.place) else { continue };
            let parsed = project.parsed(file);
            let start = parsed.unit.as_ref().ok().and_then(|unit| method_start(&parsed.source, unit, *span));
            watched.0.entry(file).or_default().insert(start);
        }
        watched
    }

    /// The watched files, and those that name a class of theirs, directly or through other files.
    pub fn users(&self, project: &Project) -> HashSet<FileId> {
        let (mut users, mut pending) =
            (HashMap::<&str, Vec<FileId>>::new(), self.0.keys().copied().collect::<Vec<_>>());
        for file in project.user_files() {
            let text = &project.parsed(file).source.text;
            let words: HashSet<&str> = identifiers(text).map(|word| word.text).collect();
            words.into_iter().for_each(|word| users.entry(word).or_default().push(file));
            pending.extend(LOADERS.iter().any(|loader| text.contains(loader)).then_some(file));
        }
        let mut reached = HashSet::new();
        while let Some(file) = pending.pop() {
            if reached.insert(file) {
                let classes = outline::classes(&project.parsed(file).source);
                pending.extend(classes.iter().filter_map(|class| users.get(class.as_str())).flatten());
            }
        }
        reached
    }

    /// The files with a probe at the start of each method. `None` if some edit has no such place.
    pub fn probes(&self, project: &Project) -> Option<Vec<FileEdit>> {
        let probed = |(&file, starts): (&FileId, &BTreeSet<Option<u32>>)| {
            let source = &project.parsed(file).source;
            let mut text = source.text.to_string();
            for &start in starts.iter().rev() {
                text.insert_str(start? as usize, &format!("{PROBE}++;"));
            }
            Some(FileEdit::new(file, source.clone(), text))
        };
        self.0.iter().map(probed).collect()
    }
}

pub(super) fn is_probe(ending: &Ending) -> bool {
    ending.detail.contains(PROBE)
}
