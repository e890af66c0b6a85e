//! The entry points of parsing: lex, mark, run the generated parser, and explain what stops it.

use std::sync::Arc;

use lalrpop_util::ParseError;

use crate::ast::{Block, MethodBody, Unit};
use crate::builder::{Builder, Tree, too_deep};
use crate::lexer::{Bodies, lex};
use crate::token::{Kind, Token};
use crate::{Diagnostic, MAX_FILE_SIZE, SourceFile, Span, explain, marks, source};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::pedantic, unused_imports)]
    java
);

/// Parses a file, except for the bodies of the methods and constructors of top-level and member classes.
pub fn parse(file: &Arc<SourceFile>) -> Result<Unit, Diagnostic> {
    // A stray brace or quote in a skipped body shows up far from its cause, so the error comes from a full parse.
    parse_unit(file, Bodies::Skip).or_else(|_| parse_unit(file, Bodies::Lex))
}

/// All the syntax errors of a file, by place: at least one for each broken body, as long as braces and quotes pair up.
pub fn parse_whole(file: &Arc<SourceFile>) -> Vec<Diagnostic> {
    let Err(first) = parse_unit(file, Bodies::Lex) else { return Vec::new() };
    let start = |error: &Diagnostic| error.place.as_ref().map(|place| place.1.start);
    let mut errors = vec![first];
    if let Ok(tokens) = lex_file(file, Bodies::Lex)
        && explain::pairs_up(file, &tokens)
        && let Ok(tokens) = lex_file(file, Bodies::Skip)
    {
        let outer = run(file, Kind::StartUnit, tokens.clone()).err();
        // What follows a broken head, such as `clas A`, need not be a method's body.
        let head = outer.as_ref().and_then(start);
        let mut after_head = tokens.iter().filter(|token| head.is_some_and(|head| token.span.start >= head));
        let doubtful = after_head.find(|token| matches!(token.kind, Kind::SkippedBody | Kind::Semicolon));
        let is_body =
            |token: &&Token| token.kind == Kind::SkippedBody && doubtful.is_none_or(|it| it.span != token.span);
        errors.extend(tokens.iter().filter(is_body).filter_map(|body| parse_block(file, body.span).err()));
        errors.extend(outer);
    }
    errors.sort_by_key(start);
    errors.dedup_by_key(|error| start(error));
    errors
}

impl MethodBody {
    /// Parses the body on first use, with all that is nested in it. `file` is the one that holds the method.
    pub fn block(&self, file: &Arc<SourceFile>) -> Result<&Block, Diagnostic> {
        self.parsed.get_or_init(|| parse_block(file, self.span)).as_ref().map_err(Diagnostic::clone)
    }
}

fn lex_file(file: &SourceFile, bodies: Bodies) -> Result<Vec<Token>, Diagnostic> {
    // Decoding may have tripled the size of a file that was within the limit.
    if file.text.len() > MAX_FILE_SIZE && file.text.chars().count() > MAX_FILE_SIZE {
        return Err(source::too_large(&file.path));
    }
    let plain = file.plain();
    Ok(lex(plain, 0..plain.text.len(), bodies))
}

fn parse_unit(file: &Arc<SourceFile>, bodies: Bodies) -> Result<Unit, Diagnostic> {
    match run(file, Kind::StartUnit, lex_file(file, bodies)?)? {
        Tree::Unit(unit) => Ok(*unit),
        Tree::Block(_) => unreachable!("the start token chooses the tree"),
    }
}

fn parse_block(file: &Arc<SourceFile>, span: Span) -> Result<Block, Diagnostic> {
    let plain = file.plain();
    match run(file, Kind::StartBlock, lex(plain, plain.range(span), Bodies::Lex))? {
        Tree::Block(block) => Ok(block),
        Tree::Unit(_) => unreachable!("the start token chooses the tree"),
    }
}

fn run(file: &Arc<SourceFile>, start: Kind, mut tokens: Vec<Token>) -> Result<Tree, Diagnostic> {
    marks::mark(file.plain(), &mut tokens).map_err(|bracket| too_deep(file, bracket))?;
    let builder = Builder::new(file, &tokens);
    let mut rest = tokens.iter();
    let mut waiting = Some(Token::new(start, Span::default()));
    let supply = std::iter::from_fn(|| {
        waiting.take().or_else(|| {
            let token = *rest.next().filter(|_| builder.complaint().is_none())?;
            waiting = token.mark.map(|_| token);
            Some(Token::new(token.mark.unwrap_or(token.kind), token.span))
        })
    });
    let result = java::GoalParser::new().parse(&builder, supply);
    let (found, expected) = match (result, builder.complaint()) {
        (_, Some(complaint)) => return Err(explain::complaint(file, &tokens, complaint.clone())),
        (Ok(tree), None) => return Ok(tree),
        (Err(ParseError::UnrecognizedToken { token, expected }), None) => (Some(token.1), expected),
        (Err(ParseError::ExtraToken { token }), None) => (Some(token.1), Vec::new()),
        (Err(ParseError::UnrecognizedEof { expected, .. }), None) => (None, expected),
        (Err(_), None) => (None, Vec::new()),
    };
    Err(explain::unexpected(file, &tokens, found, &expected))
}
