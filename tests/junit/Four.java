// JUnit 4: life cycle, expected exceptions, rules, assumptions and timeouts.
package fixtures;

import static org.junit.Assert.*;
import static org.junit.Assume.*;

import java.util.*;
import org.junit.*;
import org.junit.rules.*;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public class Four extends FourBase {
    static boolean prepared;
    @Rule public ExpectedException thrown = ExpectedException.none();
    @Rule public TestName name = new TestName();
    @Rule public ErrorCollector errors = new ErrorCollector();
    @Rule public TestRule chain = RuleChain.outerRule(noting("outer")).around(noting("inner"));

    TestRule noting(String word) {
        return (Statement base, Description description) -> new Statement() {
            public void evaluate() throws Throwable {
                steps.add(word);
                base.evaluate();
            }
        };
    }

    @BeforeClass
    public static void prepare() {
        prepared = true;
    }

    @Before
    public void own() {
        steps.add("own");
    }

    @After
    public void check() {
        assertNotEquals("afterFails", name.getMethodName());
    }

    @Test
    public void order() {
        assertTrue(prepared);
        assertEquals(List.of("outer", "inner", "base", "own"), steps);
    }

    @Test
    public void afterFails() {}

    @Test(expected = RuntimeException.class)
    public void expectedSubclass() {
        List.of().get(0);
    }

    @Test(expected = NullPointerException.class)
    public void expectedNull() {
        ((String) null).length();
    }

    @Test(expected = IllegalStateException.class)
    public void expectedOther() {
        throw new ArithmeticException();
    }

    @Test(expected = IllegalStateException.class)
    public void expectedNothing() {}

    @Test
    public void ruleMatches() {
        thrown.expect(NumberFormatException.class);
        thrown.expectMessage("x");
        Integer.parseInt("x");
    }

    @Test
    public void ruleDiffers() {
        thrown.expectMessage("y");
        Integer.parseInt("x");
    }

    @Test
    public void collected() {
        errors.addError(new Exception());
    }

    @Test
    @Ignore
    public void ignored() {
        fail();
    }

    @Test
    public void assumed() {
        assumeTrue(false);
        fail();
    }

    @Test(timeout = 60_000)
    public void inTime() {}

    @Test(timeout = 20)
    public void sleepsTooLong() throws Exception {
        Thread.sleep(200);
    }

    @Test
    public void arrays() {
        assertArrayEquals(new int[][] {{1}}, new int[][] {{1}});
        assertArrayEquals(new double[] {1}, new double[] {1.01}, 0.1);
    }

    @Test
    public void arraysDiffer() {
        assertArrayEquals(new long[] {1, 2}, new long[] {1});
    }

    @Test
    public void doublesNeedDelta() {
        assertEquals(1.0, 1.0);
    }

    @Test
    public void throwing() {
        assertEquals("/ by zero", assertThrows(ArithmeticException.class, () -> Math.floorDiv(1, 0)).getMessage());
    }
}

abstract class FourBase {
    final List<String> steps = new ArrayList<>();

    @Before
    public void base() {
        steps.add("base");
    }

    @Test
    public void inherited() {
        assertTrue(steps.contains("base"));
    }
}
