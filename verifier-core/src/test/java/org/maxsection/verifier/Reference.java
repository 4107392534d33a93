package org.maxsection.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.maxsection.verifier.model.Rational;

/** The tables that reference/make_tables.py computes with mpmath, good to 1e-18. */
public final class Reference {
  private static final Rational ACCURACY = Rational.parse("1e-18");

  private Reference() {}

  public static List<List<Rational>> rows(String table) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + table + ".csv")) {
      List<List<Rational>> rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(line -> Stream.of(line.split(",")).map(Rational::parse).toList())
              .toList();
      assertFalse(rows.isEmpty(), table);
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a value of the tables lies between the bounds, as far as it is known. */
  public static boolean isBetween(double low, Rational value, double high) {
    return Rational.of(new BigDecimal(low)).compareTo(value.plus(ACCURACY)) <= 0
        && value.minus(ACCURACY).compareTo(Rational.of(new BigDecimal(high))) <= 0;
  }
}
