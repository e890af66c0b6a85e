//! The edits of the exception model: a `try` around the statement.

use brvm_grammar::ast::Variables;

use super::draft::Change;
use super::layout::end_of_remarks;
use super::site::Site;
use super::{Action, Move};

impl Site<'_> {
    pub fn catch(&self, action: &Action) -> Vec<Move> {
        if let Some(moves) = self.out_of_switch_expression(action) {
            return moves;
        }
        self.with_room(action, || {
            let changes = match self.variables() {
                Some(variables) => self.catch_in_declaration(variables, action),
                None => {
                    let wrapped = self.enclose("try", &self.handler(action.jump()));
                    let defaulted = self.default_blanks().map(|defaults| wrapped.clone().and(defaults));
                    [wrapped].into_iter().chain(defaulted).collect()
                }
            };
            self.or_with_open_fields(changes)
        })
    }

    /// The `catch` clause, from the end of the `try` block on.
    fn handler(&self, statement: Option<String>) -> String {
        let indent = self.indent(self.anchor().start);
        let name =
            self.fresh_name(if statement.is_some() { vec!["e".into(), "ex".into()] } else { vec!["ignored".into()] });
        let header = self.layout.header("catch", &format!("{} {name}", self.step.thrown));
        let statement = statement.unwrap_or_else(|| "// Go on without it.".into());
        self.layout.joint(indent) + &header + &self.layout.body(indent, &statement)
    }

    /// The variable must be declared outside the `try`, to stay in scope.
    fn catch_in_declaration(&self, variables: &Variables, action: &Action) -> Vec<Change> {
        let Some(declarator) = variables.declarators.first().filter(|first| first.init.is_some()) else {
            return Vec::new();
        };
        let (layout, indent) = (self.layout, self.indent(variables.span.start));
        let end = end_of_remarks(self.source, variables.span.end);
        let (name, default) = (declarator.name.name, self.default_of(declarator));
        let opening = format!(";{}try{}", layout.line(indent), layout.open(indent));
        let enclosed = |statement: String| {
            layout
                .deepen(self.source, variables.span)
                .insert(end, layout.close(indent) + &self.handler(Some(statement)))
        };
        if let Some(jump) = action.jump() {
            return vec![self.detach_value(variables, &opening).and(enclosed(jump))];
        }
        let plain = self.detach_value(variables, &opening).and(enclosed(format!("{name} = {default};")));
        let plain = plain.and(self.without_final(&variables.modifiers, &declarator.ty).unwrap_or_default());
        // A variable that a lambda uses may be assigned only once.
        let through_copy = declarator.init.as_ref().map(|init| {
            let (ty, lead) = (self.type_of(init), super::draft::span(variables.span.start, init.span.start));
            let held = self.name_for(init, ty, None);
            Change::default()
                .replace(lead, format!("{ty} {held}{opening}{held} = "))
                .and(enclosed(format!("{held} = {default};")))
                .insert(end, format!("{}{}{held};", layout.line(indent), self.text(lead)))
        });
        [plain].into_iter().chain(through_copy).collect()
    }
}
