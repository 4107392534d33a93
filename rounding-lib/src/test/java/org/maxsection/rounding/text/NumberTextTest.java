package org.maxsection.rounding.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.25      | 0.25
          0,25      | 0.25
          +,5       | .5
          −1,5E-3   | -1.5E-3
          1,234.5   | 1234.5
          1.234,5   | 1234.5
          1 234,5   | 1234.5
          1,234,567 | 1234567
          1.234.567 | 1234567
          """)
  void readsEitherDecimalMark(String field, String plain) {
    assertEquals(Optional.of(plain), NumberText.plain(field));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "NaN", "Infinity", "0x10", "1d", "1,2,3", "1 2", "1e", "+-1"})
  void refusesWhatIsNoDecimalNumber(String field) {
    assertEquals(Optional.empty(), NumberText.plain(field));
  }

  @Test
  void onlyOneGroupOfThreeIsAmbiguous() {
    assertTrue(NumberText.isAmbiguous("1,234"));
    assertFalse(NumberText.isAmbiguous("0,234"));
    assertFalse(NumberText.isAmbiguous("1,23"));
  }
}
