//! What a decision point is called, and which values its static types allow.

mod create;
mod facts;
mod reuse;
mod spelling;
mod thunk;

use std::rc::Rc;
use std::sync::Arc;

use brvm_bytecode::{ClassId, Kind, MethodId, SiteId, Thunk};
use brvm_grammar::{SourceFile, Span};

use crate::Compiler;
use crate::check::{Holder, Model, Site};
use crate::project::FileId;
use crate::types::Type;
pub use facts::Facts;
use spelling::Speller;

#[derive(Debug)]
pub struct PointInfo {
    /// `Page.getLastConnectionDate()/session#1`. Several sites may share it: each constructor has its own
    /// copy of a field's initialiser.
    pub id: String,
    pub model: Model,
    pub file: FileId,
    pub source: Arc<SourceFile>,
    /// Of the null expression, the division, the array access or the statement.
    pub span: Span,
    pub expression: String,
    pub class: ClassId,
    /// `None` inside a lambda or an initialiser.
    pub method: Option<MethodId>,
    /// The wanted type as Java source.
    pub wanted: Option<String>,
}

/// The values that a decision might take, each list in source order. Only a trial can tell which apply.
#[derive(Debug)]
pub struct Offers {
    pub reuse: Vec<Offer>,
    pub create: Vec<Offer>,
    /// The null was read from a variable that a decision may store into.
    pub storable: bool,
    pub result: ResultKind,
    pub result_create: Vec<Offer>,
    pub result_reuse: Vec<Offer>,
}

/// What the innermost method or lambda returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ResultKind {
    Void,
    Primitive,
    Reference,
}

#[derive(Clone, Debug)]
pub struct Offer {
    /// Java source.
    pub text: String,
    /// Declines if the value is null or its run-time class does not fit.
    pub thunk: Thunk,
    /// The qualified names that `text` needs and that its file does not see.
    pub imports: Vec<String>,
    /// The static type of `text` cannot be assigned to the wanted type.
    pub needs_cast: bool,
}

/// The maker of the offers at one site.
#[derive(Clone, Copy)]
struct Place<'c> {
    compiler: &'c Compiler,
    site: &'c Site,
}

impl Compiler {
    fn place(&self, site: SiteId) -> Place<'_> {
        Place { compiler: self, site: &self.sites[site.index()] }
    }

    pub fn point(&self, site: SiteId) -> Rc<PointInfo> {
        let place = self.place(site);
        place.site.point.get_or_init(|| Rc::new(place.describe())).clone()
    }

    pub fn offers(&self, site: SiteId) -> Rc<Offers> {
        let place = self.place(site);
        place.site.offers.get_or_init(|| Rc::new(place.offers())).clone()
    }

    /// Each variable in scope, as a thunk that gives it as an `Object`, null or not.
    pub fn variables(&self, site: SiteId) -> Rc<[Offer]> {
        let place = self.place(site);
        place.site.variables.get_or_init(|| place.shown_variables().into()).clone()
    }
}

impl Place<'_> {
    fn describe(self) -> PointInfo {
        let Place { compiler, site } = self;
        let source = compiler.source(site.scope.file);
        // Layout is no part of an id, so that formatting a file keeps its patches.
        let words = |span| source.slice(span).split_whitespace();
        let places = site.owner.places.borrow();
        let is_earlier = |&&(model, span): &&(Model, Span)| {
            model == site.model && span < site.span && words(span).eq(words(site.span))
        };
        let earlier: hashbrown::HashSet<Span> = places.iter().filter(is_earlier).map(|place| place.1).collect();
        let model = match site.model {
            Model::Null => "",
            Model::Arith => "arith:",
            Model::Bounds => "bounds:",
            Model::Exception => "exception:",
        };
        let text = words(site.span).collect::<Vec<_>>().join(" ");
        PointInfo {
            id: format!("{}/{model}{text}#{}", site.owner.label(compiler), earlier.len() + 1),
            model: site.model,
            file: site.scope.file,
            source: source.clone(),
            span: site.span,
            expression: source.slice(site.span).replace("\r\n", "\n").replace('\r', "\n"),
            class: site.frame.class,
            method: site.owner.method().filter(|_| site.frame.closure.is_none()),
            wanted: site.wanted.as_ref().map(|ty| Speller::new(self).source_type(ty)),
        }
    }

    fn offers(self) -> Offers {
        let Place { compiler, site } = self;
        let wanted = site.wanted.as_ref().filter(|_| site.model == Model::Null);
        // A lambda's result type is inferred, and its callers may rely on more than that came to.
        let (result, relied_on) = (compiler.instantiated(&site.result.0), site.result.1);
        let is_narrower = result.kind() != Kind::Ref || compiler.inherits(compiler.class_of(&result), relied_on);
        let result = if is_narrower { result } else { compiler.type_of(relied_on) };
        let returned = Some(&result).filter(|ty| **ty != Type::VOID && compiler.erase(ty).absent().is_none());
        Offers {
            reuse: wanted.map(|ty| self.reusable(ty)).unwrap_or_default(),
            create: wanted.map(|ty| self.creatable(ty)).unwrap_or_default(),
            storable: match &site.holder {
                Holder::None => false,
                Holder::Local(variable) => !variable.shared.get(),
                Holder::FieldOrElement => true,
            },
            result: match result.kind() {
                Kind::Void => ResultKind::Void,
                Kind::Ref => ResultKind::Reference,
                _ => ResultKind::Primitive,
            },
            result_create: returned.map(|ty| self.creatable(ty)).unwrap_or_default(),
            result_reuse: returned.map(|ty| self.reusable(ty)).unwrap_or_default(),
        }
    }
}
