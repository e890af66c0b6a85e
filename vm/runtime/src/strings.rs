//! Strings: making, reading, joining and interning them.

use std::hash::BuildHasher;

use brvm_bytecode::ClassId;
use hashbrown::{DefaultHashBuilder, HashTable};

use crate::{Outcome, Ref, Vm};

/// The offset of `String.value`.
const VALUE: u16 = 0;
const NULL_TEXT: [u16; 4] = [b'n' as u16, b'u' as u16, b'l' as u16, b'l' as u16];

/// The interned strings in the order of interning, so that a rollback only has to drop the latest.
#[derive(Default)]
pub(crate) struct Interned {
    strings: Vec<(u64, Ref)>,
    table: HashTable<usize>,
    hasher: DefaultHashBuilder,
}

impl Interned {
    pub fn count(&self) -> usize {
        self.strings.len()
    }

    pub fn truncate(&mut self, count: usize) {
        for (index, (hash, _)) in (count..).zip(self.strings.drain(count..)) {
            if let Ok(entry) = self.table.find_entry(hash, |&other| other == index) {
                entry.remove();
            }
        }
    }

    pub fn roots(&mut self) -> impl Iterator<Item = &mut Ref> {
        self.strings.iter_mut().map(|(_, string)| string)
    }

    fn add(&mut self, hash: u64, string: Ref) -> Ref {
        self.strings.push((hash, string));
        self.table.insert_unique(hash, self.strings.len() - 1, |&index| self.strings[index].0);
        string
    }
}

impl Vm {
    pub fn chars(&self, string: Ref) -> &[u16] {
        self.field::<Option<Ref>>(string, VALUE).map_or(&[], |value| self.array(value))
    }

    /// A lone surrogate becomes U+FFFD.
    pub fn text(&self, string: Ref) -> String {
        String::from_utf16_lossy(self.chars(string))
    }

    /// The contents of a `String[]`.
    pub fn texts(&self, array: Ref) -> Vec<Option<String>> {
        (0..self.length(array)).map(|index| self.element(array, index).map(|string| self.text(string))).collect()
    }

    #[inline]
    fn string_classes(&mut self) -> Outcome<(ClassId, ClassId)> {
        if let Some(classes) = self.classes.strings {
            return Ok(classes);
        }
        let (string, char) = (self.class_named("java.lang.String")?, self.class_named("char")?);
        Ok(*self.classes.strings.insert((string, self.loader.array_of(char))))
    }

    pub(crate) fn new_chars(&mut self, length: usize) -> Outcome<Ref> {
        let (_, class) = self.string_classes()?;
        self.allocate_array(class, length)
    }

    /// A string that takes over a `char[]`.
    pub fn string_around(&mut self, chars: Ref) -> Outcome<Ref> {
        let (class, _) = self.string_classes()?;
        let string = self.new_object(class)?;
        self.set_field(string, VALUE, Some(chars));
        Ok(string)
    }

    pub fn new_string(&mut self, chars: &[u16]) -> Outcome<Ref> {
        let value = self.new_chars(chars.len())?;
        self.array_mut(value, 0..chars.len()).copy_from_slice(chars);
        self.string_around(value)
    }

    pub fn new_text(&mut self, text: &str) -> Outcome<Ref> {
        let length = if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        let value = self.new_chars(length)?;
        self.array_mut(value, 0..length).iter_mut().zip(text.encode_utf16()).for_each(|(to, unit)| *to = unit);
        self.string_around(value)
    }

    /// A `String[]`.
    pub fn new_text_array<S: AsRef<str>>(&mut self, texts: &[S]) -> Outcome<Ref> {
        let (class, _) = self.string_classes()?;
        let array = self.new_array_of(class, texts.len())?;
        for (index, text) in texts.iter().enumerate() {
            let string = self.new_text(text.as_ref())?;
            self.set_element(array, index, Some(string));
        }
        Ok(array)
    }

    /// Joins the strings that lie in a run of the stack.
    pub(crate) fn concat(&mut self, slots: std::ops::Range<usize>) -> Outcome<Ref> {
        let value =
            |vm: &Vm, slot| Ref::from_word(vm.stack[slot]).and_then(|part| vm.field::<Option<Ref>>(part, VALUE));
        let length = |vm: &Vm, part: Option<Ref>| part.map_or(NULL_TEXT.len(), |part| vm.length(part));
        let total = slots.clone().map(|slot| length(self, value(self, slot))).sum();
        self.make_room(total / 4)?;
        let joined = self.new_chars(total)?;
        let mut at = 0;
        for slot in slots {
            let part = value(self, slot);
            let count = length(self, part);
            match part {
                Some(part) => self.copy_elements(part, 0, joined, at, count),
                None => self.array_mut(joined, at..at + count).copy_from_slice(&NULL_TEXT),
            }
            at += count;
        }
        self.string_around(joined)
    }

    /// The interned string with these characters, or else their hash.
    fn find_interned(&self, chars: &[u16]) -> Result<Ref, u64> {
        let Interned { strings, table, hasher } = &self.interned;
        let hash = hasher.hash_one(chars);
        table.find(hash, |&index| self.chars(strings[index].1) == chars).map(|&index| strings[index].1).ok_or(hash)
    }

    pub fn intern(&mut self, string: Ref) -> Ref {
        self.find_interned(self.chars(string)).unwrap_or_else(|hash| self.interned.add(hash, string))
    }

    pub(crate) fn intern_chars(&mut self, chars: &[u16]) -> Outcome<Ref> {
        self.find_interned(chars).or_else(|hash| {
            let string = self.new_string(chars)?;
            Ok(self.interned.add(hash, string))
        })
    }
}
