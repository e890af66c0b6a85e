// JUnit 4's parameterised runner.
package fixtures;

import java.util.*;
import org.junit.*;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class FourRows {
    private final long root;
    private final int square;

    public FourRows(long root, int square) {
        this.root = root;
        this.square = square;
    }

    @Parameterized.Parameters
    public static Collection<Object[]> rows() {
        return Arrays.asList(new Object[][] {{2, 4}, {3, 10}, {4L, 16}});
    }

    @Test
    public void squares() {
        Assert.assertEquals(square, root * root);
    }
}
