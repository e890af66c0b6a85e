// JUnit 3: inherited tests, set-up and tear-down.
package fixtures;

import junit.framework.*;

public class Three extends ThreeBase {
    public Three(String name) {
        super(name);
    }

    protected void setUp() {
        super.setUp();
        value++;
    }

    protected void tearDown() {
        if (getName().equals("testTearDownFails")) {
            throw new IllegalStateException();
        }
    }

    public void testSetUpRanOnce() {
        assertEquals(2, value);
    }

    public void testTearDownFails() {}

    public void testDifferentText() {
        assertEquals("abc", "abd");
    }

    public void testWithinDelta() {
        assertEquals(1.0, 1.05, 0.1);
        assertEquals(Double.NaN, Double.NaN, 0);
    }

    public void testBoxesDiffer() {
        assertEquals((Object) 1, (Object) 1L);
    }

    public void testOverridden() {}

    public void testThrows() throws Exception {
        throw new Exception("checked");
    }

    public void testWithParameter(int ignored) {
        fail();
    }

    public void helper() {
        fail();
    }
}

abstract class ThreeBase extends TestCase {
    int value;

    ThreeBase(String name) {
        super(name);
    }

    protected void setUp() {
        value++;
    }

    public void testInherited() {
        assertSame(this, this);
        assertTrue(value > 0);
    }

    public void testOverridden() {
        fail();
    }
}
