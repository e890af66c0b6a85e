//! Names for new variables.

use brvm_grammar::ast::{Expr, ExprKind};

use super::layout::comment_length;
use super::site::{Node, Site};
use super::syntax::uncast;

const RESERVED: &str = "abstract assert boolean break byte case catch char class const continue default do double else \
    enum extends false final finally float for goto if implements import instanceof int interface long native new null \
    package private protected public return short static strictfp super switch synchronized this throw throws transient \
    true try void volatile while yield";

/// Methods whose names say what they give.
const NOUNS: [&str; 8] = ["size", "length", "count", "next", "previous", "first", "last", "iterator"];

pub(in crate::fix) struct Identifier<'a> {
    pub text: &'a str,
    /// It follows a dot.
    pub is_member: bool,
    pub is_called: bool,
}

/// The words of a text outside its comments and literals.
pub(in crate::fix) fn identifiers(text: &str) -> impl Iterator<Item = Identifier<'_>> {
    let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == '$';
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            let (start, rest) = (at, &text[at..]);
            let first = rest.chars().next()?;
            if is_letter(first) {
                at += rest.find(|letter| !is_letter(letter)).unwrap_or(rest.len());
                let is_member = text[..start].ends_with('.') && !text[..start].ends_with("...");
                return Some(Identifier { text: &text[start..at], is_member, is_called: text[at..].starts_with('(') });
            }
            at += comment_length(rest).or_else(|| literal_length(rest)).unwrap_or(first.len_utf8());
        }
    })
}

fn literal_length(text: &str) -> Option<usize> {
    let quote = ["\"\"\"", "\"", "'"].into_iter().find(|quote| text.starts_with(quote))?;
    let (bytes, mut at) = (text.as_bytes(), quote.len());
    while at < bytes.len() && !bytes[at..].starts_with(quote.as_bytes()) {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some((at + quote.len()).min(bytes.len()))
}

/// `lastDate` for `LastDate`, and `urlPath` for `URLPath`.
fn decapitalised(word: &str) -> String {
    let capitals = word.bytes().take_while(u8::is_ascii_uppercase).count();
    let lowered = if capitals > 1 && capitals < word.len() { capitals - 1 } else { capitals };
    word[..lowered].to_ascii_lowercase() + &word[lowered..]
}

/// What follows a verb such as `get` in a method's name.
pub(in crate::fix) fn after_verb<'n>(name: &'n str, verb: &str) -> Option<&'n str> {
    name.strip_prefix(verb).filter(|rest| rest.is_empty() || rest.starts_with(|letter: char| letter.is_uppercase()))
}

fn from_call(expr: &Expr) -> Option<String> {
    let ExprKind::Call(call) = &uncast(expr).kind else { return None };
    let name = call.name.name.as_str();
    let verbs = ["get", "find", "read", "load", "fetch", "create", "make", "lookup", "is"];
    let object = verbs
        .iter()
        .find_map(|verb| after_verb(name, verb))
        .filter(|rest| !rest.is_empty() && after_verb(rest, "By").is_none());
    object
        .map(decapitalised)
        .or_else(|| (NOUNS.contains(&name) || after_verb(name, "has").is_some()).then(|| name.into()))
}

fn from_type(ty: &str) -> Option<String> {
    let class = ty.split('<').next()?.rsplit('.').next()?;
    match class {
        _ if ty.ends_with(']') => Some("array".into()),
        "String" | "CharSequence" => Some("text".into()),
        "StringBuilder" => Some("builder".into()),
        "boolean" => Some("condition".into()),
        "Class" => Some("type".into()),
        "Object" | "Integer" | "Character" | "var" => None,
        _ => (class.len() > 1).then(|| decapitalised(class)),
    }
}

impl Site<'_> {
    /// A name for an expression's value. `role` is used where the expression suggests none.
    pub fn name_for(&self, expr: &Expr, ty: &str, role: Option<&str>) -> String {
        let class = ty.split('<').next().filter(|class| {
            class.len() > 1 && class.starts_with(char::is_uppercase) && class.chars().all(char::is_alphanumeric)
        });
        let other =
            class.filter(|class| from_type(ty) == Some(decapitalised(class))).map(|class| format!("other{class}"));
        let other = other.filter(|_| !RESERVED.split(' ').any(|word| ty.eq_ignore_ascii_case(word)));
        let ideas = from_call(expr).into_iter().chain(role.map(String::from)).chain(from_type(ty)).chain(other);
        self.fresh_name(ideas.chain(["value".into(), "result".into()]).collect())
    }

    /// The first idea that the enclosing member does not use, or else the first with a number.
    pub fn fresh_name(&self, mut ideas: Vec<String>) -> String {
        let member = self.nodes.iter().find(|node| !matches!(node, Node::Class(_))).unwrap_or(&self.nodes[0]);
        let taken: Vec<&str> = identifiers(self.text(member.span()))
            .filter(|word| !word.is_member && !word.is_called)
            .map(|word| word.text)
            .collect();
        ideas.retain(|idea| !RESERVED.split(' ').any(|word| word == idea));
        let stem = ideas.first().cloned().unwrap_or_else(|| "value".into());
        let mut names = ideas.into_iter().chain((2..).map(|number| format!("{stem}{number}")));
        names.find(|name| !taken.contains(&name.as_str())).unwrap_or_default()
    }
}
