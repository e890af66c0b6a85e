//! Reads a pattern in the syntax of `java.util.regex.Pattern` into a tree.

use super::program::{Anchor, Greed, UNBOUNDED};
use super::sets::{self, Set};

const UNIX_LINES: i32 = 1;
const CASE_INSENSITIVE: i32 = 2;
const COMMENTS: i32 = 4;
const MULTILINE: i32 = 8;
const LITERAL: i32 = 16;
const DOTALL: i32 = 32;
const UNICODE_CASE: i32 = 64;
const CANON_EQ: i32 = 128;
const UNICODE_CLASSES: i32 = 256;

/// Bounds every recursion over a pattern: here, in the compiler and in the matcher.
const MAX_DEPTH: usize = 200;

pub(super) enum Node {
    One(Set),
    Sequence(Vec<Node>),
    Either(Vec<Node>),
    Capture(usize, Box<Node>),
    Repeat { body: Box<Node>, min: i32, max: i32, greed: Greed },
    Atomic(Box<Node>),
    Ahead { body: Box<Node>, wanted: bool },
    Behind { body: Box<Node>, wanted: bool, min: i32, max: i32 },
    Anchor(Anchor),
    Boundary { word: Set, wanted: bool },
    Again { group: usize, ascii_cases: bool, unicode_cases: bool },
}

impl Node {
    /// The least and the most code units that it can match, where the JDK sees a most.
    fn width(&self) -> Option<(i32, i32)> {
        Some(match self {
            Node::One(set) => (1, if set.ranges().last().is_some_and(|range| range.1 > 0xffff) { 2 } else { 1 }),
            Node::Sequence(nodes) => nodes.iter().try_fold((0i32, 0i32), |sum, node| {
                node.width().map(|(min, max)| (sum.0.saturating_add(min), sum.1.saturating_add(max)))
            })?,
            Node::Either(nodes) => nodes.iter().try_fold((UNBOUNDED, 0), |all, node| {
                node.width().map(|(min, max)| (all.0.min(min), all.1.max(max)))
            })?,
            Node::Capture(_, body) | Node::Atomic(body) => body.width()?,
            Node::Repeat { body, min, max, .. } => {
                let (least, most) = body.width()?;
                if *max == UNBOUNDED && most > 1 && !matches!(**body, Node::One(_)) {
                    return None;
                }
                (least.saturating_mul(*min), most.saturating_mul(*max))
            }
            Node::Again { .. } => return None,
            Node::Ahead { .. } | Node::Behind { .. } | Node::Anchor(_) | Node::Boundary { .. } => (0, 0),
        })
    }
}

pub(super) enum Fault {
    Syntax { description: String, index: i32 },
    Unsupported(&'static str),
}

pub(super) struct Parsed {
    pub root: Node,
    /// The name of each group from 1 on, or an empty one.
    pub names: Vec<String>,
    pub flags: i32,
    pub refers_back: bool,
}

enum Escape {
    Point(u32),
    Set(Set),
}

type Parse<T> = Result<T, Fault>;

pub(super) fn parse(pattern: &[u16], flags: i32) -> Parse<Parsed> {
    let text: Vec<u32> = char::decode_utf16(pattern.iter().copied())
        .map(|point| point.map_or_else(|lone| lone.unpaired_surrogate().into(), u32::from))
        .collect();
    let flags = if flags & UNICODE_CLASSES != 0 { flags | UNICODE_CASE } else { flags };
    let mut parser = Parser { text: unquote(&text), at: 0, flags, depth: 0, names: Vec::new(), refers_back: false };
    let root = if parser.has(LITERAL) {
        Node::Sequence(text.iter().map(|&point| Node::One(parser.range(point, point))).collect())
    } else {
        let root = parser.alternatives()?;
        if parser.peek().is_some() {
            return parser.fail_before("Unmatched closing ')'");
        }
        root
    };
    if parser.has(CANON_EQ) {
        return Err(Fault::Unsupported("java.util.regex.Pattern.CANON_EQ"));
    }
    Ok(Parsed { root, names: parser.names, flags: parser.flags, refers_back: parser.refers_back })
}

/// Turns what stands between `\Q` and `\E` into escapes.
fn unquote(text: &[u32]) -> Vec<u32> {
    let [slash, open, close] = ['\\', 'Q', 'E'].map(u32::from);
    let mut plain = Vec::with_capacity(text.len());
    let mut rest = text;
    while let [first, tail @ ..] = rest {
        rest = match tail {
            [second, quoted @ ..] if *first == slash && *second == open => {
                let end = quoted.windows(2).position(|pair| pair == [slash, close]).unwrap_or(quoted.len());
                for (index, &point) in quoted[..end].iter().enumerate() {
                    match char::from_u32(point) {
                        // A digit must not lengthen an escape that stands before the quotation.
                        Some('0'..='9') if index == 0 => plain.extend(['\\', 'x', '3'].map(u32::from)),
                        Some(c) if c.is_ascii() && !c.is_ascii_alphanumeric() => plain.push(slash),
                        _ => {}
                    }
                    plain.push(point);
                }
                quoted.get(end + 2..).unwrap_or_default()
            }
            [second, after @ ..] if *first == slash => {
                plain.extend([slash, *second]);
                after
            }
            _ => {
                plain.push(*first);
                tail
            }
        };
    }
    plain
}

struct Parser {
    text: Vec<u32>,
    at: usize,
    flags: i32,
    depth: usize,
    names: Vec<String>,
    refers_back: bool,
}

impl Parser {
    fn has(&self, flag: i32) -> bool {
        self.flags & flag != 0
    }

