//! The static types around a decision point, for writing a decision into its source.

use brvm_bytecode::{ClassId, SiteId};
use brvm_grammar::Span;

use super::spelling::Speller;
use crate::Compiler;
use crate::project::FileId;
use crate::types::Type;

/// Each type is Java source, as the code at the point would write it.
#[derive(Debug)]
pub struct Facts {
    /// What the innermost method or lambda returns. `None` for `void`.
    pub result: Option<String>,
    /// The expressions of the point's method or initialiser.
    pub types: Vec<(Span, String)>,
    /// The qualified names that these types and the wanted type need, and that the file does not see.
    pub imports: Vec<String>,
}

impl Compiler {
    /// The sites of a file that this compiler has not compiled yet. Only these have [`Facts::types`].
    pub fn survey(&self, file: FileId) -> Vec<SiteId> {
        self.notes_types.set(true);
        self.methods_of_file(file);
        // The values of thunks have the span of their site.
        self.notes_types.set(false);
        let sites = (0..self.sites.len()).filter(|&index| self.sites[index].scope.file == file);
        sites.map(|index| SiteId(index as u32)).collect()
    }

    pub fn facts(&self, site: SiteId) -> Facts {
        let place = self.place(site);
        let (mut speller, noted) = (Speller::new(place), place.site.owner.types.borrow());
        place.site.wanted.iter().for_each(|wanted| drop(speller.source_type(wanted)));
        let result = Some(self.instantiated(&place.site.result.0)).filter(|result| *result != Type::VOID);
        let has_value = |(_, ty): &&(Span, Type)| *ty != Type::VOID && *ty != Type::Null;
        Facts {
            result: result.map(|result| speller.source_type(&result)),
            types: noted.iter().rev().filter(has_value).map(|(span, ty)| (*span, speller.source_type(ty))).collect(),
            imports: speller.take_imports(),
        }
    }

    /// A class's name as the code at a site would write it, and the imports that this needs.
    pub fn spell_at(&self, site: SiteId, class: ClassId) -> (String, Vec<String>) {
        let mut speller = Speller::new(self.place(site));
        (speller.class(class), speller.take_imports())
    }
}
