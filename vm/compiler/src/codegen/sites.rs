//! Sites, and the landings where skipping a statement or returning early continues.
//! Landings lie out of line, so a lap that takes no decision never runs an instruction of theirs.

use brvm_bytecode::{Fault, Kind, Leave, LocalId, Repair, SiteId};

use super::Generator;
use super::assembly::{Item, Mark, OUTERMOST, PendingSite};
use super::exits::{Control, FinallyId, Surroundings};
use super::places::Reference;
use super::survey::is_assert;
use crate::flow::walk::{Node, declarations};
use crate::hir::{Origin, Role, Stmt, StmtKind};

/// A statement that a skip abandons.
pub(super) struct Skippable<'a> {
    stmt: &'a Stmt,
    around: Surroundings,
    end: Mark,
    /// The locals that a skip must give their defaults, unless their declarations are done.
    declared: Vec<LocalId>,
    /// The last landing made, and how many defaults it gives.
    landing: Option<(usize, Mark)>,
    holds_assert: Option<bool>,
}

impl<'a> Generator<'a> {
    /// A statement that can be skipped, or that has a site of its own.
    pub(super) fn repairable_statement(&mut self, stmt: &'a Stmt) {
        let mut declared = Vec::new();
        declarations(stmt, &mut declared);
        // One landing serves a whole statement, so it cannot tell which of several declarations are done.
        let clears_first = stmt.site.is_some() && !matches!(stmt.kind, StmtKind::Let(..));
        for &local in &declared {
            let register = self.frame.reserve(local);
            if clears_first {
                self.clear(local, register);
                self.frame.protect(local, register);
            }
        }
        if clears_first {
            declared.clear();
        }
        let (around, end) = (self.surroundings(), self.out.label());
        if stmt.origin != Origin::Derived {
            let skippable = Skippable { stmt, around, end, declared, landing: None, holds_assert: None };
            self.controls.push(Control::Statement(skippable));
        }
        if let Some(id) = stmt.site {
            let site = self.site(id, Fault::Exception, true);
            self.out.enter_region(Vec::new(), Some(site));
        }
        self.plain_statement(stmt);
        self.out.region = around.region;
        self.controls.truncate(around.depth);
        self.out.place(end);
    }

    /// Gives the next instruction the site, if any, of dereferencing this value.
    pub(super) fn null_site(&mut self, reference: &Reference) {
        let Reference { register: operand, site: Some(site), variable } = *reference else { return };
        self.site(
            site.id,
            Fault::Null { operand, temporary: !self.holds_variable(operand), variable },
            site.repairable,
        );
    }

    /// Gives the next instruction a site.
    pub(super) fn site(&mut self, id: SiteId, fault: Fault, repairable: bool) -> usize {
        let repair = repairable.then(|| self.repair(id));
        let mut still_run = 0;
        if repairable && self.survey.has_asserts {
            // The early return's landing has copied these blocks, so their assertions are known by now.
            let pending: Vec<FinallyId> = self.finally_blocks(0).map(|finally| finally.block as FinallyId).collect();
            still_run = self.out.asserts_inside(&pending);
        }
        let site = self.out.sites.len();
        self.out.sites.push(PendingSite { id, fault, repair, still_run });
        self.out.mark(Item::Site(site));
        site
    }

    fn repair(&mut self, id: SiteId) -> Repair {
        let assigned = self.assigned.get(&id);
        let locals = || {
            self.frame.in_scope().filter(|(local, _)| {
                (self.body.locals[local.index()].name.is_some() || self.body.params.contains(local))
                    && assigned.is_none_or(|assigned| assigned.contains(local.index()))
            })
        };
        if !locals().eq(self.last_locals.iter().copied()) {
            self.last_locals = locals().collect();
        }
        let locals = self.last_locals.clone();
        let is_inside = |origin| {
            self.controls.iter().any(|control| matches!(control, Control::Statement(at) if at.stmt.origin == origin))
        };
        let may_skip = !is_inside(Origin::ConstructorCall);
        let may_leave = may_skip && !is_inside(Origin::Initialiser) && self.body.role != Role::ClassInitialiser;
        let skip = may_skip.then(|| self.skip_landing()).flatten();
        skip.into_iter().for_each(|landing| self.out.refer(landing));
        Repair { locals, skip, leave: may_leave.then(|| self.leave_landing()) }
    }