    fn fail_here<T>(&self, description: impl Into<String>) -> Parse<T> {
        Err(Fault::Syntax { description: description.into(), index: self.at as i32 })
    }

    fn fail_before<T>(&self, description: impl Into<String>) -> Parse<T> {
        Err(Fault::Syntax { description: description.into(), index: self.at as i32 - 1 })
    }

    fn ahead(&self, distance: usize) -> Option<char> {
        self.text.get(self.at + distance).map(|&point| char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// The next character that counts, which under `COMMENTS` is past blanks and comments.
    fn peek(&mut self) -> Option<char> {
        let mut in_comment = false;
        while self.has(COMMENTS) {
            match self.ahead(0)? {
                '\n' => in_comment = false,
                '\r' if !self.has(UNIX_LINES) => in_comment = false,
                '#' => in_comment = true,
                ' ' | '\t'..='\r' => {}
                _ if in_comment => {}
                _ => break,
            }
            self.at += 1;
        }
        self.ahead(0)
    }

    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += usize::from(found);
        found
    }

    fn digit(&mut self, radix: u32) -> Option<u32> {
        let digit = self.peek()?.to_digit(radix)?;
        self.at += 1;
        Some(digit)
    }

    fn nested<T>(&mut self, inner: fn(&mut Parser) -> Parse<T>) -> Parse<T> {
        if self.depth == MAX_DEPTH {
            return self.fail_before("Stack overflow during pattern compilation");
        }
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    fn alternatives(&mut self) -> Parse<Node> {
        let mut branches = Vec::new();
        loop {
            let mut nodes = Vec::new();
            while let Some(next) = self.peek().filter(|next| !matches!(next, '|' | ')')) {
                if let Some(atom) = self.atom(next)? {
                    nodes.push(self.quantified(atom)?);
                }
            }
            branches.push(if nodes.len() == 1 { nodes.remove(0) } else { Node::Sequence(nodes) });
            if !self.eat('|') {
                return Ok(if branches.len() == 1 { branches.remove(0) } else { Node::Either(branches) });
            }
        }
    }

    /// Nothing for a group that only sets flags.
    fn atom(&mut self, next: char) -> Parse<Option<Node>> {
        let point = self.text[self.at];
        match next {
            '?' | '*' | '+' => return self.fail_here(format!("Dangling meta character '{next}'")),
            '{' => return Ok(Some(Node::Sequence(Vec::new()))),
            _ => self.at += 1,
        }
        let unix = self.has(UNIX_LINES);
        Ok(Some(match next {
            '(' => return self.nested(Parser::group),
            '[' => Node::One(self.nested(Parser::class)?),
            '\\' => self.escaped_atom()?,
            '^' if self.has(MULTILINE) => Node::Anchor(if unix { Anchor::UnixLineStart } else { Anchor::LineStart }),
            '^' => Node::Anchor(Anchor::Start),
            '$' if self.has(MULTILINE) => Node::Anchor(if unix { Anchor::UnixLineEnd } else { Anchor::LineEnd }),
            '$' => self.last_line_end(),
            '.' if self.has(DOTALL) => Node::One(Set::default().complement()),
            '.' => Node::One(Set::of(if unix { "\n\n" } else { "\n\n\r\r\u{85}\u{85}\u{2028}\u{2029}" }).complement()),
            _ => Node::One(self.range(point, point)),
        }))
    }

    fn last_line_end(&self) -> Node {
        Node::Anchor(if self.has(UNIX_LINES) { Anchor::UnixLastLineEnd } else { Anchor::LastLineEnd })
    }

    fn range(&self, first: u32, last: u32) -> Set {
        let set = Set::new(vec![(first, last)]);
        match (self.has(CASE_INSENSITIVE), self.has(UNICODE_CASE)) {
            (false, _) => set,
            (true, false) => set.with_ascii_cases(),
            (true, true) => set.with_unicode_cases(),
        }
    }

    fn quantified(&mut self, atom: Node) -> Parse<Node> {
        let (min, max) = if self.eat('?') {
            (0, 1)
        } else if self.eat('*') {
            (0, UNBOUNDED)
        } else if self.eat('+') {
            (1, UNBOUNDED)
        } else if self.eat('{') {
            self.counts()?
        } else {
            return Ok(atom);
        };
        let greed = if self.eat('?') {
            Greed::Reluctant
        } else if self.eat('+') {
            Greed::Possessive
        } else {
            Greed::Greedy
        };
        Ok(Node::Repeat { body: Box::new(atom), min, max, greed })
    }

    fn counts(&mut self) -> Parse<(i32, i32)> {
        if !self.ahead(0).is_some_and(|next| next.is_ascii_digit()) {
            return self.fail_here("Illegal repetition");
        }
        let min = self.count()?;
        let max = match self.eat(',') {
            false => min,
            true if !self.peek().is_some_and(|next| next.is_ascii_digit()) => UNBOUNDED,
            true => self.count()?,
        };
        if max < min {
            return self.fail_here("Illegal repetition range");
        }
        if self.eat('}') { Ok((min, max)) } else { self.fail_here("Unclosed counted closure") }
    }

    fn count(&mut self) -> Parse<i32> {
        let mut count = 0i32;
        while let Some(digit) = self.digit(10) {
            match count.checked_mul(10).and_then(|tens| tens.checked_add(digit as i32)) {
                Some(more) => count = more,
                None => return self.fail_before("Illegal repetition range"),
            }
        }
        Ok(count)
    }

    fn group(&mut self) -> Parse<Option<Node>> {
        let outer_flags = self.flags;
        let node = if !self.eat('?') {
            self.capture(String::new())?
        } else if self.eat('>') {
            Node::Atomic(Box::new(self.alternatives()?))
        } else if let Some(wanted) = self.polarity() {
            Node::Ahead { body: Box::new(self.alternatives()?), wanted }
        } else if self.eat('<') {
            self.behind_or_named()?
        } else if matches!(self.peek(), Some('$' | '@')) {
            return self.fail_here("Unknown group type");
        } else {
            self.inline_flags();
            if self.eat(')') {
                return Ok(None);
            }
            if !self.eat(':') {
                return self.fail_here("Unknown inline modifier");
            }
            self.alternatives()?
        };
        if !self.eat(')') {
            return self.fail_here("Unclosed group");
        }
        self.flags = outer_flags;
        Ok(Some(node))
    }

    fn polarity(&mut self) -> Option<bool> {
        if self.eat('=') { Some(true) } else { self.eat('!').then_some(false) }
    }

    fn behind_or_named(&mut self) -> Parse<Node> {
        if let Some(wanted) = self.polarity() {
            let body = Box::new(self.alternatives()?);
            return match body.width() {
                Some((min, max)) => Ok(Node::Behind { body, wanted, min, max }),
                None => self.fail_before("Look-behind group does not have an obvious maximum length"),
            };
        }
        let name = self.name()?;
        if self.names.contains(&name) {
            return self.fail_before(format!("Named capturing group <{name}> is already defined"));
        }
        self.capture(name)
    }

    fn capture(&mut self, name: String) -> Parse<Node> {
        self.names.push(name);
        Ok(Node::Capture(self.names.len(), Box::new(self.alternatives()?)))
    }

    fn name(&mut self) -> Parse<String> {
        if !self.peek().is_some_and(|first| first.is_ascii_alphabetic()) {
            return self.fail_here("capturing group name does not start with a Latin letter");
        }
        let mut name = String::new();
        while let Some(next) = self.peek().filter(char::is_ascii_alphanumeric) {
            name.push(next);
            self.at += 1;
        }
        if self.eat('>') { Ok(name) } else { self.fail_here("named capturing group is missing trailing '>'") }
    }

    fn inline_flags(&mut self) {
        let mut on = true;
        loop {
            let flag = match self.peek() {
                Some('i') => CASE_INSENSITIVE,
                Some('m') => MULTILINE,
                Some('s') => DOTALL,
                Some('d') => UNIX_LINES,
                Some('u') => UNICODE_CASE,
                Some('c') => CANON_EQ,
                Some('x') => COMMENTS,
                Some('U') => UNICODE_CLASSES | UNICODE_CASE,
                Some('-') if on => 0,
                _ => return,
            };
            on &= flag != 0;
            self.flags = if on { self.flags | flag } else { self.flags & !flag };
            self.at += 1;
        }
    }

    /// After the opening bracket.
    fn class(&mut self) -> Parse<Set> {
        let negated = self.ahead(0) == Some('^');
        self.at += usize::from(negated);
        let mut narrowed: Option<Set> = None;
        let mut members: Option<Vec<(u32, u32)>> = None;
        loop {
            let Some(next) = self.peek() else { return self.fail_before("Unclosed character class") };
            let started = members.is_some() || narrowed.is_some();
            let closes = next == ']' && started;
            if !(closes || next == '&' && self.ahead(1) == Some('&')) {
                let member = if self.eat('[') { self.nested(Parser::class)? } else { self.member()? };
                members.get_or_insert_default().extend_from_slice(member.ranges());
                continue;
            }
            if let Some(operand) = members.take().map(Set::new) {
                narrowed = Some(narrowed.map_or_else(|| operand.clone(), |set| set.intersection(&operand)));
            }
            self.at += if closes { 1 } else { 2 };
            if closes {
                let set = narrowed.unwrap_or_default();
                return Ok(if negated { set.complement() } else { set });
            }
            if !started && matches!(self.peek(), Some(']' | '&')) {
                return self.fail_before("Bad class syntax");
            }
        }
    }

    fn member(&mut self) -> Parse<Set> {
        let first = match self.class_character()? {
            Escape::Set(set) => return Ok(set),
            Escape::Point(point) => point,
        };
        if self.peek() != Some('-') || matches!(self.ahead(1), Some('[' | ']')) {
            return Ok(self.range(first, first));
        }
        self.at += 1;
        if self.peek().is_none() {
            return self.fail_here("Illegal character range");
        }
        match self.class_character()? {
            Escape::Point(last) if last >= first => Ok(self.range(first, last)),
            _ => self.fail_before("Illegal character range"),
        }
    }

    fn class_character(&mut self) -> Parse<Escape> {
        let point = self.text[self.at];
        self.at += 1;
        if point != u32::from('\\') {
            Ok(Escape::Point(point))
        } else if self.at == self.text.len() {
            self.fail_here("Unclosed character class")
        } else {
            self.escape()
        }
    }

    /// After a backslash outside a class.
    fn escaped_atom(&mut self) -> Parse<Node> {
        let Some(letter) = self.ahead(0) else {
            // Inside a group, the JDK first escapes the end of the pattern and then misses the parenthesis.
            self.at += usize::from(self.depth > 0);
            return self.fail_here(if self.depth > 0 { "Unclosed group" } else { "Unescaped trailing backslash" });
        };
        self.at += 1;
        Ok(match letter {
            'A' => Node::Anchor(Anchor::Start),
            'z' => Node::Anchor(Anchor::End),
            'Z' => self.last_line_end(),
            'G' => Node::Anchor(Anchor::LastMatch),
            'X' => return Err(Fault::Unsupported(r"\X in a regular expression")),
            'b' if self.ahead(0) == Some('{') && self.ahead(1) == Some('g') => {
                return Err(Fault::Unsupported(r"\b{g} in a regular expression"));
            }
            'b' | 'B' => {
                let word = sets::shorthand('w', self.has(UNICODE_CLASSES)).unwrap_or_default();
                Node::Boundary { word, wanted: letter == 'b' }
            }
            'R' => Node::Either(vec![
                Node::Sequence(vec![Node::One(Set::of("\r\r")), Node::One(Set::of("\n\n"))]),
                Node::One(sets::shorthand('v', false).unwrap_or_default()),
            ]),
            '1'..='9' => {
                let mut group = letter as usize - '0' as usize;
                while let Some(digit) = self.peek().and_then(|next| next.to_digit(10))
                    && group * 10 + digit as usize <= self.names.len()
                {
                    group = group * 10 + digit as usize;
                    self.at += 1;
                }
                self.again(group)
            }
            'k' => {
                if !self.eat('<') {
                    return self.fail_here(r"\k is not followed by '<' for named capturing group");
                }
                let name = self.name()?;
                match self.names.iter().position(|known| *known == name) {
                    Some(index) => self.again(index + 1),
                    None => return self.fail_before(format!("named capturing group <{name}> does not exist")),
                }
            }
            _ => {
                self.at -= 1;
                Node::One(match self.escape()? {
                    Escape::Point(point) => self.range(point, point),
                    Escape::Set(set) => set,
                })
            }
        })
    }

    fn again(&mut self, group: usize) -> Node {
        self.refers_back = true;
        let ascii_cases = self.has(CASE_INSENSITIVE);
        Node::Again { group, ascii_cases, unicode_cases: ascii_cases && self.has(UNICODE_CASE) }
    }

    /// The escapes that mean the same inside and outside a class. There is a character after the backslash.
    fn escape(&mut self) -> Parse<Escape> {
        let (point, letter) = (self.text[self.at], self.ahead(0).unwrap_or_default());
        self.at += 1;
        if let Some(set) = sets::shorthand(letter, self.has(UNICODE_CLASSES)) {
            return Ok(Escape::Set(set));
        }
        Ok(Escape::Point(match letter {
            'p' => return self.property().map(Escape::Set),
            'P' => return self.property().map(|set| Escape::Set(set.complement())),
            'N' => return Err(Fault::Unsupported(r"\N in a regular expression")),
            'a' => 7,
            'e' => 27,
            'f' => 12,
            'n' => 10,
            'r' => 13,
            't' => 9,
            '0' => self.octal()?,
            'x' => self.hexadecimal()?,
            'u' => self.utf16()?,
            'c' => {
                let Some(&control) = self.text.get(self.at) else {
                    return self.fail_before("Illegal control escape sequence");
                };
                self.at += 1;
                control ^ 64
            }
            _ if letter.is_ascii_alphanumeric() => return self.fail_before("Illegal/unsupported escape sequence"),
            _ => point,
        }))
    }

    fn octal(&mut self) -> Parse<u32> {
        let Some(mut value) = self.digit(8) else { return self.fail_here("Illegal octal escape sequence") };
        for _ in 0..if value < 4 { 2 } else { 1 } {
            value = self.digit(8).map_or(value, |digit| value * 8 + digit);
        }
        Ok(value)
    }

    fn hex_digits(&mut self, count: usize) -> Option<u32> {
        (0..count).try_fold(0, |value, _| Some(value * 16 + self.digit(16)?))
    }

    fn hexadecimal(&mut self) -> Parse<u32> {
        if !(self.ahead(1).is_some_and(|next| next.is_ascii_hexdigit()) && self.eat('{')) {
            return self.hex_digits(2).map_or_else(|| self.fail_here("Illegal hexadecimal escape sequence"), Ok);
        }
        let mut value = 0;
        while let Some(digit) = self.digit(16) {
            value = value * 16 + digit;
            if value > u32::from(char::MAX) {
                return self.fail_before("Hexadecimal codepoint is too big");
            }
        }
        if self.eat('}') { Ok(value) } else { self.fail_here("Unclosed hexadecimal escape sequence") }
    }

    fn utf16(&mut self) -> Parse<u32> {
        let Some(unit) = self.hex_digits(4) else { return self.fail_here("Illegal Unicode escape sequence") };
        let after = self.at;
        if (0xd800..0xdc00).contains(&unit)
            && self.eat('\\')
            && self.eat('u')
            && let Some(low @ 0xdc00..0xe000) = self.hex_digits(4)
        {
            return Ok(0x10000 + ((unit & 0x3ff) << 10) + (low & 0x3ff));
        }
        self.at = after;
        Ok(unit)
    }

    fn property(&mut self) -> Parse<Set> {
        let mut name = String::new();
        if self.eat('{') {
            while !self.eat('}') {
                let Some(next) = self.peek() else { return self.fail_here("Unclosed character family") };
                name.push(next);
                self.at += 1;
            }
            if name.is_empty() {
                return self.fail_before("Empty character family");
            }
        } else {
            name.push(self.peek().unwrap_or_default());
            self.at += 1;
        }
        match (sets::property(&name, self.has(UNICODE_CLASSES), self.has(CASE_INSENSITIVE)), name.split_once('=')) {
            (Some(set), _) => Ok(set),
            (None, Some((key, value))) => {
                self.fail_before(format!("Unknown Unicode property {{name=<{}>, value=<{value}>}}", key.to_lowercase()))
            }
            (None, None) => self.fail_before(format!("Unknown character property name {{{name}}}")),
        }
    }
}
