package org.junit.internal;

/** Says where two arrays first differ. */
public class ArrayComparisonFailure extends AssertionError {
    public ArrayComparisonFailure(String header, String path, AssertionError cause) {
        super(header + "arrays first differed at element " + path + "; " + cause.getMessage(), cause);
    }
}
