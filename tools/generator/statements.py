"""Random statements. Each can complete normally, and every loop ends after a few rounds."""

from dataclasses import replace

from .expressions import Expressions
from .model import BOOLEAN, BOXED, BYTE, CHAR, DOUBLE, FUNCTIONS, INT, LONG, NUMERIC, Scope, Type, Variable, array

CAUGHT = ["Oops", "ArithmeticException | IndexOutOfBoundsException", "NullPointerException", "RuntimeException"]


class Statements(Expressions):
    def statements(self, scope: Scope, depth: int, count: int) -> tuple[str, Scope]:
        text = ""
        for _ in range(count):
            if self.chance(0.3):
                line, scope = self.declaration(scope, depth)
            else:
                line = self.statement(scope, depth)
            text += line + "\n"
        return text, scope

    def block(self, scope: Scope, depth: int, first: str = "") -> str:
        text, after = self.statements(scope, depth, self.random.randint(1, 3))
        return f"{{\n{first}{text}{self.show(after.variables[len(scope.variables) :])}}}"

    def show(self, variables: tuple[Variable, ...]) -> str:
        """Makes the output depend on the variables."""
        shown = [variable.name for variable in variables if variable.type.name not in FUNCTIONS]
        return f"note({', '.join(['0', *shown])});\n" if shown else ""

    def declaration(self, scope: Scope, depth: int) -> tuple[str, Scope]:
        changes = self.chance(0.6)
        variable = Variable(self.fresh("v"), self.any_type(), assignable=changes, capturable=not changes)
        ty, name = variable.type, variable.name
        depth = min(depth, 2) + 1

        def final() -> str:
            return "final " if not changes and self.chance(0.4) else ""

        def value() -> str:
            return self.convertible(ty, scope, depth - 1)

        def condition() -> str:
            return self.expression(BOOLEAN, scope, depth - 1)

        text = self.one_of(
            [
                (
                    6,
                    lambda: f"{final()}{ty} {name} = {self.convertible(ty, scope, depth)};",
                ),
                (1, lambda: f"var {name} = {self.expression(ty, scope, depth)};"),
                (
                    1,
                    lambda: (
                        f"{ty} {name};\nif ({condition()}) {name} = {value()}; else {name} = {value()};"
                        if changes
                        else None
                    ),
                ),
            ]
        )
        return text, scope.plus(variable)

    def statement(self, scope: Scope, depth: int) -> str:
        size = min(depth, 2) + 1
        choices = [
            (5, lambda: self.effect(scope, size)),
            (2, lambda: f"note({self.expression(self.printable_type(), scope, size)}, 0);"),
            (0.5, lambda: f"print({self.concatenation(scope, size)});"),
            (2 if scope.jumps else 0.7, lambda: self.jump(scope, size - 1)),
            (
                1.5,
                lambda: (
                    f"note({self.invoke(self.random.choice(scope.methods), scope, size - 1)}, 0);"
                    if scope.methods
                    else None
                ),
            ),
        ]
        if depth > 0:
            inner = depth - 1
            choices += [
                (2, lambda: self.choice(scope, inner)),
                (3, lambda: self.loop(scope, inner)),
                (2.5, lambda: self.attempt(scope, inner)),
                (1.2, lambda: self.switch(scope, inner)),
                (0.4, lambda: self.labelled(scope, inner)),
                (0.4, lambda: self.local_class(scope, inner)),
                (0.2, lambda: f"synchronized (Main.class) {self.block(scope, inner)}"),
            ]
        return self.one_of(choices)

    def effect(self, scope: Scope, depth: int) -> str | None:
        variable = self.random.choice(scope.variables[-6:]).type
        ty = variable.args[0] if variable.name in ("[]", "Cell") and self.chance(0.8) else variable
        text = self.assignment(ty, scope, depth)
        return text and f"{text[1:-1]};"

    def jump(self, scope: Scope, depth: int) -> str:
        ways = [*scope.jumps, f"throw new Oops({self.expression(INT, scope, 0)})"]
        if scope.exit is not None:
            ways += [f"{scope.exit[0]} {self.result(*scope.exit, scope, depth)}"] * 2
        return f"if ({self.expression(BOOLEAN, scope, depth + 1)}) {self.random.choice(ways)};"

    def choice(self, scope: Scope, depth: int) -> str:
        otherwise = f" else {self.block(scope, depth)}" if self.chance(0.5) else ""
        return f"if ({self.expression(BOOLEAN, scope, 2)}) {self.block(scope, depth)}{otherwise}"

    def labelled(self, scope: Scope, depth: int) -> str:
        label = self.fresh("l")
        return f"{label}: {self.block(scope.jumping(f'break {label}'), depth)}"

    def loop(self, scope: Scope, depth: int) -> str:
        label, i, rounds = self.fresh("l"), self.fresh("i"), self.random.randint(1, 4)
        ty = self.random.choice([INT, INT, INT, LONG, BYTE, CHAR, DOUBLE])
        inner = scope.jumping("break", "continue", f"break {label}", f"continue {label}")
        counting = inner.plus(Variable(i, ty, assignable=False, capturable=False))

        def limit() -> str:
            return self.random.choice([str(rounds), f"({self.expression(INT, scope, 1)} & 3)"])

        def also() -> str:
            return f" && {self.expression(BOOLEAN, counting, 2)}" if self.chance(0.2) else ""

        def test() -> str:
            return f"{i} {self.random.choice(['<', '<='])} {limit()}{also()}"

        def measured() -> str | None:
            arrays = [variable.name for variable in scope.variables if variable.type.name == "[]"]
            return (
                f"for ({ty} {i} = 0; {i} < {self.random.choice(arrays)}.length; {i}++) {self.block(counting, depth)}"
                if arrays
                else None
            )

        def each() -> str:
            element = self.printable_type()
            source = Type("List", (BOXED.get(element, element),)) if self.chance(0.4) else array(element)
            declared = self.random.choice([element, DOUBLE if element in NUMERIC else element])
            body = self.block(inner.plus(Variable(i, declared, assignable=False)), depth)
            return f"for ({declared} {i} : {self.expression(source, scope, 1)}) {body}"

        step = self.random.choice([f"{i}++", f"++{i}", f"{i} += 2"])
        loop = self.one_of(
            [
                (
                    4,
                    lambda: f"for ({ty} {i} = 0; {test()}; {step}) {self.block(counting, depth)}",
                ),
                (1, lambda: f"for ({ty} {i} = {rounds}; {i} > 0; {i}--) {self.block(counting, depth)}"),
                (1, lambda: f"for ({ty} {i} = 0;;) {self.block(counting, depth, f'if ({i}++ >= {rounds}) break; ')}"),
                (1, measured),
                (2, each),
            ]
        )
        if self.chance(0.25):
            head, body = f"while ({i}++ < {limit()}{also()})", self.block(counting, depth)
            return (
                f"{{\n{ty} {i} = 0;\n{label}: "
                + (f"{head} {body}" if self.chance(0.5) else f"do {body} {head};")
                + "\n}"
            )
        return f"{label}: {loop}"

    def attempt(self, scope: Scope, depth: int) -> str:
        resources = [
            f"Door {self.fresh('d')} = new Door({self.expression(INT, scope, 1)})"
            for _ in range(self.random.choice([0, 0, 0, 1, 2]))
        ]
        text = f"try ({'; '.join(resources)}) " if resources else "try "
        text += self.block(scope, depth)
        caught = [name for name in CAUGHT if self.chance(0.35)]
        for classes in caught:
            name = self.fresh("e")
            text += f" catch ({classes} {name}) {self.block(scope, depth - 1, f'caught({name}); ')}"
        if self.chance(0.5) or not (caught or resources):
            text += f" finally {self.block(scope, depth)}"
        return text

    def switch(self, scope: Scope, depth: int) -> str:
        selector, labels, has_patterns = self.cases(scope, 1)
        arrows, arms = self.chance(0.4), ""
        for label, inner in labels:
            body = self.block(inner.jumping("break"), depth - 1)
            arms += (
                f"{label} -> {body}\n"
                if arrows
                else f"{label}: {body}{' break;' if has_patterns or self.chance(0.6) else ''}\n"
            )
        return f"switch ({selector}) {{\n{arms}}}"

    def local_class(self, scope: Scope, depth: int) -> str:
        name, ty = self.fresh("L"), self.printable_type()
        inner = replace(scope.closure(ty), this=None)
        member = Variable(self.fresh("f"), self.printable_type())
        text = f"class {name} {{\n{member.type} {member.name} = {self.convertible(member.type, inner, 1)};\n"
        text += f"{ty} run() {self.body(inner.plus(member), depth + 1)}\n}}\n"
        overriding = (
            f"new {name}() {{\n{ty} run() {{\nnote(super.run(), 0);\n{self.body(inner.plus(member), depth)}\n}}\n}}"
        )
        made = self.random.choice([f"new {name}()", f"((Supplier<{name}>) {name}::new).get()", overriding])
        return f"{{\n{text}note({made}.run(), 0);\n}}"
