"""A whole random program: its classes, their methods, and a `main` that prints what they did."""

from dataclasses import replace

from .model import BOXED, INT, INTERFACE, OBJECT, PRIMITIVE, SEALED, STRING, Class, Method, Scope, Type, Variable, array
from .statements import Statements

HEAD = """\
import java.util.*;
import java.util.function.*;

class Main {
static int digest, fuel;
enum E { A, B, C { public String toString() { return "c"; } }, D }
sealed interface S {}
static class Oops extends RuntimeException { Oops(int code) { super("code " + code); } }
record Door(int id) implements AutoCloseable {
public void close() { note(id, 0); if (id % 5 == 3) throw new Oops(id); }
}
static class Cell<T> {
T value;
Cell(T value) { this.value = value; }
static <T> Cell<T> of(T value) { return new Cell<>(value); }
T get() { return value; }
<R> Cell<R> map(Function<? super T, ? extends R> f) { return new Cell<>(f.apply(value)); }
public String toString() { return "<" + value + ">"; }
}
static <A, B> B second(A a, B b) { return b; }
static <A, B> B with(A a, Function<A, B> f) { return f.apply(a); }
@SafeVarargs static <T> List<T> listOf(T... items) { return new ArrayList<>(Arrays.asList(items)); }
static String cut(String text) { return text.length() > 24 ? text.substring(text.length() - 24) : text; }
static void note(Object... values) { digest = digest * 31 + Arrays.deepToString(values).hashCode(); }
static void print(String text) {
char[] shown = text.toCharArray();
for (int i = 0; i < shown.length; i++) if (shown[i] < 32 || shown[i] > 126 || shown[i] == 92) shown[i] = 63;
System.out.println(new String(shown) + " " + text.hashCode() + " " + digest);
}
static void caught(Throwable e) {
boolean isPortable = e instanceof Oops || e instanceof ArithmeticException || e instanceof IndexOutOfBoundsException;
print(e.getClass().getName() + " " + (isPortable ? e.getMessage() : "") + " " + e.getSuppressed().length);
}
"""
SECTIONS = 4
# The calls that one section may make.
FUEL = 30


class Program(Statements):
    def text(self) -> str:
        self.invent_types()
        statics = [
            Variable(self.fresh("g"), ty) for ty in [INT, *(self.printable_type() for _ in range(4)), array(INT)]
        ]
        text = HEAD
        text += "".join(f"static {ty} trace({ty} x) {{ note(x, {n}); return x; }}\n" for n, ty in enumerate(PRIMITIVE))
        text += "".join(f"static {it.type} {it.name} = {self.create(it.type, Scope(), 0)};\n" for it in statics)
        for record in self.records.values():
            components = ", ".join(f"{ty} c{n}" for n, ty in enumerate(record.parts))
            text += f"record {record.type}({components}) implements S {{}}\n"
        members: dict[Type | None, str] = {None: "", INTERFACE: "int weight();\n"}
        members |= {ty: self.basics(known) for ty, known in self.classes.items()}
        scope = Scope(tuple(statics))
        for _ in range(self.random.randint(2, 4)):
            params = tuple(self.any_type() for _ in range(self.random.randint(0, 3)))
            method = Method(self.fresh("m"), params, self.printable_type(), self.random.choice([None, *members]))
            overriders = [ty for ty in self.classes if method.owner in self.ancestors(ty)[1:] and self.chance(0.4)]
            for owner in [method.owner, *overriders]:
                members[owner] += self.method(method, owner, scope)
            scope = replace(scope, methods=(*scope.methods, method))
        text += f"interface I {{\n{members[INTERFACE]}}}\n"
        for ty, known in self.classes.items():
            keyword = "implements" if known.parent == INTERFACE else "extends"
            text += f"static class {ty} {keyword} {known.parent} {{\n{members[ty]}}}\n"
        return indented(f"{text}{members[None]}{self.main(scope)}}}\n")

    def invent_types(self) -> None:
        """The first class and the first record are made from primitives alone."""
        for number in range(self.random.randint(2, 3)):
            ty, parent = Type(f"C{number}"), self.random.choice([INTERFACE, *self.classes, *self.classes])
            fields = [
                Variable(self.fresh("f"), self.random.choice([INT, STRING, BOXED[INT], *PRIMITIVE])) for _ in range(2)
            ]
            self.classes[ty] = Class(ty, parent, (self.random.choice(PRIMITIVE),), fields)
        for number in range(self.random.randint(2, 3)):
            ty = Type(f"R{number}")
            extra = [self.random.choice([SEALED, SEALED, STRING, BOXED[INT]])] if number else []
            self.records[ty] = Class(ty, SEALED, (self.random.choice(PRIMITIVE), *extra))

    def basics(self, known: Class) -> str:
        """Fields, initialisers and a constructor, which show the order in which they run."""
        first, second = known.fields
        inherits = known.parent in self.classes
        text = f'static {{ note("{known.type}", 0); }}\n'
        text += "".join(f"{it.type} {it.name} = {self.create(it.type, Scope(), 0)};\n" for it in known.fields)
        up = f"super({self.literal(self.classes[known.parent].parts[0])}); " if inherits else ""
        store = f"{first.name} = x; " if first.type == known.parts[0] else ""
        text += f"{known.type}({known.parts[0]} x) {{ {up}{store}note(x, this); }}\n"
        text += f"public int weight() {{ return {'super.weight() * 3 + ' if inherits else ''}toString().length(); }}\n"
        shown = f'"{known.type}:" + {first.name} + {second.name}{" + super.toString()" if inherits else ""}'
        return text + f"public String toString() {{ return {shown}; }}\n"

    def method(self, method: Method, owner: Type | None, outer: Scope) -> str:
        fields = [it for ty in self.ancestors(owner or OBJECT) if ty in self.classes for it in self.classes[ty].fields]
        params = []
        for ty in method.params:
            changes = self.chance(0.5)
            params.append(Variable(self.fresh("p"), ty, assignable=changes, capturable=not changes))
        scope = replace(outer.plus(*fields, *params), this=owner, exit=("return", method.result))
        modifier = "static" if owner is None else "default" if owner == INTERFACE else "public"
        head = f"{modifier} {method.result} {method.name}({', '.join(f'{it.type} {it.name}' for it in params)})"
        spent = f"if (fuel-- < 0) return {self.create(method.result, Scope(), 0)};"
        return f"{head} {{\n{spent}{self.body(scope, 2, self.random.randint(1, 2))[1:]}\n"

    def main(self, scope: Scope) -> str:
        text = calls = ""
        for number in range(SECTIONS):
            inner, locals_ = scope, ""
            for _ in range(3):
                line, inner = self.declaration(inner, 0)
                locals_ += line + "\n"
            body, _ = self.statements(inner, 3 if number == 0 else 2, 2)
            shown = self.show(inner.variables)
            text += f"static void section{number}() {{\n{locals_}try {{\n{body}}} finally {{\n{shown}}}\n}}\n"
            calls += f'try {{ fuel = {FUEL}; section{number}(); print("done"); }} '
            calls += "catch (RuntimeException e) { caught(e); }\n"
        return f"{text}public static void main(String[] args) {{\n{calls}}}\n"


def indented(text: str) -> str:
    """No literal of a program holds a brace."""
    lines, level = [], 0
    for line in text.splitlines():
        lines.append("    " * (level - line.startswith("}")) + line if line else "")
        level += line.count("{") - line.count("}")
    return "\n".join(lines) + "\n"
