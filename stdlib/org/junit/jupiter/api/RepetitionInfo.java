package org.junit.jupiter.api;

/** Which repetition of a repeated test is running. */
public interface RepetitionInfo {
    int getCurrentRepetition();

    int getTotalRepetitions();
}
