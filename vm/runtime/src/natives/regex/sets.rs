//! Sets of code points, and the ones that a pattern can name.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

const LAST: u32 = char::MAX as u32;

/// Sorted inclusive ranges that do not touch. Unlike a set of `char`, it can hold lone surrogates, as Java text can.
#[derive(Clone, Default)]
pub(super) struct Set(Vec<(u32, u32)>);

impl Set {
    pub fn new(mut ranges: Vec<(u32, u32)>) -> Set {
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Set(ranges)
    }

    /// From the first and last character of each range, in a row.
    pub fn of(bounds: &str) -> Set {
        let bounds: Vec<u32> = bounds.chars().map(u32::from).collect();
        Set::new(bounds.chunks(2).map(|pair| (pair[0], pair[1])).collect())
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub fn union(mut self, other: &Set) -> Set {
        self.0.extend_from_slice(&other.0);
        Set::new(self.0)
    }

    pub fn intersection(&self, other: &Set) -> Set {
        self.complement().union(&other.complement()).complement()
    }

    pub fn complement(&self) -> Set {
        let starts = std::iter::once(0).chain(self.0.iter().map(|range| range.1 + 1));
        let ends = self.0.iter().map(|range| range.0).chain([LAST + 1]);
        Set(starts.zip(ends).filter(|(start, end)| start < end).map(|(start, end)| (start, end - 1)).collect())
    }

    pub fn with_ascii_cases(self) -> Set {
        let letters = self.intersection(&Set::of("AZaz"));
        self.union(&Set(letters.0.iter().map(|range| (range.0 ^ 0x20, range.1 ^ 0x20)).collect()))
    }

    pub fn with_unicode_cases(self) -> Set {
        let scalars = self.intersection(&Set::of("\0\u{d7ff}\u{e000}\u{10ffff}"));
        let ranges = scalars.0.iter().filter_map(|range| char::from_u32(range.0).zip(char::from_u32(range.1)));
        let mut class = ClassUnicode::new(ranges.map(|(first, last)| ClassUnicodeRange::new(first, last)));
        class.case_fold_simple();
        self.union(&Set::from(&class))
    }
}

impl From<&ClassUnicode> for Set {
    fn from(class: &ClassUnicode) -> Set {
        Set::new(class.iter().map(|range| (range.start().into(), range.end().into())).collect())
    }
}

/// The inside of a bracketed class, in the syntax of `regex_syntax`, which holds the Unicode tables.
fn unicode(class: &str) -> Option<Set> {
    match regex_syntax::parse(&format!("[{class}]")).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => Some(Set::from(&class)),
        HirKind::Literal(text) => Some(Set::of(&String::from_utf8_lossy(&text.0).repeat(2))),
        _ => None,
    }
}

const CASED: &str = r"\p{Lowercase}\p{Uppercase}\p{Lt}";
const IGNORABLE: &str = r"\x00-\x08\x0e-\x1b\x7f-\x9f\p{Cf}";

/// Each POSIX class, in ASCII and under `UNICODE_CHARACTER_CLASS`.
const POSIX: &[(&str, &str, &str)] = &[
    ("Lower", "az", r"\p{Lowercase}"),
    ("Upper", "AZ", r"\p{Uppercase}"),
    ("ASCII", "\0\x7f", r"\x00-\x7f"),
    ("Alpha", "AZaz", r"\p{Alphabetic}"),
    ("Digit", "09", r"\p{Nd}"),
    ("Alnum", "09AZaz", r"\p{Alphabetic}\p{Nd}"),
    ("Punct", "!/:@[`{~", r"\p{P}"),
    ("Graph", "!~", r"^\p{Z}\p{Cc}\p{Cn}"),
    ("Print", " ~", r"^\p{Zl}\p{Zp}\p{Cc}\p{Cn}"),
    ("Blank", "\t\t  ", r"\p{Zs}\t"),
    ("Cntrl", "\0\x1f\x7f\x7f", r"\p{Cc}"),
    ("XDigit", "09AFaf", r"\p{Nd}\p{Hex_Digit}"),
    ("Space", "\t\r  ", r"\p{White_Space}"),
];

/// `\d`, `\s`, `\w`, `\h` or `\v`, and their complements in capitals.
pub(super) fn shorthand(letter: char, wide: bool) -> Option<Set> {
    let set = match letter.to_ascii_lowercase() {
        'd' => posix("Digit", wide, false)?,
        's' => posix("Space", wide, false)?,
        'w' if wide => unicode(r"\w")?,
        'w' => Set::of("09AZ__az"),
        'h' => Set::of("\t\t  \u{a0}\u{a0}\u{1680}\u{1680}\u{180e}\u{180e}\u{2000}\u{200a}")
            .union(&Set::of("\u{202f}\u{202f}\u{205f}\u{205f}\u{3000}\u{3000}")),
        'v' => Set::of("\n\r\u{85}\u{85}\u{2028}\u{2029}"),
        _ => return None,
    };
    Some(if letter.is_ascii_uppercase() { set.complement() } else { set })
}

