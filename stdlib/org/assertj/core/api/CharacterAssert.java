package org.assertj.core.api;

/** Assertions on a char. */
public class CharacterAssert extends AbstractComparableAssert<CharacterAssert, Character> {
    public CharacterAssert(Character actual) {
        super(actual, CharacterAssert.class);
    }

    public CharacterAssert isLowerCase() {
        return expect(Character.isLowerCase(present()), "to be a lowercase character");
    }

    public CharacterAssert isUpperCase() {
        return expect(Character.isUpperCase(present()), "to be an uppercase character");
    }
}
