package org.maxsection.rounding.trial;

import java.util.SplittableRandom;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.polish.Polish;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.round.ThresholdRounding;
import org.maxsection.rounding.work.Deadline;

/**
 * All the trials of one solve. Each rounds the same vectors and polishes the result. Without a time
 * limit a trial depends on this value and its number alone, so it may run anywhere, and again.
 *
 * @param graph with weights below 2 in magnitude
 * @param embedding the vectors to round
 * @param shrink how much of the marginals the rounding keeps
 * @param polishes whether local search follows the rounding
 * @param goal a cut that cannot be beaten
 * @param seed of the first trial
 * @param count how many trials there are
 */
public record Trials(
    Adjacency graph,
    Embedding embedding,
    double shrink,
    boolean polishes,
    double goal,
    long seed,
    int count) {
  /** A trial starts from the best of so many roundings. */
  private static final int ROUNDINGS = 8;

  /**
   * Runs the trials {@code lane}, {@code lane + lanes} and so on, which share the time evenly. The
   * first runs even if the time is up.
   */
  public Best runLane(int lane, int lanes, Deadline deadline) {
    int inLane = (count - lane + lanes - 1) / lanes;
    Best best = run(lane, deadline.share(1.0 / inLane));
    for (int done = 1; done < inLane && !deadline.hasPassed(); done++) {
      best = best.merge(run(lane + done * lanes, deadline.share(1.0 / (inLane - done))));
    }
    return best;
  }

  private Best run(int trial, Deadline deadline) {
    SplittableRandom random = new SplittableRandom(seed + trial);
    ThresholdRounding rounding = new ThresholdRounding(embedding, shrink);
    Deadline forRounding = polishes ? deadline.share(0.05) : deadline;
    int[] parts = rounding.drawBalanced(random, forRounding);
    double roundedCut = graph.cut(parts);
    for (int round = 1; round < ROUNDINGS && !forRounding.hasPassed(); round++) {
      int[] other = rounding.drawBalanced(random, forRounding);
      double cut = graph.cut(other);
      if (cut > roundedCut) {
        parts = other;
        roundedCut = cut;
      }
    }
    Best.Partition rounded = new Best.Partition(trial, parts, roundedCut);
    if (!polishes || deadline.hasPassed()) {
      return new Best(1, rounded, rounded);
    }
    int[] polished =
        new Polish(
                graph, embedding.parts, parts, () -> rounding.draw(random), goal, random, deadline)
            .run();
    return new Best(
        1, rounded, rounded.better(new Best.Partition(trial, polished, graph.cut(polished))));
  }
}
