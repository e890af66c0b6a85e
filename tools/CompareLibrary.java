import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compares the declarations of the class library with those of the JDK that runs this file.
 *
 * <pre>
 * java tools/CompareLibrary.java stdlib differences   what could make brvm accept, refuse or choose wrongly
 * java tools/CompareLibrary.java stdlib missing       every member that the library's classes lack
 * java tools/CompareLibrary.java stdlib absent        the contents of vm/compiler/src/symbols/absent.txt
 * </pre>
 */
public class CompareLibrary {
    record View(Elements elements, Types types) {
        static View of(JavacTask task) {
            return new View(task.getElements(), task.getTypes());
        }

        /** The visible members, inherited ones too, by name and erased parameters. */
        Map<String, Element> members(TypeElement type) {
            Map<String, Element> found = new TreeMap<>();
            for (Element member : elements.getAllMembers(type)) {
                if (isVisible(member)) {
                    found.merge(key(member), member, (one, other) -> isNearer(one, other) ? one : other);
                }
            }
            return found;
        }

        boolean isNearer(Element one, Element other) {
            return types.isSubtype(erased(one.getEnclosingElement()), erased(other.getEnclosingElement()))
                    || !types.isSubtype(erased(other.getEnclosingElement()), erased(one.getEnclosingElement()))
                    && one.getEnclosingElement().getKind().isClass();
        }

        TypeMirror erased(Element element) {
            return types.erasure(element.asType());
        }

        String key(Element member) {
            if (!(member instanceof ExecutableElement method)) {
                return member.getSimpleName().toString();
            }
            return method.getParameters()
                    .stream()
                    .map(param -> erased(param).toString().replace("...", "[]"))
                    .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
        }

        /** What a caller can depend on, with type variables numbered, since their names do not matter. */
        String contract(TypeElement type, Element member) {
            TypeMirror seen = types.asMemberOf((javax.lang.model.type.DeclaredType) type.asType(), member);
            List<TypeParameterElement> variables = new ArrayList<>(type.getTypeParameters());
            String text = (member.getModifiers().contains(Modifier.STATIC) ? "static " : "")
                    + (member.getModifiers().contains(Modifier.PUBLIC) ? "" : "protected ") + seen;
            if (member instanceof ExecutableElement method) {
                variables.addAll(0, method.getTypeParameters());
                text += method.isVarArgs() ? " varargs" : "";
                text += method.getThrownTypes()
                                .stream()
                                .filter(this::isChecked)
                                .map(thrown -> " throws " + thrown)
                                .sorted()
                                .collect(Collectors.joining());
            }
            for (int i = 0; i < variables.size(); i++) {
                text = text.replaceAll("\\b" + variables.get(i).getSimpleName() + "\\b", "#" + i);
            }
            return text.replace("...", "[]").replaceAll("\\b[a-z]+\\.", "").replace("? extends Object", "?");
        }

        boolean isChecked(TypeMirror thrown) {
            return Stream.of("java.lang.RuntimeException", "java.lang.Error")
                    .noneMatch(root -> types.isSubtype(thrown, elements.getTypeElement(root).asType()));
        }

        Set<String> supertypes(TypeMirror type) {
            Set<String> found = new TreeSet<>();
            for (TypeMirror parent : types.directSupertypes(type)) {
                if (types.asElement(parent) != null && isVisible(types.asElement(parent))) {
                    found.add(types.erasure(parent).toString());
                }
                found.addAll(supertypes(parent));
            }
            return found;
        }
    }

    final Set<String> written = new TreeSet<>();
    final List<String> differences = new ArrayList<>();
    final List<String> missing = new ArrayList<>();
    final Map<String, Set<String>> absent = new TreeMap<>();
    final View ours;
    final View jdk;

