//! The ways to create a value of a type at a site.

use brvm_bytecode::{ClassId, Kind, MethodId};
use brvm_grammar::Name;
use brvm_grammar::ast::{ClassKind, flags};

use super::spelling::Speller;
use super::thunk::Argument;
use super::{Offer, Place};
use crate::check::{Checker, Value, numeric, tree};
use crate::hir::{self, ExprKind};
use crate::types::Type;

const NEW: &str = "<init>";

/// The natural value of a library type: the type, and the class and the method or constructor that make it.
const NATURAL: [(&str, &str, &str); 30] = [
    ("java.lang.Appendable", "java.lang.StringBuilder", NEW),
    ("java.lang.Iterable", "java.util.ArrayList", NEW),
    ("java.util.Collection", "java.util.ArrayList", NEW),
    ("java.util.Deque", "java.util.ArrayDeque", NEW),
    ("java.util.Enumeration", "java.util.Collections", "emptyEnumeration"),
    ("java.util.Iterator", "java.util.Collections", "emptyIterator"),
    ("java.util.List", "java.util.ArrayList", NEW),
    ("java.util.ListIterator", "java.util.Collections", "emptyListIterator"),
    ("java.util.Map", "java.util.HashMap", NEW),
    ("java.util.NavigableMap", "java.util.TreeMap", NEW),
    ("java.util.NavigableSet", "java.util.TreeSet", NEW),
    ("java.util.Optional", "java.util.Optional", "empty"),
    ("java.util.OptionalDouble", "java.util.OptionalDouble", "empty"),
    ("java.util.OptionalInt", "java.util.OptionalInt", "empty"),
    ("java.util.OptionalLong", "java.util.OptionalLong", "empty"),
    ("java.util.Queue", "java.util.ArrayDeque", NEW),
    ("java.util.SequencedCollection", "java.util.ArrayList", NEW),
    ("java.util.SequencedMap", "java.util.LinkedHashMap", NEW),
    ("java.util.SequencedSet", "java.util.LinkedHashSet", NEW),
    ("java.util.Set", "java.util.HashSet", NEW),
    ("java.util.SortedMap", "java.util.TreeMap", NEW),
    ("java.util.SortedSet", "java.util.TreeSet", NEW),
    ("java.util.Spliterator", "java.util.Spliterators", "emptySpliterator"),
    ("java.util.concurrent.BlockingQueue", "java.util.concurrent.LinkedBlockingQueue", NEW),
    ("java.util.concurrent.ConcurrentMap", "java.util.concurrent.ConcurrentHashMap", NEW),
    ("java.util.concurrent.locks.Lock", "java.util.concurrent.locks.ReentrantLock", NEW),
    ("java.util.stream.DoubleStream", "java.util.stream.DoubleStream", "empty"),
    ("java.util.stream.IntStream", "java.util.stream.IntStream", "empty"),
    ("java.util.stream.LongStream", "java.util.stream.LongStream", "empty"),
    ("java.util.stream.Stream", "java.util.stream.Stream", "empty"),
];

/// A value that needs no constructor.
#[derive(Clone, Copy)]
enum Plain {
    Primitive(Kind, i32),
    EmptyString,
    EmptyArray(ClassId),
    Null,
}

impl Plain {
    fn value(self, checker: &Checker<'_>, place: Place<'_>) -> Value {
        let (compiler, span) = (place.compiler, place.site.span);
        match self {
            Plain::Primitive(Kind::Boolean, value) => Value::of(tree::boolean(value != 0, span), Type::BOOLEAN),
            Plain::Primitive(kind, value) => Value::of(numeric(tree::int(value, span), kind), Type::Prim(kind)),
            Plain::EmptyString => Value::of(checker.string("", span), compiler.string_type()),
            Plain::EmptyArray(class) => {
                Value::new(ExprKind::NewArray(class, vec![tree::int(0, span)]), compiler.type_of(class), span)
            }
            Plain::Null => Value::of(tree::null(span), Type::Null),
        }
    }

    fn text(self, place: Place<'_>, speller: &mut Speller<'_>) -> String {
        match self {
            Plain::Primitive(Kind::Boolean, value) => (value != 0).to_string(),
            Plain::Primitive(Kind::Char, _) => "' '".into(),
            Plain::Primitive(Kind::Byte, value) => format!("(byte) {value}"),
            Plain::Primitive(Kind::Short, value) => format!("(short) {value}"),
            Plain::Primitive(Kind::Long, value) => format!("{value}L"),
            Plain::Primitive(Kind::Float, value) => format!("{value}.0f"),
            Plain::Primitive(Kind::Double, value) => format!("{value}.0"),
            Plain::Primitive(_, value) => value.to_string(),
            Plain::EmptyString => "\"\"".into(),
            Plain::EmptyArray(class) => {
                format!("new {}", speller.source_type(&place.compiler.type_of(class)).replacen("[]", "[0]", 1))
            }
            Plain::Null => "null".into(),
        }
    }
}

