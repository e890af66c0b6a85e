import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/**
 * Prints what the real JUnit says of each test in a folder, under the names that brvm gives them.
 * With the jars of JUnit 4 and 5, AssertJ and Hamcrest on the class path:
 * {@code java tools/RecordVerdicts.java tests/junit > tests/junit/verdicts.txt}
 */
public class RecordVerdicts implements TestExecutionListener {
    private final SortedSet<String> lines = new TreeSet<>();
    private TestPlan plan;

    public static void main(String[] args) throws IOException {
        Path classes = Files.createTempDirectory("verdicts");
        Stream<String> sources =
                Files.walk(Path.of(args[0])).map(Path::toString).filter(name -> name.endsWith(".java"));
        String[] options =
                Stream.concat(Stream.of("-nowarn", "-d", classes.toString()), sources).toArray(String[] ::new);
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            System.exit(2);
        }
        Thread.currentThread().setContextClassLoader(new URLClassLoader(new URL[] {classes.toUri().toURL()}));
        RecordVerdicts recorder = new RecordVerdicts();
        LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
                                                 .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes)))
                                                 .build(),
                recorder);
        recorder.lines.forEach(System.out::println);
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        this.plan = plan;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        note(test, "skipped");
        plan.getDescendants(test).forEach(inner -> note(inner, "skipped"));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        note(test, switch (result.getStatus()) {
            case SUCCESSFUL -> "passed";
            case ABORTED -> "skipped";
            case FAILED -> "failed";
        });
    }

    private void note(TestIdentifier test, String verdict) {
        if (!test.isTest()) {
            return;
        }
        MethodSource method = (MethodSource) test.getSource().orElseThrow();
        List<UniqueId.Segment> path = test.getUniqueIdObject().getSegments();
        // JUnit 5 counts cases from 1, as brvm does, and JUnit 4 from 0.
        Matcher number = Pattern.compile("^#(\\d+)|\\[(\\d+)]").matcher(path.get(path.size() - 1).getValue());
        String row = !number.find()
                ? ""
                : "[" + (number.group(1) != null ? number.group(1) : Integer.parseInt(number.group(2)) + 1) + "]";
        lines.add(method.getClassName() + "#" + method.getMethodName() + row + " " + verdict);
    }
}
