package org.maxsection.rounding.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as people write them, with a decimal point or a decimal comma. */
public final class NumberText {
  private static final int MAX_LENGTH = 1100;
  private static final Pattern DECIMAL =
      Pattern.compile("-?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("-?[1-9]\\d{0,2}((,\\d{3})+\\.\\d*|(,\\d{3}){2,})");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("-?[1-9]\\d{0,2}((\\.\\d{3})+,\\d*|(\\.\\d{3}){2,})");
  private static final Pattern GROUPED_BY_SPACES =
      Pattern.compile("-?[1-9]\\d{0,2}([ '\u2019\u00a0\u202f]\\d{3})+([.,]\\d*)?");
  private static final Pattern ONE_GROUP = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2},\\d{3}");

  private NumberText() {}

  /**
   * The field in the form that {@code BigDecimal} and {@code Double.parseDouble} read, or empty if
   * it is no decimal number ("NaN", "0x10" and "1d" are none). A lone comma or point is the decimal
   * mark; marks that can only separate thousands are dropped.
   */
  public static Optional<String> plain(String field) {
    if (field.length() > MAX_LENGTH) {
      return Optional.empty();
    } else if (DECIMAL.matcher(field).matches()) {
      return Optional.of(field);
    }
    String text = field.replace('\u2212', '-');
    if (text.startsWith("+") && !text.startsWith("+-")) {
      text = text.substring(1);
    }
    if (GROUPED_BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
    } else if (GROUPED_BY_POINTS.matcher(text).matches()) {
      text = text.replace(".", "");
    } else if (GROUPED_BY_SPACES.matcher(text).matches()) {
      text = text.replaceAll("[^-\\d.,]", "");
    }
    text = text.replace(',', '.');
    return DECIMAL.matcher(text).matches() ? Optional.of(text) : Optional.empty();
  }

  /**
   * Whether the field's comma could also separate thousands, as in "1,234". Only the rest of the
   * file can tell, so a reader of large numbers asks this before it trusts {@link #plain}.
   */
  public static boolean isAmbiguous(String field) {
    return field.indexOf(',') > 0 && ONE_GROUP.matcher(field).matches();
  }
}
