"""Types, and what is in scope at a place in a random program."""

from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Type:
    """A Java type. An array has the name "[]" and its element as the argument."""

    name: str
    args: tuple["Type", ...] = ()

    def __str__(self) -> str:
        if self.name == "[]":
            return f"{self.args[0]}[]"
        return f"{self.name}<{', '.join(map(str, self.args))}>" if self.args else self.name


BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE = map(
    Type, "boolean byte short char int long float double".split()
)
STRING, OBJECT, ENUM, SEALED, INTERFACE = map(Type, ["String", "Object", "E", "S", "I"])
INTEGRAL = [BYTE, SHORT, CHAR, INT, LONG]
NUMERIC = [*INTEGRAL, FLOAT, DOUBLE]
PRIMITIVE = [BOOLEAN, *NUMERIC]
BOXED = dict(zip(PRIMITIVE, map(Type, "Boolean Byte Short Character Integer Long Float Double".split())))
UNBOXED = {box: primitive for primitive, box in BOXED.items()}
ENUM_CONSTANTS = ["A", "B", "C", "D"]
FUNCTIONS = {"Supplier": "get", "Function": "apply", "BiFunction": "apply"}


def array(element: Type) -> Type:
    return Type("[]", (element,))


def widening_to(target: Type) -> list[Type]:
    """The primitive types that widen to a numeric one, itself included."""
    if target == CHAR:
        return [CHAR]
    return NUMERIC[: NUMERIC.index(target) + 1]


@dataclass(frozen=True)
class Variable:
    name: str
    type: Type
    assignable: bool = True
    # A field, or an effectively final local.
    capturable: bool = True


@dataclass(frozen=True)
class Method:
    name: str
    params: tuple[Type, ...]
    result: Type
    # None for a static method of the main class.
    owner: Type | None = None


@dataclass
class Class:
    """A class or a record. `parts` are the parameters of its constructor."""

    type: Type
    parent: Type
    parts: tuple[Type, ...]
    fields: list[Variable] = field(default_factory=list)


@dataclass(frozen=True)
class Scope:
    variables: tuple[Variable, ...] = ()
    # A body calls only methods made before it, so nothing recurses.
    methods: tuple[Method, ...] = ()
    this: Type | None = None
    # The statements that may leave from here, such as "continue l1".
    jumps: tuple[str, ...] = ()
    # "return" or "yield", and the type that it takes.
    exit: tuple[str, Type] | None = None
    in_guard: bool = False

    def plus(self, *variables: Variable) -> "Scope":
        return replace(self, variables=self.variables + variables)

    def jumping(self, *jumps: str) -> "Scope":
        return replace(self, jumps=self.jumps + jumps)

    def closure(self, result: Type) -> "Scope":
        """The scope in a lambda or an inner class."""
        variables = tuple(variable for variable in self.variables if variable.capturable)
        return replace(self, variables=variables, jumps=(), exit=("return", result))

    def yielding(self, result: Type) -> "Scope":
        return replace(self, jumps=(), exit=("yield", result))