impl<'c> Place<'c> {
    pub(super) fn creatable(self, wanted: &Type) -> Vec<Offer> {
        let (erased, mut speller) = (self.compiler.erase(wanted), Speller::new(self));
        // Only the type variable's own values are sure to fit it.
        let needs_cast = matches!(self.compiler.shallow(wanted), Type::Var(_));
        let mut offers = Vec::new();
        for plain in self.plain_values(&erased) {
            let thunk = self.thunk(Argument::This, &erased, |checker, _| {
                let value = plain.value(checker, self);
                Some(vec![tree::give(checker.coerce(value, &erased))])
            });
            let text = plain.text(self, &mut speller);
            offers.extend(thunk.map(|thunk| Offer { text, thunk, imports: speller.take_imports(), needs_cast }));
        }
        let makers = erased.class().filter(|_| offers.is_empty()).map(|class| self.makers(class));
        for maker in makers.unwrap_or_default() {
            let mut args = Vec::new();
            let thunk = self.thunk(Argument::This, &erased, |checker, _| {
                Some(vec![tree::give(self.make(checker, maker, &mut args)?)])
            });
            if let Some(thunk) = thunk {
                let text = self.call_text(maker, &args, &mut speller);
                offers.push(Offer { text, thunk, imports: speller.take_imports(), needs_cast });
            }
        }
        offers
    }

    fn plain_values(self, erased: &Type) -> Vec<Plain> {
        let compiler = self.compiler;
        let numbers: &[i32] = match (compiler.unboxed(erased), erased) {
            (Some(Kind::Boolean), _) => &[0, 1],
            (Some(Kind::Char), _) => &[b' ' as i32],
            (Some(_), _) => &[0, 1, -1],
            (None, Type::Array(_)) if erased.absent().is_none() => {
                return vec![Plain::EmptyArray(compiler.class_of(erased))];
            }
            (None, Type::Class(class, _))
                if *erased == compiler.string_type() || *class == compiler.library_class("java.lang.CharSequence") =>
            {
                return vec![Plain::EmptyString];
            }
            _ => &[],
        };
        numbers.iter().filter_map(|&number| Some(Plain::Primitive(compiler.unboxed(erased)?, number))).collect()
    }

    /// The constructors and static methods that give a new value of a class.
    fn makers(self, class: ClassId) -> Vec<MethodId> {
        let compiler = self.compiler;
        if compiler.is_library(class) {
            let name = compiler.qualified_name(class);
            let (holder, method) = NATURAL
                .iter()
                .find(|row| row.0 == name)
                .map_or((class, NEW), |row| (compiler.library_class(row.1), row.2));
            let methods = if method == NEW {
                self.constructors(holder)
            } else {
                compiler.declared_methods(holder, Name::new(method)).to_vec()
            };
            return methods.into_iter().filter(|&method| compiler.signature(method).params.is_empty()).collect();
        }
        if compiler.flags(class) & flags::ABSTRACT == 0 {
            return self.constructors(class);
        }
        let subtypes = compiler.subtypes(class);
        subtypes
            .iter()
            .filter(|&&subtype| !compiler.is_test_code(subtype))
            .flat_map(|&subtype| self.constructors(subtype))
            .collect()
    }

    /// The constructors that `new` can call from here.
    fn constructors(self, class: ClassId) -> Vec<MethodId> {
        let (compiler, from) = (self.compiler, self.site.frame.class);
        let can_exist = compiler.flags(class) & flags::ABSTRACT == 0
            && compiler.class_kind(class) != ClassKind::Enum
            && compiler.header(class).broken.is_none()
            && compiler.enclosing_classes(class).all(|named| compiler.is_class_accessible(from, named));
        // Outside its package, a protected constructor serves only `super(...)`.
        let is_open = |&method: &MethodId| {
            can_exist && compiler.is_accessible(from, class, compiler.method(method).flags & !flags::PROTECTED)
        };
        compiler.members(class).constructors.iter().copied().filter(is_open).collect()
    }

    fn make(self, checker: &mut Checker<'c>, maker: MethodId, chosen: &mut Vec<(Plain, Type)>) -> Option<hir::Expr> {
        let (compiler, span) = (self.compiler, self.site.span);
        let mut args = Vec::new();
        for param in &compiler.signature(maker).params {
            let plain = self.plain_values(&compiler.erase(param)).first().copied().unwrap_or(Plain::Null);
            let value = plain.value(checker, self);
            chosen.push((plain, value.ty.clone()));
            args.push(checker.coerce(value, param));
        }
        if !compiler.method(maker).is_constructor() {
            return Some(checker.static_call(maker, args, span));
        }
        let presets = checker.presets_in_thunk(compiler.method(maker).class, span)?;
        Some(checker.new_object(maker, presets, args, span))
    }

    /// An argument is cast where another constructor could take it too.
    fn call_text(self, maker: MethodId, args: &[(Plain, Type)], speller: &mut Speller<'_>) -> String {
        let compiler = self.compiler;
        let (symbol, erased) = (compiler.method(maker), |method| {
            compiler.signature(method).params.iter().map(|ty| compiler.erase(ty)).collect::<Vec<_>>()
        });
        let class = speller.class(symbol.class);
        if !symbol.is_constructor() {
            return format!("{class}.{}()", symbol.name);
        }
        let params = erased(maker);
        let takes_all = |other: &Vec<Type>| {
            other.len() == args.len()
                && args.iter().zip(other).all(|((_, arg), param)| compiler.converts(arg, param, true))
        };
        let rivals: Vec<Vec<Type>> =
            self.constructors(symbol.class).into_iter().map(erased).filter(takes_all).collect();
        let spell = |(index, (plain, ty)): (usize, &(Plain, Type))| {
            let is_contested = *ty != params[index] && rivals.iter().any(|rival| rival[index] != params[index]);
            let text = plain.text(self, speller);
            if is_contested { format!("({}) {text}", speller.source_type(&params[index])) } else { text }
        };
        let args: Vec<String> = args.iter().enumerate().map(spell).collect();
        let diamond = if compiler.own_type_params(symbol.class).is_empty() { "" } else { "<>" };
        format!("new {class}{diamond}({})", args.join(", "))
    }
}
