//! Inference variables, their bounds and their resolution (JLS 18). One table serves every call, so that
//! nested generic calls constrain each other, and a trail undoes what a failed attempt recorded.

use brvm_bytecode::Kind;

use super::{Absent, Type, VarId};
use crate::Compiler;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InferId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bound {
    Equal,
    Lower,
    Upper,
}

struct Variable {
    param: VarId,
    bounds: Vec<(Bound, Type)>,
    solution: Option<Type>,
    /// Stands in a `throws` clause, so with nothing else known it is `RuntimeException`.
    thrown: bool,
}

enum Change {
    Bounded(InferId),
    Solved(InferId),
}

#[derive(Default)]
pub(crate) struct Inference {
    variables: Vec<Variable>,
    trail: Vec<Change>,
}

impl Inference {
    fn get(&mut self, var: InferId) -> &mut Variable {
        &mut self.variables[var.0 as usize]
    }

    fn undo_to(&mut self, mark: usize) {
        for change in self.trail.split_off(mark) {
            match change {
                Change::Bounded(var) => drop(self.get(var).bounds.pop()),
                Change::Solved(var) => self.get(var).solution = None,
            }
        }
    }

    /// Records a bound unless it is known already.
    fn record(&mut self, var: InferId, bound: (Bound, Type)) -> bool {
        let new = !self.get(var).bounds.contains(&bound);
        if new {
            self.get(var).bounds.push(bound);
            self.trail.push(Change::Bounded(var));
        }
        new
    }
}

impl Compiler {
    /// One variable for each type parameter, under the parameter's bounds as `view` shows them.
    pub(crate) fn fresh_variables(&self, params: &[VarId], view: impl Fn(&Type) -> Type) -> Vec<Type> {
        let fresh = |&param: &VarId| {
            let variables = &mut self.inference.borrow_mut().variables;
            variables.push(Variable { param, bounds: Vec::new(), solution: None, thrown: false });
            Type::Infer(InferId(variables.len() as u32 - 1))
        };
        let variables: Vec<Type> = params.iter().map(fresh).collect();
        for (param, variable) in params.iter().zip(&variables) {
            for bound in self.bounds(*param).iter().filter(|bound| bound.class() != Some(self.object())) {
                self.is_subtype(variable, &view(&bound.substitute(params, &variables)));
            }
        }
        variables
    }

    pub(crate) fn mark_thrown(&self, ty: &Type) {
        if let Type::Infer(var) = ty {
            self.inference.borrow_mut().get(*var).thrown = true;
        }
    }

    /// Runs a test, and keeps the bounds that it records only if it holds.
    pub(crate) fn attempt(&self, test: impl FnOnce() -> bool) -> bool {
        let mark = self.inference.borrow().trail.len();
        let holds = test();
        if !holds {
            self.inference.borrow_mut().undo_to(mark);
        }
        holds
    }

    /// Runs something, and keeps none of the bounds that it records.
    pub(crate) fn tentatively<T>(&self, work: impl FnOnce() -> T) -> T {
        let mark = self.inference.borrow().trail.len();
        let result = work();
        self.inference.borrow_mut().undo_to(mark);
        result
    }

    pub(crate) fn solution(&self, var: InferId) -> Option<Type> {
        self.inference.borrow_mut().get(var).solution.clone()
    }

    pub(crate) fn inferred_parameter(&self, var: InferId) -> VarId {
        self.inference.borrow_mut().get(var).param
    }

    /// A solved variable's solution, or the type itself.
    pub(crate) fn shallow(&self, ty: &Type) -> Type {
        if let Type::Infer(var) = ty { self.solution(*var) } else { None }.unwrap_or_else(|| ty.clone())
    }

    /// The type with every solved variable replaced.
    pub(crate) fn instantiated(&self, ty: &Type) -> Type {
        if !ty.mentions(&mut |part| matches!(part, Type::Infer(_))) {
            return ty.clone();
        }
        ty.map(&|part| if let Type::Infer(var) = part { self.solution(*var) } else { None })
    }

