package org.assertj.core.api;

/** Another name under which editors import the assertions. */
public class AssertionsForClassTypes extends Assertions {}
