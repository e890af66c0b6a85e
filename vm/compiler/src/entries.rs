//! Finding the classes and methods that a user names, and calling them from outside.

use brvm_bytecode::{ClassId, MethodId};
use brvm_grammar::ast::flags;
use brvm_grammar::{Diagnostic, Name, Span};

use crate::Compiler;
use crate::check::{Outward, tree};
use crate::hir::CallMode;
use crate::types::Type;

impl Compiler {
    /// The classes of the given paths with a simple, qualified or nested name.
    pub fn user_classes_named(&self, name: &str) -> Vec<ClassId> {
        let parts: Vec<&str> = name.split(['.', '$']).collect();
        let below = |package: &str, at: usize| {
            let top = self.class_in_package(package, Name::new(parts[at])).filter(|&class| !self.is_library(class))?;
            parts[at + 1..].iter().try_fold(top, |outer, &part| self.member_class(outer, Name::new(part)))
        };
        if let Some(class) = (0..parts.len()).find_map(|at| below(&parts[..at].join("."), at)) {
            return vec![class];
        }
        let holders = self.project.classes_named(parts[0]);
        let found: Vec<ClassId> =
            holders.iter().filter_map(|qualified| below(qualified.rsplit_once('.')?.0, 0)).collect();
        if !found.is_empty() {
            return found;
        }
        let nested = self.project.files_mentioning(name).into_iter().flat_map(|file| self.classes_in_use(file));
        nested.filter(|&class| self.class(class).name == name).collect()
    }

    /// The methods that the `java` launcher could start (JLS 12.1.4), sorted by class.
    pub fn main_methods(&self) -> Vec<MethodId> {
        let main_of = |class: ClassId| {
            let launchable = |&method: &MethodId| {
                let (symbol, signature) = (self.method(method), self.signature(method));
                let takes_args = signature.params.is_empty() || signature.params == [self.string_type().array()];
                let can_run = symbol.has(flags::STATIC) || self.plain_constructor(class).is_some();
                takes_args && can_run && signature.result == Type::VOID && !symbol.has(flags::PRIVATE)
            };
            let mains = self.declared_methods(class, Name::new("main")).iter().copied().filter(launchable);
            mains.max_by_key(|&method| self.signature(method).params.len())
        };
        let classes = self.project.files_mentioning("main").into_iter().flat_map(|file| self.classes_in_use(file));
        let mut found: Vec<MethodId> = classes.filter_map(main_of).collect();
        found.sort_by_cached_key(|&method| self.binary_name(self.method(method).class));
        found
    }

    /// The methods of that name that a class declares or inherits.
    pub fn methods_named(&self, class: ClassId, name: &str) -> Vec<MethodId> {
        self.member_methods(class, Name::new(name)).to_vec()
    }

    fn plain_constructor(&self, class: ClassId) -> Option<MethodId> {
        let is_concrete = self.flags(class) & flags::ABSTRACT == 0 && !self.class(class).is_inner;
        self.members(class)
            .constructors
            .iter()
            .copied()
            .find(|&method| is_concrete && self.signature(method).params.is_empty())
    }

    /// A hidden static method `(String[] args, int lap)` that calls an entry, on a new object if it needs one.
    /// It returns the entry's result if that is a `boolean`.
    pub fn launcher(&self, method: MethodId) -> Result<MethodId, Diagnostic> {
        let (symbol, signature, span) = (self.method(method), self.signature(method), Span::default());
        let refuse = |reason: &str, hint: &str| {
            let message = format!("`{}` cannot be an entry: {reason}", self.show_method(method));
            Diagnostic::error(self.source(signature.scope.file), symbol.span, message).with_hint(hint)
        };
        let params = vec![self.string_type().array(), Type::INT];
        let passed = match &signature.params[..] {
            [] => None,
            [only] if params.contains(only) => params.iter().position(|param| param == only),
            _ => {
                return Err(refuse(
                    "nothing can give it these arguments",
                    "an entry takes nothing, a `String[]`, or the lap number as an `int`",
                ));
            }
        };
        let constructor = self.plain_constructor(symbol.class).filter(|_| !symbol.has(flags::STATIC));
        if constructor.is_none() && !symbol.has(flags::STATIC) {
            return Err(refuse(
                "it needs an object",
                "declare it `static`, or give its class a constructor without parameters",
            ));
        }
        let result = if signature.result == Type::BOOLEAN { Type::BOOLEAN } else { Type::VOID };
        Ok(self.hidden_method(Outward { class: symbol.class, is_static: true, params, result }, |checker, args| {
            checker.initialise(symbol.class)?;
            let mut args: Vec<_> = passed.map(|index| args[index].expr.clone()).into_iter().collect();
            let Some(constructor) = constructor else { return Ok(checker.static_call(method, args, span)) };
            args.insert(0, checker.new_object(constructor, Vec::new(), Vec::new(), span));
            Ok(tree::call(method, CallMode::Direct, args, signature.result.kind(), span))
        }))
    }
}
