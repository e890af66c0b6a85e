package org.junit.jupiter.api;

/** The styles that {@link DisplayNameGeneration} can name. Reports use method names whatever the style. */
public interface DisplayNameGenerator {
    class Standard implements DisplayNameGenerator {}

    class Simple extends Standard {}

    class ReplaceUnderscores extends Simple {}

    class IndicativeSentences implements DisplayNameGenerator {}
}
