import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * For compare-jdk: compiles each file listed in FOLDER/programs apart from the others, without starting javac anew.
 * FOLDER/N receives the classes of program N, and a file named "errors" or, if it has one, "main-class".
 * With a second argument, it runs each program too.
 */
class CompileEach {
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavaFileManager files = compiler.getStandardFileManager(null, null, null);
        List<String> programs = Files.readAllLines(folder.resolve("programs"));
        for (int i = 0; i < programs.size(); i++) {
            Path classes = Files.createDirectory(folder.resolve("" + i));
            try {
                compile(compiler, files, Path.of(programs.get(i)), classes);
            } catch (IllegalStateException e) {
                Files.writeString(classes.resolve("errors"), "javac itself fails: " + e.getCause() + "\n");
            }
            if (args.length > 1 && Files.exists(classes.resolve("main-class"))) {
                run(classes);
            }
        }
    }

    /** Writes what the program prints to "output", and an uncaught exception to "thrown". */
    static void run(Path classes) throws IOException {
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
                var output = new PrintStream(classes.resolve("output").toFile(), "UTF-8")) {
            System.setOut(output);
            Class<?> type = loader.loadClass(Files.readString(classes.resolve("main-class")));
            Method main = type.getDeclaredMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        } catch (ReflectiveOperationException | LinkageError e) {
            Files.writeString(classes.resolve("thrown"), (e.getCause() == null ? e : e.getCause()) + "\n");
        }
    }

    static void compile(JavaCompiler compiler, JavaFileManager files, Path program, Path classes) throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-g", "-proc:none", "-nowarn", "-d", classes.toString());
        JavacTask task = (JavacTask) compiler.getTask(null, files, diagnostics, options, null, List.of(source(program)));
        String mainClass = null;
        for (Element element : task.analyze()) {
            if (mainClass == null && element instanceof TypeElement type && hasMain(type)) {
                mainClass = task.getElements().getBinaryName(type).toString();
            }
        }
        task.generate();
        StringWriter errors = new StringWriter();
        for (Diagnostic<?> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors.append(diagnostic.toString()).append('\n');
            }
        }
        if (!errors.toString().isEmpty()) {
            Files.writeString(classes.resolve("errors"), errors.toString());
        } else if (mainClass != null) {
            Files.writeString(classes.resolve("main-class"), mainClass);
        }
    }

    static boolean hasMain(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(method -> method.getSimpleName().contentEquals("main"));
    }

    /** The file as Java source, whatever its extension and the name of its public class. */
    static JavaFileObject source(Path program) {
        URI name = URI.create(program.toUri().toString().replaceFirst("\\.jl$", ".java"));
        return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
                return new String(Files.readAllBytes(program), "UTF-8");
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }
}
