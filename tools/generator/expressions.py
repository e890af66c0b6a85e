"""Random expressions. Each has exactly the type that is asked for, and is safe as any operand."""

import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import replace

from .model import (
    BOOLEAN,
    BOXED,
    BYTE,
    CHAR,
    DOUBLE,
    ENUM,
    ENUM_CONSTANTS,
    FLOAT,
    FUNCTIONS,
    INT,
    INTEGRAL,
    INTERFACE,
    LONG,
    NUMERIC,
    OBJECT,
    PRIMITIVE,
    SEALED,
    SHORT,
    STRING,
    UNBOXED,
    Class,
    Method,
    Scope,
    Type,
    Variable,
    array,
    widening_to,
)

LITERALS = {
    BOOLEAN: "true false",
    BYTE: "0 1 -1 7 100 127 -128",
    SHORT: "0 1 -2 255 300 32767 -32768",
    CHAR: "'a' 'Z' '0' '~' 'b'",
    INT: "0 1 1 2 3 -1 5 8 31 32 33 -77 255 1000 65536 123456789 0x7fffffff 0x80000000",
    LONG: "0L 1L -1L 3L 63L 64L 1000L 2147483648L -2147483648L 987654321987L Long.MAX_VALUE Long.MIN_VALUE",
    FLOAT: "0f -0f 1f 0.1f -2.5f 300.7f 16777216f 1e20f 1e-40f Float.NaN",
    DOUBLE: "0.0 -0.0 1.0 0.1 -2.5 3.75 70000.9 1e10 1e300 Double.NaN Double.NEGATIVE_INFINITY",
    STRING: '"" "a" "b" "Aa" "BB" "text"',
}
LOGICAL = "&& && || || & | ^ == !=".split()
Choices = list[tuple[float, Callable[[], str | None]]]


