package example;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.maxsection.verifier.model.Claim;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.CutProbability;
import org.maxsection.verifier.model.Enclosure;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.model.Region;

final class Counterexample {
  public static void main(String[] args) {
    Configuration edge =
        Configuration.ofAlpha(
            exact("0.4146", "0.0657", "0.5197"),
            exact("0.0657", "0.4146", "0.5197"),
            exact("0", "0", "0.0394"));
    Enclosure f = CutProbability.enclose(edge, Rational.ONE);
    System.out.printf(Locale.ROOT, "f is about %.6f, and g = %s%n", f.low(), edge.g());

    Rational rho = Rational.parse("0.82");
    Claim claim = new Claim(3, rho, Rational.of(1, 100), Rational.ONE, Region.WHOLE_SPACE);
    System.out.println("refutes rho = 0.82: " + claim.isRefutedBy(edge));
  }

  private static List<Rational> exact(String... numbers) {
    return Stream.of(numbers).map(Rational::parse).toList();
  }
}
