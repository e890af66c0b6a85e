//! The bytecode of a file's methods, with their decision points.

use std::fmt::Write;
use std::sync::Arc;

use brvm_bytecode::{Code, Loader, Pc, disassemble};
use brvm_compiler::Compiler;
use brvm_compiler::project::FileId;
use brvm_grammar::SourceFile;

use crate::catalog::Catalog;
use crate::site::{Candidate, Site};
use crate::{Decision, Point};

/// The bytecode of one method.
pub struct Listing {
    pub source: Arc<SourceFile>,
    /// `Page.render()`.
    pub method: String,
    /// One line for each instruction, with the decision points marked.
    pub code: String,
    /// Its decision points, each with the decisions that its static types allow.
    pub points: Vec<(Arc<Point>, Vec<Arc<Decision>>)>,
}

pub(crate) fn listings(compiler: &Compiler, catalog: &Catalog, file: FileId) -> Vec<Listing> {
    let listing = |method| {
        let code = compiler.code(method);
        Listing {
            source: compiler.project().parsed(file).source.clone(),
            method: compiler.method_label(method),
            code: instructions(compiler, &code),
            points: points(compiler, catalog, &code),
        }
    };
    compiler.methods_of_file(file).into_iter().map(listing).collect()
}

fn instructions(compiler: &Compiler, code: &Code) -> String {
    let mut marks = vec![String::new(); code.insns.len()];
    for site in code.sites.iter().filter(|site| site.repair.is_some() && !site.pcs.is_empty()) {
        let _ = write!(marks[site.pcs.start as usize], "  ◆ {}", compiler.point(site.id).id);
    }
    let (mut text, mut last_line) = (String::new(), 0);
    for (pc, mark) in (0 as Pc..).zip(marks) {
        let line = code.line_at(pc);
        let label =
            if line == std::mem::replace(&mut last_line, line) { String::new() } else { format!("line {line}") };
        let _ = writeln!(text, "  {label:10}{pc:4}  {}{mark}", disassemble(code, pc, compiler));
    }
    for handler in &code.handlers {
        let caught = handler.class.map_or("anything".into(), |class| compiler.binary_name(class));
        let _ = writeln!(text, "  catch {caught} from @{}..@{} at @{}", handler.start, handler.end, handler.target);
    }
    text
}

fn points(compiler: &Compiler, catalog: &Catalog, code: &Code) -> Vec<(Arc<Point>, Vec<Arc<Decision>>)> {
    let mut seen = hashbrown::HashSet::new();
    let mut points = Vec::new();
    for (id, repair) in code.sites.iter().filter_map(|site| Some((site.id, site.repair.as_ref()?))) {
        let site = Site::new(compiler, catalog, id);
        let is_possible = |candidate: &&Candidate| {
            let argument = candidate.thunk().and_then(|thunk| thunk.argument);
            candidate.has_route(repair.skip.is_some(), repair.leave.is_some())
                && argument.is_none_or(|wanted| repair.locals.iter().any(|local| local.0 == wanted))
        };
        if seen.insert(site.point.id.clone()) {
            let decisions = site.candidates.iter().filter(is_possible).map(|each| each.choice.decision.clone());
            points.push((site.point.clone(), decisions.collect()));
        }
    }
    points
}
