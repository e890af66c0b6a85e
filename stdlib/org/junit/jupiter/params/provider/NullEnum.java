package org.junit.jupiter.params.provider;

/** Stands for "the parameter's own type" in {@link EnumSource}. */
public enum NullEnum {}