    /// Generates a landing out of line, outside an enclosing statement.
    fn landing<T>(&mut self, around: Surroundings, generate: impl FnOnce(&mut Self) -> T) -> (Mark, T) {
        let items = std::mem::take(&mut self.out.items);
        let initialised = std::mem::replace(&mut self.out.initialised, around.initialised);
        let start = self.out.here();
        let result = self.outside(around, generate);
        let landing = std::mem::replace(&mut self.out.items, items);
        self.out.cold.extend(landing);
        self.out.initialised = initialised;
        (start, result)
    }

    fn skippable(&mut self) -> Option<&mut Skippable<'a>> {
        self.controls.iter_mut().rev().find_map(|control| match control {
            Control::Statement(skippable) => Some(skippable),
            _ => None,
        })
    }

    fn skip_landing(&mut self) -> Option<Mark> {
        let has_asserts = self.survey.has_asserts;
        let Skippable { stmt, around, holds_assert, .. } = self.skippable()?;
        if has_asserts && *holds_assert.get_or_insert_with(|| Node::Stmt(stmt).any(&mut is_assert)) {
            return None;
        }
        let depth = around.depth;
        let Some(finally) = self.finally_blocks(depth).next() else { return self.defaults_landing() };
        if finally.skip.is_some() {
            return finally.skip;
        }
        let further = self.outside(finally.around, Self::skip_landing)?;
        let (start, ()) = self.landing(finally.around, |this| {
            this.finally_copy(finally.block);
            this.out.jump(further);
        });
        if let Control::Finally(finally) = &mut self.controls[finally.around.depth] {
            finally.skip = Some(start);
        }
        Some(start)
    }

    /// The last step of a skip: gives defaults to the locals that the statement has yet to declare.
    fn defaults_landing(&mut self) -> Option<Mark> {
        let &mut Skippable { around, end, ref declared, landing, .. } = self.skippable()?;
        let mut missing = declared.clone();
        missing.retain(|&local| self.frame.home(local).is_none());
        match landing {
            _ if missing.is_empty() => return Some(end),
            Some((count, start)) if count == missing.len() => return Some(start),
            _ => {}
        }
        let (start, ()) = self.landing(around, |this| {
            for &local in &missing {
                let register = this.frame.reserve(local);
                this.clear(local, register);
            }
            this.out.jump(end);
        });
        self.skippable()?.landing = Some((missing.len(), start));
        Some(start)
    }

    fn leave_landing(&mut self) -> Leave {
        let finally = self.finally_blocks(0).next();
        if let Some(leave) = finally.map_or(self.plain_leave, |finally| finally.leave) {
            return leave;
        }
        let anywhere = Surroundings { region: OUTERMOST, ..self.surroundings() };
        let (target, value) = self.landing(finally.map_or(anywhere, |finally| finally.around), |this| {
            let value = (this.body.result != Kind::Void).then(|| this.frame.push());
            let Some(finally) = finally else {
                this.emit_return(value);
                return value;
            };
            this.finally_copy(finally.block);
            let further = this.leave_landing();
            // The next landing's register may be a variable's, which no handler or site must see overwritten.
            this.out.region = OUTERMOST;
            further.value.zip(value).into_iter().for_each(|(dst, src)| this.out.copy(dst, src));
            this.out.jump(further.target);
            value
        });
        let leave = Leave { target, value };
        match finally.map(|finally| &mut self.controls[finally.around.depth]) {
            Some(Control::Finally(finally)) => finally.leave = Some(leave),
            _ => self.plain_leave = Some(leave),
        }
        leave
    }
}
