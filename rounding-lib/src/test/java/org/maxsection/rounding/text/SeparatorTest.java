package org.maxsection.rounding.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SeparatorTest {
  @Test
  void anyWhiteSpaceSeparates() {
    assertEquals(List.of("1", "2", "3"), Separator.WHITE_SPACE.split(" 1\t 2\u00a03  "));
  }

  @Test
  void quotesProtectSeparatorsAndDoubledQuotes() {
    assertEquals(List.of("a,b", "say \"c\""), Separator.COMMA.split("\"a,b\" , \"say \"\"c\"\"\""));
    assertEquals(List.of("New York", "x"), Separator.WHITE_SPACE.split("\"New York\" x"));
  }

  @Test
  void strayQuotesAreOrdinaryCharacters() {
    assertEquals(List.of("\"a", "5\" disk"), Separator.COMMA.split("\"a,5\" disk"));
  }

  @Test
  void emptyFieldsCountExceptAtTheEnd() {
    assertEquals(List.of("", "a", "", "b"), Separator.TAB.split("\ta\t\tb\t\t"));
    assertEquals(List.of(), Separator.SEMICOLON.split(" ; ;"));
  }

  @Test
  void semicolonWinsOverDecimalCommas() {
    assertEquals(Separator.SEMICOLON, Separator.of("0,5;0,25"));
    assertEquals(Separator.COMMA, Separator.of("\"a;b\",c"));
    assertEquals(Separator.WHITE_SPACE, Separator.of("a b"));
  }
}
