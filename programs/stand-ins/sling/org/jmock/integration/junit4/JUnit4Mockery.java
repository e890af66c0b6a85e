package org.jmock.integration.junit4;

import org.jmock.Mockery;

/** Reports an unexpected call as an {@link AssertionError}, as every mockery here does. */
public class JUnit4Mockery extends Mockery {}