fn posix(name: &str, wide: bool, caseless: bool) -> Option<Set> {
    let &(name, ascii, class) = POSIX.iter().find(|row| row.0 == name || wide && row.0.eq_ignore_ascii_case(name))?;
    match (wide, caseless && matches!(name, "Lower" | "Upper")) {
        (true, true) => unicode(CASED),
        (true, false) => unicode(class),
        (false, true) => Some(Set::of("AZaz")),
        (false, false) => Some(Set::of(ascii)),
    }
}

/// What `\p{name}` stands for.
pub(super) fn property(name: &str, wide: bool, caseless: bool) -> Option<Set> {
    if !name.chars().all(|c| c.is_ascii_alphanumeric() || " _-=".contains(c)) {
        return None;
    }
    if let Some((key, value)) = name.split_once('=') {
        return match key.to_ascii_lowercase().as_str() {
            "sc" | "script" => script(value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => category(value, caseless),
            _ => None,
        };
    }
    if let Some(name) = name.strip_prefix("In") {
        return block(name);
    }
    if let Some(name) = name.strip_prefix("Is") {
        return binary(name, caseless).or_else(|| category(name, caseless)).or_else(|| script(name));
    }
    posix(name, wide, caseless).or_else(|| category(name, caseless))
}

fn script(name: &str) -> Option<Set> {
    unicode(&format!(r"\p{{sc={name}}}"))
}

fn binary(name: &str, caseless: bool) -> Option<Set> {
    match name.to_ascii_lowercase().replace('_', "").as_str() {
        "lowercase" | "uppercase" | "titlecase" if caseless => unicode(CASED),
        "titlecase" => unicode(r"\p{Lt}"),
        "hexdigit" => posix("XDigit", true, false),
        "word" => shorthand('w', true),
        name @ ("alphabetic"
        | "ideographic"
        | "letter"
        | "lowercase"
        | "uppercase"
        | "punctuation"
        | "control"
        | "whitespace"
        | "joincontrol"
        | "noncharactercodepoint"
        | "assigned"
        | "emoji"
        | "emojipresentation"
        | "emojimodifier"
        | "emojimodifierbase"
        | "emojicomponent"
        | "extendedpictographic") => unicode(&format!(r"\p{{{name}}}")),
        name => posix(name, true, caseless),
    }
}

fn category(name: &str, caseless: bool) -> Option<Set> {
    let surrogates = Set(vec![(0xd800, 0xdfff)]);
    match name {
        "Lu" | "Ll" | "Lt" if caseless => unicode(r"\p{LC}"),
        "Cs" => Some(surrogates),
        "C" => Some(unicode(r"\p{C}")?.union(&surrogates)),
        "LD" | "javaLetterOrDigit" => unicode(r"\p{L}\p{Nd}"),
        "L1" => Some(Set::of("\0\u{ff}")),
        "all" => Some(Set::default().complement()),
        "javaLowerCase" | "javaUpperCase" | "javaTitleCase" | "javaAlphabetic" | "javaIdeographic" | "javaLetter"
        | "javaDigit" => binary(&name[4..], caseless),
        "javaDefined" => binary("assigned", false),
        "javaSpaceChar" => unicode(r"\p{Z}"),
        "javaWhitespace" => unicode(r"\t-\r\x1c-\x1f[\p{Z}--[\xa0\u2007\u202f]]"),
        "javaISOControl" => unicode(r"\p{Cc}"),
        "javaMirrored" => unicode(r"\p{Bidi_Mirrored}"),
        "javaIdentifierIgnorable" => unicode(IGNORABLE),
        "javaJavaIdentifierStart" => unicode(r"\p{L}\p{Nl}\p{Sc}\p{Pc}"),
        "javaJavaIdentifierPart" => {
            unicode(&format!(r"\p{{L}}\p{{Nl}}\p{{Sc}}\p{{Pc}}\p{{Nd}}\p{{Mc}}\p{{Mn}}{IGNORABLE}"))
        }
        "javaUnicodeIdentifierStart" => unicode(r"\p{ID_Start}\u2e2f"),
        "javaUnicodeIdentifierPart" => unicode(&format!(r"\p{{ID_Continue}}\u2e2f{IGNORABLE}")),
        _ if name == "LC" || matches!(name.as_bytes(), [b'A'..=b'Z'] | [b'A'..=b'Z', b'a'..=b'z']) => {
            unicode(&format!(r"\p{{gc={name}}}"))
        }
        _ => None,
    }
}

fn block(name: &str) -> Option<Set> {
    let key = |name: &str| name.replace([' ', '_', '-'], "").to_ascii_lowercase();
    let wanted = match key(name).as_str() {
        "greek" => "greekandcoptic".to_owned(),
        "cyrillicsupplementary" => "cyrillicsupplement".to_owned(),
        "combiningmarksforsymbols" => "combiningdiacriticalmarksforsymbols".to_owned(),
        "highsurrogates" => return Some(Set(vec![(0xd800, 0xdb7f)])),
        "lowsurrogates" => return Some(Set(vec![(0xdc00, 0xdfff)])),
        other => other.to_owned(),
    };
    // Every block starts at a multiple of 16.
    let starts = (0..=LAST).step_by(16).filter_map(|start| {
        unicode_blocks::find_unicode_block(char::from_u32(start)?).filter(|block| block.start() == start)
    });
    starts.into_iter().find(|block| key(block.name()) == wanted).map(|block| Set(vec![(block.start(), block.end())]))
}