    pub(crate) fn unsolved(&self, ty: &Type, found: &mut Vec<InferId>) {
        ty.mentions(&mut |part| {
            if let Type::Infer(var) = part
                && self.solution(*var).is_none()
                && !found.contains(var)
            {
                found.push(*var);
            }
            false
        });
    }

    pub(crate) fn is_proper(&self, ty: &Type) -> bool {
        !ty.mentions(&mut |part| matches!(part, Type::Infer(var) if self.solution(*var).is_none()))
    }

    /// Adds every variable that those in `vars` depend on (JLS 18.4).
    pub(crate) fn close_over_bounds(&self, vars: &mut Vec<InferId>) {
        let mut next = 0;
        while let Some(&var) = vars.get(next) {
            self.bounds_of(var).iter().for_each(|(_, ty)| self.unsolved(ty, vars));
            next += 1;
        }
    }

    fn bounds_of(&self, var: InferId) -> Vec<(Bound, Type)> {
        self.inference.borrow_mut().get(var).bounds.clone()
    }

    fn bounds_by(&self, var: InferId, wanted: Bound) -> Vec<Type> {
        let bounds = self.bounds_of(var).into_iter();
        bounds.filter(|(bound, _)| *bound == wanted).map(|(_, ty)| self.instantiated(&ty)).collect()
    }

    /// The primitive whose box already bounds a variable (JLS 18.5.2.1).
    pub(crate) fn boxed_bound(&self, var: InferId) -> Option<Kind> {
        self.bounds_of(var).iter().find_map(|(_, ty)| self.unboxed(&self.shallow(ty)))
    }

    /// Gives an absent class to the variables of a type that nothing else has determined, so that what goes wrong
    /// with them later is put down to that class.
    pub(crate) fn blame_undetermined(&self, ty: &Type, absent: &Absent) {
        let mut vars = Vec::new();
        self.unsolved(ty, &mut vars);
        self.close_over_bounds(&mut vars);
        for var in vars {
            if self.bounds_of(var).iter().all(|(bound, ty)| *bound == Bound::Upper || matches!(ty, Type::Infer(_))) {
                self.attempt(|| self.add_bound(var, Bound::Lower, &Type::Absent(absent.clone())));
            }
        }
    }

    /// Records a bound and checks it against the others (JLS 18.3).
    pub(crate) fn add_bound(&self, var: InferId, bound: Bound, ty: &Type) -> bool {
        let ty = self.instantiated(ty);
        let known = self.bounds_of(var);
        if !self.inference.borrow_mut().record(var, (bound, ty.clone())) {
            return true;
        }
        if bound == Bound::Equal && self.is_proper(&ty) {
            let mut inference = self.inference.borrow_mut();
            inference.get(var).solution = Some(ty.clone());
            inference.trail.push(Change::Solved(var));
        }
        let mirrored = match (&ty, bound) {
            (Type::Infer(other), Bound::Equal) => self.add_bound(*other, Bound::Equal, &Type::Infer(var)),
            (Type::Infer(other), Bound::Lower) => self.add_bound(*other, Bound::Upper, &Type::Infer(var)),
            (Type::Infer(other), Bound::Upper) => self.add_bound(*other, Bound::Lower, &Type::Infer(var)),
            _ => true,
        };
        mirrored
            && known.iter().all(|(earlier, other)| match (*earlier, bound) {
                (Bound::Equal, Bound::Equal) => self.is_same(other, &ty),
                (Bound::Lower, Bound::Lower) => true,
                (Bound::Upper, Bound::Upper) => self.can_meet(other, &ty) && self.agree_on_arguments(other, &ty),
                (Bound::Lower, _) | (_, Bound::Upper) => self.is_subtype(other, &ty),
                (Bound::Upper, _) | (_, Bound::Lower) => self.is_subtype(&ty, other),
            })
    }