    CompareLibrary(Path root) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(file -> root.relativize(file).toString().matches("javax?/.*\\.java")).toList();
        }
        files.forEach(file -> written.add(root.relativize(file).toString().replace(".java", "").replace('/', '.')));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null);
        List<String> patch =
                List.of("--patch-module", "java.base=" + root, "--limit-modules", "java.base", "-proc:none");
        ours = View.of((JavacTask) compiler.getTask(
                null, manager, fault -> {}, patch, null, manager.getJavaFileObjectsFromPaths(files)));
        jdk = View.of((JavacTask) compiler.getTask(null, null, null, null, null, null));
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    void noteAbsent(Object holder, Element member) {
        absent.computeIfAbsent(holder.toString(), name -> new TreeSet<>()).add(member.getSimpleName().toString());
    }

    void compareAll() {
        Set<PackageElement> packages = new HashSet<>();
        for (String name : written) {
            TypeElement mine = ours.elements.getTypeElement(name);
            TypeElement theirs = jdk.elements.getTypeElement(name);
            if (theirs != null && isVisible(theirs)) {
                packages.add(jdk.elements.getPackageOf(theirs));
                compare(mine, theirs);
            }
        }
        for (PackageElement holder : packages) {
            for (TypeElement type : ElementFilter.typesIn(holder.getEnclosedElements())) {
                if (isVisible(type) && !written.contains(type.toString())) {
                    noteAbsent(holder, type);
                }
            }
        }
    }

    void compare(TypeElement mine, TypeElement theirs) {
        for (String parent : jdk.supertypes(theirs.asType())) {
            if (written.contains(parent) && !ours.supertypes(mine.asType()).contains(parent)) {
                differences.add(mine + ": is not a " + parent);
            }
        }
        if (mine.getModifiers().contains(Modifier.FINAL) && !theirs.getModifiers().contains(Modifier.FINAL)
                && !theirs.getModifiers().contains(Modifier.SEALED)) {
            differences.add(mine + ": should not be final");
        }
        Map<String, Element> present = ours.members(mine);
        jdk.members(theirs).forEach((key, member) -> {
            Element own = present.get(key);
            Element holder = member.getEnclosingElement();
            boolean isDeclared = holder.equals(theirs) || !written.contains(holder.toString());
            if (own == null && isDeclared) {
                noteAbsent(mine, member);
                missing.add(mine + "." + key);
                if (present.values().stream().anyMatch(other -> mayStandIn(other, member))) {
                    differences.add(mine + "." + key + ": missing, so a call would take another overload");
                }
            } else if (own instanceof TypeElement nested && member instanceof TypeElement original) {
                if (holder.equals(theirs)) {
                    compare(nested, original);
                }
            } else if (own != null && (isDeclared || own.getEnclosingElement().equals(mine))) {
                String found = ours.contract(mine, own);
                String wanted = jdk.contract(theirs, member);
                if (!found.equals(wanted)) {
                    differences.add(mine + "." + key + ": is " + found + ", should be " + wanted);
                }
                for (Modifier strict : List.of(Modifier.ABSTRACT, Modifier.FINAL)) {
                    boolean isOpen = !mine.getModifiers().contains(Modifier.FINAL) && own instanceof ExecutableElement;
                    if (isOpen && own.getModifiers().contains(strict) && !member.getModifiers().contains(strict)) {
                        differences.add(mine + "." + key + ": should not be " + strict);
                    }
                }
            }
        });
    }

    /** Whether one of our methods accepts the arguments of one that only the JDK has. */
    boolean mayStandIn(Element ourMember, Element jdkMember) {
        if (!(ourMember instanceof ExecutableElement own && jdkMember instanceof ExecutableElement lacking)
                || !own.getSimpleName().contentEquals(lacking.getSimpleName())
                || own.getParameters().size() != lacking.getParameters().size()) {
            return false;
        }
        for (int i = 0; i < own.getParameters().size(); i++) {
            TypeMirror taken = ours.erased(own.getParameters().get(i));
            TypeMirror given = jdk.erased(lacking.getParameters().get(i));
            boolean fits = taken.toString().equals(given.toString()) || taken.toString().equals("java.lang.Object")
                    || (taken.getKind().isPrimitive()
                                    ? jdk.types.isAssignable(given, jdk.types.getPrimitiveType(taken.getKind()))
                                    : !given.getKind().isPrimitive()
                                            && jdk.supertypes(given).contains(taken.toString()));
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 2 || !List.of("differences", "missing", "absent").contains(args[1])) {
            System.err.println("usage: java CompareLibrary.java STDLIB differences|missing|absent");
            System.exit(2);
        }
        CompareLibrary comparison = new CompareLibrary(Path.of(args[0]));
        comparison.compareAll();
        switch (args[1]) {
            case "differences" -> comparison.differences.forEach(System.out::println);
            case "missing" -> comparison.missing.forEach(System.out::println);
            default ->
                comparison.absent.forEach(
                        (holder, names) -> System.out.println(holder + " " + String.join(" ", names)));
        }
    }
}
