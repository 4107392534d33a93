package org.maxsection.job.cli;

import org.maxsection.job.points.Evaluation;
import org.maxsection.verifier.model.Configuration;
import org.maxsection.verifier.model.Rational;
import org.maxsection.verifier.search.Order;
import picocli.CommandLine.Option;

/** A mixin for the variant of the rounding that f belongs to. */
final class RoundingOptions {
  @Option(
      names = "--shrink",
      paramLabel = "C",
      description = "Round with the marginals C*x + (1-C)/k. Default: 1, as in the paper.")
  private Rational shrink = Rational.ONE;

  @Option(
      names = "--fixed-order",
      description = "Form the parts in the order 1, 2, ..., k instead of a random one.")
  private boolean fixedOrder;

  Rational shrink() {
    return shrink;
  }

  Order order() {
    return fixedOrder ? Order.FIXED : Order.RANDOM;
  }

  Evaluation evaluate(Configuration configuration) {
    return new Evaluation(configuration, shrink, order());
  }
}
