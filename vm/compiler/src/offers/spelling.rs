//! How the code at a site would write a class's name.

use brvm_bytecode::ClassId;
use brvm_grammar::Name;
use hashbrown::HashMap;

use super::Place;
use crate::symbols::Nature;
use crate::types::Type;

pub(super) struct Speller<'c> {
    place: Place<'c>,
    /// The simple names that were free, and the class that took each.
    taken: HashMap<Name, ClassId>,
    imports: Vec<String>,
}

impl<'c> Speller<'c> {
    pub fn new(place: Place<'c>) -> Speller<'c> {
        Speller { place, taken: HashMap::new(), imports: Vec::new() }
    }

    /// The simple name, unless it means something else here.
    pub fn class(&mut self, class: ClassId) -> String {
        let compiler = self.place.compiler;
        let symbol = compiler.class(class);
        match (compiler.find_type(symbol.name, &self.place.site.scope), symbol.nature, symbol.outer) {
            (Some(meant), ..) if meant.class() == Some(class) => symbol.name.to_string(),
            (_, Nature::Member, Some(outer)) => format!("{}.{}", self.class(outer), symbol.name),
            (_, Nature::Anonymous, _) => self.class(compiler.class_of(compiler.header(class).principal())),
            (None, Nature::TopLevel, _) if *self.taken.entry(symbol.name).or_insert(class) == class => {
                self.imports.extend((!symbol.package.is_empty()).then(|| compiler.qualified_name(class)));
                symbol.name.to_string()
            }
            (_, Nature::TopLevel, _) => compiler.qualified_name(class),
            _ => symbol.name.to_string(),
        }
    }

    pub fn source_type(&mut self, ty: &Type) -> String {
        let compiler = self.place.compiler;
        let written = compiler.uncapture(ty);
        let is_unwritable = written.mentions(&mut |part| matches!(part, Type::Intersection(_) | Type::Infer(_)));
        compiler.spell(&if is_unwritable { compiler.erase(ty) } else { written }, &mut |class| self.class(class))
    }

    /// What the names spelled since the last call need imported.
    pub fn take_imports(&mut self) -> Vec<String> {
        let mut imports = std::mem::take(&mut self.imports);
        imports.sort();
        imports.dedup();
        imports
    }
}
