package org.maxsection.job.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;

/** Counts and times for people, the same in every locale. */
final class Figures {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;
  private static final double YEAR = 365.25 * DAY;

  private Figures() {}

  /** Returns "1 cell" or "1,234 cells". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns an estimate to three digits. */
  static String rough(double count) {
    return count < 1e12
        ? String.format(Locale.ROOT, "%,.0f", new BigDecimal(count, new MathContext(3)))
        : String.format(Locale.ROOT, "%.2e", count);
  }

  static String time(Duration time) {
    return time(time.toSeconds() + time.toMillisPart() / 1e3);
  }

  static String time(double seconds) {
    if (seconds < 2 * MINUTE) {
      return amount(seconds) + " s";
    } else if (seconds < 2 * HOUR) {
      return amount(seconds / MINUTE) + " min";
    } else if (seconds < 4 * DAY) {
      return amount(seconds / HOUR) + " h";
    }
    return seconds < 2 * YEAR ? amount(seconds / DAY) + " days" : amount(seconds / YEAR) + " years";
  }

  private static String amount(double units) {
    return units < 10
        ? String.format(Locale.ROOT, units < 0.1 ? "%.2f" : "%.1f", units)
        : rough(units);
  }
}