    /// Nothing extends two unrelated classes, or a class and an array (JLS 5.1.10).
    fn can_meet(&self, left: &Type, right: &Type) -> bool {
        let is_array = |ty: &Type| matches!(ty, Type::Array(_));
        let is_class = |ty: &Type| ty.class().is_some_and(|class| !self.is_interface(class));
        let are_rivals = is_class(left) && (is_class(right) || is_array(right)) || is_array(left) && is_class(right);
        !are_rivals || self.is_castable(left, right)
    }

    /// Two upper bounds of which one extends the other's generic class have the same arguments for it.
    fn agree_on_arguments(&self, left: &Type, right: &Type) -> bool {
        let (Type::Class(a, _), Type::Class(b, _)) = (left, right) else { return true };
        let class = if self.inherits(*a, *b) { *b } else { *a };
        let (Some(left), Some(right)) = (self.as_super(left, class), self.as_super(right, class)) else { return true };
        let mut pairs = left.args().iter().zip(right.args());
        pairs.all(|(left, right)| left.is_wildcard() || right.is_wildcard() || self.is_same(left, right))
    }

    /// The type with all its variables resolved (JLS 18.4).
    pub(crate) fn solve(&self, ty: &Type) -> Type {
        self.solve_within(ty, &mut Vec::new());
        self.instantiated(ty)
    }

    fn solve_within(&self, ty: &Type, active: &mut Vec<InferId>) {
        let mut vars = Vec::new();
        self.unsolved(ty, &mut vars);
        for var in vars {
            if active.contains(&var) || self.solution(var).is_some() {
                continue;
            }
            active.push(var);
            let solution = self.within_size(self.choose(var, active));
            active.pop();
            if self.solution(var).is_none() && !self.attempt(|| self.add_bound(var, Bound::Equal, &solution)) {
                // The bounds have no solution that can be written; erasure makes the nearest one safe.
                let mut inference = self.inference.borrow_mut();
                inference.get(var).solution = Some(solution);
                inference.trail.push(Change::Solved(var));
            }
        }
    }

    fn choose(&self, var: InferId, active: &mut Vec<InferId>) -> Type {
        for wanted in [Bound::Equal, Bound::Lower] {
            let found = self.proper_bounds(var, wanted, active);
            if !found.is_empty() {
                return if wanted == Bound::Equal { found[0].clone() } else { self.lub(&found) };
            }
        }
        for upper in self.bounds_by(var, Bound::Upper) {
            if let Type::Infer(other) = upper
                && self
                    .bounds_of(other)
                    .iter()
                    .any(|(bound, ty)| *bound != Bound::Upper && !matches!(ty, Type::Infer(_)))
            {
                self.solve_within(&upper, active);
            }
        }
        self.proper_bounds(var, Bound::Upper, active);
        let written = self.bounds_by(var, Bound::Upper).into_iter().filter(|ty| !matches!(ty, Type::Infer(_)));
        let uppers: Vec<Type> = written.map(|ty| if self.is_proper(&ty) { ty } else { self.erase(&ty) }).collect();
        if self.inference.borrow_mut().get(var).thrown {
            let unchecked = Type::raw(self.library_class("java.lang.RuntimeException"));
            if uppers.iter().all(|upper| self.is_subtype(&unchecked, upper)) {
                return unchecked;
            }
        }
        self.glb(&uppers)
    }

    /// Resolves the variables inside the bounds of one kind, and gives the bounds that are then proper.
    /// A bound that is itself a variable has passed its own bounds on already.
    fn proper_bounds(&self, var: InferId, wanted: Bound, active: &mut Vec<InferId>) -> Vec<Type> {
        for bound in self.bounds_by(var, wanted).iter().filter(|bound| !matches!(bound, Type::Infer(_))) {
            self.solve_within(bound, active);
        }
        self.bounds_by(var, wanted).into_iter().filter(|bound| self.is_proper(bound)).collect()
    }
}