class Expressions(ABC):
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = 0
        self.classes: dict[Type, Class] = {}
        self.records: dict[Type, Class] = {}

    @abstractmethod
    def statements(self, scope: Scope, depth: int, count: int) -> tuple[str, Scope]:
        """Statements that can complete normally, and the scope after them."""

    def fresh(self, stem: str) -> str:
        self.names += 1
        return f"{stem}{self.names}"

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def one_of(self, choices: Choices) -> str:
        """Tries weighted choices until one applies."""
        while True:
            made = self.random.choices(choices, [weight for weight, _ in choices])[0][1]()
            if made is not None:
                return made

    def plain_type(self) -> Type:
        """A reference type whose values print the same everywhere."""
        return self.random.choice([STRING, STRING, OBJECT, ENUM, SEALED, INTERFACE, *self.classes, self.box_type()])

    def box_type(self) -> Type:
        return self.random.choice([BOXED[INT], *UNBOXED])

    def printable_type(self) -> Type:
        return self.random.choice([INT, INT, *PRIMITIVE]) if self.chance(0.65) else self.plain_type()

    def any_type(self) -> Type:
        if self.chance(0.7):
            return self.printable_type()
        a, b, c = self.plain_type(), self.plain_type(), self.box_type()
        arrays = [array(self.printable_type()), array(self.random.choice(PRIMITIVE)), array(array(INT))]
        generic = [Type("Cell", (a,)), Type("Cell", (c,)), Type("List", (a,)), Type("Cell", (Type("List", (c,)),))]
        functions = [Type("Supplier", (a,)), Type("Function", (c, b)), Type("BiFunction", (a, c, b))]
        return self.random.choice(arrays + generic + functions)

    def ancestors(self, ty: Type) -> list[Type]:
        """The type and its supertypes."""
        known = self.classes.get(ty) or self.records.get(ty)
        return [ty, *self.ancestors(known.parent)] if known else [ty]

    def subtypes(self, ty: Type) -> list[Type]:
        if ty == OBJECT:
            return [STRING, ENUM, *UNBOXED, *self.classes, *self.records]
        return [other for other in [*self.classes, *self.records] if ty in self.ancestors(other)]

    def literal(self, ty: Type) -> str:
        text = self.random.choice(LITERALS[ty].split())
        return f"(({ty}) {text})" if ty in (BYTE, SHORT) else f"({text})" if text[0] == "-" else text

    def expression(self, ty: Type, scope: Scope, depth: int) -> str:
        if depth <= 0 or self.chance(0.12):
            known = [variable.name for variable in scope.variables if variable.type == ty]
            return self.random.choice(known[-4:]) if known and self.chance(0.75) else self.create(ty, scope, 0)
        depth -= 1

        def same() -> str:
            return self.expression(ty, scope, depth)

        choices: Choices = [
            (2, lambda: self.place(ty, scope, depth)),
            (1.5, lambda: self.assignment(ty, scope, depth)),
            (2, lambda: self.call(ty, scope, depth)),
            (1, lambda: f"(({ty}) ({self.expression(BOOLEAN, scope, depth)} ? {same()} : {same()}))"),
            (0.3, lambda: f"(({ty}) {self.switch_expression(ty, scope, depth)})"),
            (0.6, lambda: self.through_generics(ty, scope, depth)),
        ]
        if ty in PRIMITIVE:
            choices += [(1, lambda: f"trace({same()})"), (9, lambda: self.operation(ty, scope, depth))]
        else:
            choices += [(5, lambda: self.create(ty, scope, depth)), (0.1, lambda: f"(({ty}) null)")]
        if ty in self.classes:
            choices.append((0.3, lambda: f"(({ty}) {self.expression(self.classes[ty].parent, scope, depth)})"))
        return self.one_of(choices)

    def convertible(self, ty: Type, scope: Scope, depth: int) -> str:
        """An expression that an assignment or a call converts to the type."""
        sources = [ty]
        if ty in PRIMITIVE:
            sources = [BOXED[ty], *(widening_to(ty) if ty in NUMERIC else [ty])]
        elif ty in UNBOXED:
            sources = [UNBOXED[ty]]
        elif ty.name in FUNCTIONS and self.chance(0.6):
            return self.function(ty, scope, depth)
        elif ty.name == "Cell" and self.chance(0.3):
            return f"new Cell<>({self.expression(ty.args[0], scope, depth - 1)})"
        elif ty.name == "List" and self.chance(0.3):
            return f"listOf({self.arguments(ty.args * 2, scope, depth - 1)})"
        elif depth > 0:
            sources += self.subtypes(ty) + (PRIMITIVE if ty == OBJECT else [])
        return self.expression(self.random.choice(sources) if self.chance(0.35) else ty, scope, depth)

    def arguments(self, types: Iterable[Type], scope: Scope, depth: int) -> str:
        return ", ".join(self.convertible(ty, scope, depth) for ty in types)

    def create(self, ty: Type, scope: Scope, depth: int) -> str:
        if ty == STRING and depth > 0:
            return f"cut({self.concatenation(scope, depth)})"
        if ty in LITERALS:
            return self.literal(ty)
        if ty in UNBOXED:
            return f"(({ty}) {self.expression(UNBOXED[ty], scope, depth)})"
        if ty == ENUM:
            return f"E.{self.random.choice(ENUM_CONSTANTS)}"
        if ty.name == "[]":
            if ty.args[0] in PRIMITIVE and self.chance(0.2):
                return f"(new {ty.args[0]}[{self.random.randint(3, 5)}])"
            return f"(new {ty} {{{self.arguments(ty.args * self.random.randint(3, 4), scope, depth - 1)}}})"
        if ty.name == "Cell":
            return f"new {ty}({self.arguments(ty.args, scope, depth - 1)})"
        if ty.name == "List":
            return f"Main.<{ty.args[0]}>listOf({self.arguments(ty.args * 3, scope, depth - 1)})"
        if ty.name in FUNCTIONS:
            return f"(({ty}) {self.function(ty, scope, depth)})"
        known = self.classes.get(ty) or self.records.get(ty)
        if known:
            return f"new {ty}({self.arguments(known.parts, scope, depth - 1)})"
        # The first subtype needs no other object, which ends the nesting.
        subtypes = self.subtypes(ty)
        return f"(({ty}) {self.create(self.random.choice(subtypes) if depth > 0 else subtypes[0], scope, depth - 1)})"

    def concatenation(self, scope: Scope, depth: int) -> str:
        parts = [self.expression(self.printable_type(), scope, depth - 1) for _ in range(self.random.randint(1, 3))]
        parts.insert(self.random.randint(0, 1), self.expression(STRING, scope, depth - 1))
        return " + ".join(parts)

    def function(self, ty: Type, scope: Scope, depth: int) -> str:
        """A lambda, a method reference or an anonymous class."""
        *types, result = ty.args
        for method in scope.methods:
            fits = [BOXED.get(part, part) for part in (*method.params, method.result)] == list(ty.args)
            if fits and self.chance(0.8):
                receiver = self.expression(method.owner, scope, 0) if method.owner else "Main"
                return f"{receiver}::{method.name}"
        params = [Variable(self.fresh("p"), param, assignable=False) for param in types]
        inner = scope.closure(result).plus(*params)
        typed = ", ".join(f"{param.type} {param.name}" for param in params)
        if self.chance(0.25):
            body = self.body(replace(inner, this=None), depth - 1)
            return f"new {ty}() {{\npublic {result} {FUNCTIONS[ty.name]}({typed}) {body}\n}}"
        head = typed if self.chance(0.3) else ", ".join(param.name for param in params)
        body = self.body(inner, depth - 1) if self.chance(0.4) else self.convertible(result, inner, depth - 1)
        return f"({head}) -> {body}"

    def body(self, scope: Scope, depth: int, count: int = 1) -> str:
        """A block that ends by the scope's `return` or `yield`."""
        assert scope.exit is not None
        keyword, ty = scope.exit
        text, after = self.statements(scope, depth, count if depth > 0 else 0)
        return f"{{\n{text}{keyword} {self.result(keyword, ty, after, depth)};\n}}"

    def result(self, keyword: str, ty: Type, scope: Scope, depth: int) -> str:
        # javac takes `yield (` with a comma inside for a call, unless there are two brackets.
        return f"(({self.expression(ty, scope, depth)}))" if keyword == "yield" else self.convertible(ty, scope, depth)

    def index(self, scope: Scope, depth: int) -> str:
        if self.chance(0.5):
            return str(self.random.randint(0, 2))
        return f"({self.expression(INT, scope, depth)} & {3 if self.chance(0.1) else 1})"

    def place(self, ty: Type, scope: Scope, depth: int) -> str | None:
        """Something that can be assigned."""
        places: Choices = []
        for variable in scope.variables:
            name = variable.name
            if variable.type == ty and variable.assignable:
                places.append((1 if variable.capturable else 4, lambda name=name: name))
            elif variable.type == array(ty) and ty.name not in FUNCTIONS:
                places.append((3, lambda name=name: f"{name}[{self.index(scope, depth)}]"))
            elif variable.type == array(array(ty)):
                places.append((2, lambda name=name: f"{name}[{self.index(scope, 0)}][{self.index(scope, depth)}]"))
            elif variable.type == Type("Cell", (ty,)):
                places.append((3, lambda name=name: f"{name}.value"))
        for owner in self.classes.values():
            for name in (member.name for member in owner.fields if member.type == ty):
                places.append((1, lambda name=name, ty=owner.type: f"{self.expression(ty, scope, depth - 1)}.{name}"))
        return self.one_of(places) if places else None

    def assignment(self, ty: Type, scope: Scope, depth: int) -> str | None:
        place = None if scope.in_guard else self.place(ty, scope, depth)
        primitive = UNBOXED.get(ty, ty)
        if place is None:
            return None
        if self.chance(0.35) or primitive not in (STRING, *PRIMITIVE):
            return f"({place} = {self.convertible(ty, scope, depth)})"
        if ty == STRING:
            return f"({place} += {self.expression(self.random.choice(PRIMITIVE), scope, depth)})"
        if primitive == BOOLEAN:
            return f"({place} {self.random.choice('&|^')}= {self.convertible(BOOLEAN, scope, depth)})"
        # A box takes no narrowing, except from `++` and `--`.
        if self.chance(0.4) or ty in UNBOXED and primitive in (BYTE, SHORT, CHAR):
            return self.random.choice(["({}++)", "({}--)", "(++{})", "(--{})"]).format(place)
        other = self.random.choice(widening_to(primitive) if ty in UNBOXED else [INT, primitive, *NUMERIC])
        operator = self.operator(primitive in INTEGRAL and other in INTEGRAL)
        return f"({place} {operator}= {self.right_operand(operator, other, scope, depth)})"

    def operator(self, integral: bool) -> str:
        return self.random.choice("+ + - - * / %".split() + ("& | ^ << >> >>>".split() if integral else []))

    def operand(self, ty: Type, scope: Scope, depth: int) -> str:
        return self.expression(BOXED[ty] if self.chance(0.08) else ty, scope, depth)

    def right_operand(self, operator: str, ty: Type, scope: Scope, depth: int) -> str:
        text = self.operand(ty, scope, depth)
        return f"({text} | 1)" if operator in "/%" and ty in INTEGRAL and self.chance(0.85) else text

    def operation(self, ty: Type, scope: Scope, depth: int) -> str:
        if ty == BOOLEAN:
            return self.condition(scope, depth)
        if ty in (BYTE, SHORT, CHAR) or self.chance(0.15):
            return f"(({ty}) {self.expression(self.random.choice([INT, *NUMERIC]), scope, depth)})"
        narrower = self.random.choice([ty, ty, *widening_to(ty)])
        # Operands narrower than `int` are promoted to it.
        own = self.random.choice([INT, INT, BYTE, SHORT, CHAR]) if ty == INT else ty

        def binary() -> str:
            operator = self.operator(ty in INTEGRAL)
            left, right = (own, narrower) if self.chance(0.5) else (narrower, own)
            if operator in ("<<", ">>", ">>>"):
                left, right = own, self.random.choice([INT, *INTEGRAL])
            return (
                f"({self.operand(left, scope, depth)} {operator} {self.right_operand(operator, right, scope, depth)})"
            )

        def both(form: str) -> str:
            return form.format(self.operand(ty, scope, depth), self.expression(narrower, scope, depth))

        choices: Choices = [
            (10, binary),
            (1, lambda: f"({self.random.choice('-+~' if ty in INTEGRAL else '-+')}{self.operand(own, scope, depth)})"),
            (0.6, lambda: both(self.random.choice(["Math.min({}, {})", "Math.max({}, {})", "(Math.abs({}) - {})"]))),
            (0.6, lambda: f"({self.expression(BOOLEAN, scope, depth)} ? {both('{} : {}')})"),
        ]
        if ty == INT:
            measures = [(STRING, "length()"), (STRING, "hashCode()"), (ENUM, "ordinal()"), (array(INT), "length")]
            measured, measure = self.random.choice([*measures, (SEALED, "hashCode()"), (INTERFACE, "weight()")])
            choices.append((1.5, lambda: f"{self.expression(measured, scope, depth)}.{measure}"))
        return self.one_of(choices)

    def condition(self, scope: Scope, depth: int) -> str:
        def truth(inner: Scope = scope) -> str:
            return self.operand(BOOLEAN, inner, depth)

        def comparison() -> str:
            left = self.random.choice([INT, INT, *NUMERIC])
            right = self.expression(left if self.chance(0.6) else self.random.choice(NUMERIC), scope, depth)
            return f"({self.operand(left, scope, depth)} {self.random.choice('< <= > >= == !='.split())} {right})"

        def matches() -> str:
            subject = self.random.choice([OBJECT, SEALED, INTERFACE])
            pattern, bound = self.pattern(self.random.choice(self.subtypes(subject)))
            test = f"{self.expression(subject, scope, depth)} instanceof {pattern}"
            # The outer comparison ends the bindings' scope.
            return self.random.choice(["(({} && {}) == true)", "((!({}) || {}) != false)"]).format(
                test, truth(scope.plus(*bound))
            )

        plain = self.plain_type()
        return self.one_of(
            [
                (5, comparison),
                (
                    4,
                    lambda: f"({truth()} {self.random.choice(LOGICAL)} {self.expression(BOOLEAN, scope, depth)})",
                ),
                (1, lambda: f"(!{truth()})"),
                (1, matches),
                (0.5, lambda: f"({self.expression(plain, scope, depth)} {self.random.choice(['==', '!='])} null)"),
                (0.5, lambda: f"{self.expression(plain, scope, depth)}.equals({self.expression(plain, scope, depth)})"),
            ]
        )

    def pattern(self, ty: Type, nested: bool = False) -> tuple[str, list[Variable]]:
        if ty not in self.records or self.chance(0.3):
            variable = Variable(self.fresh("b"), ty, assignable=False)
            return f"{'var' if nested and self.chance(0.3) and ty not in self.records else ty} {variable.name}", [
                variable
            ]
        parts = []
        for part in self.records[ty].parts:
            narrowed = self.random.choice(list(self.records)) if part == SEALED and self.chance(0.5) else part
            parts.append(("_", []) if self.chance(0.15) else self.pattern(narrowed, nested=True))
        return f"{ty}({', '.join(text for text, _ in parts)})", [variable for _, bound in parts for variable in bound]

    def call(self, ty: Type, scope: Scope, depth: int) -> str | None:
        calls: Choices = []
        for variable in scope.variables:
            name, args = variable.name, variable.type.args
            if variable.type.name in FUNCTIONS and args[-1] == ty:
                head = f"{name}.{FUNCTIONS[variable.type.name]}"
                calls.append((3, lambda head=head, args=args: f"{head}({self.arguments(args[:-1], scope, depth)})"))
            elif variable.type == Type("List", (ty,)):
                calls.append((2, lambda name=name: f"{name}.get({self.index(scope, depth)})"))
        calls += [
            (1, lambda method=method: self.invoke(method, scope, depth))
            for method in scope.methods
            if method.result == ty
        ]
        return self.one_of(calls) if calls else None

    def invoke(self, method: Method, scope: Scope, depth: int) -> str:
        receiver = ""
        if method.owner is not None:
            receiver = self.expression(self.random.choice(self.subtypes(method.owner)), scope, depth - 1) + "."
            if scope.this is not None and method.owner in self.ancestors(scope.this) and self.chance(0.7):
                inherited = method.owner in self.classes and method.owner != scope.this
                receiver = self.random.choice(["", "this.", "super." if inherited else ""])
        return f"{receiver}{method.name}({self.arguments(method.params, scope, depth)})"

    def through_generics(self, ty: Type, scope: Scope, depth: int) -> str:
        """A value that inference has to follow."""
        boxed, source = BOXED.get(ty, ty), self.plain_type()
        param = Variable(self.fresh("p"), source, assignable=False)
        if self.chance(0.4):
            text = f"second({self.expression(source, scope, depth)}, {self.expression(ty, scope, depth)})"
        else:
            value = self.expression(source, scope, depth)
            mapping = f"{param.name} -> {self.expression(ty, scope.closure(boxed).plus(param), depth)}"
            text = self.random.choice(["with({}, {})", "new Cell<>({}).map({}).value", "Cell.of({}).map({}).get()"])
            text = text.format(value, mapping)
        return f"(({ty}) {text})"

    def cases(self, scope: Scope, depth: int) -> tuple[str, list[tuple[str, Scope]], bool]:
        """A selector, labels that cover it with the scope after each, and whether they are patterns."""
        ty = self.random.choice([INT, INT, CHAR, STRING, ENUM, SEALED, OBJECT, BOXED[INT]])
        selector = self.expression(ty, scope, depth)
        labels: list[tuple[str, Scope]] = []
        if ty in (SEALED, OBJECT):
            tested = self.subtypes(ty)
            for subtype in self.random.choices(tested, k=self.random.randint(1, 2)):
                pattern, bound = self.pattern(subtype)
                # A guard must not be a constant, use a local that changes, or assign a variable or a field.
                guard = self.expression(BOOLEAN, replace(scope.closure(BOOLEAN), in_guard=True).plus(*bound), depth)
                labels.append((f"case {pattern} when trace({guard})", scope.plus(*bound)))
            for subtype in tested if ty == SEALED else [STRING, BOXED[INT], OBJECT]:
                variable = Variable(self.fresh("b"), subtype, assignable=False)
                labels.append((f"case {subtype} {variable.name}", scope.plus(variable)))
            return selector, [("case null", scope)] * self.chance(0.3) + labels, True
        constants = {ENUM: ENUM_CONSTANTS, STRING: LITERALS[STRING].split(), CHAR: LITERALS[CHAR].split()}.get(ty)
        if constants is None and self.chance(0.7):
            selector, constants = f"{selector} % 4", [str(value) for value in range(-3, 4)]
        constants = constants or ["0", "1", "-1", "1000", "0x7fffffff", "0x80000000"]
        chosen = self.random.sample(constants, self.random.randint(1, 4))
        while chosen:
            count = self.random.randint(1, 2)
            labels.append((f"case {', '.join(chosen[:count])}", scope))
            del chosen[:count]
        labels.insert(self.random.randint(0, len(labels)), ("default", scope))
        return selector, labels, False

    def switch_expression(self, ty: Type, scope: Scope, depth: int) -> str:
        selector, labels, _ = self.cases(scope, depth)
        arms = ""
        for label, inner in labels:
            inner = inner.yielding(ty)
            body = self.body(inner, depth) if self.chance(0.3) else self.expression(ty, inner, depth - 1) + ";"
            arms += f"{label} -> {body}\n"
        return f"(switch ({selector}) {{\n{arms}}})"
