package org.maxsection.rounding;

import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import org.maxsection.rounding.UpperBound.Kind;
import org.maxsection.rounding.formats.GivenVectors;
import org.maxsection.rounding.formats.Source;
import org.maxsection.rounding.formats.VectorsReader;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.lasserre.LasserreRelaxation;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.sdp.BasicRelaxation;
import org.maxsection.rounding.work.Deadline;
import org.maxsection.rounding.work.Workers;

/**
 * A graph on its way to vectors and bounds. The numerical stages see its weights times a power of
 * two that brings the largest to about 1, so that their tolerances need no units.
 */
final class Instance {
  /** The shares of the time left that go to the sweeps, and then to the bound. */
  private static final double SWEEP_SHARE = 0.15;

  private static final double BOUND_SHARE = 0.2;
  private static final double LASSERRE_SHARE = 0.8;

  private final Graph graph;
  private final int k;
  private final int exponent;
  private final Adjacency scaled;
  private final SplittableRandom random;
  private final Workers workers;

  Instance(Graph graph, int k, SplittableRandom random, Workers workers) {
    this.graph = graph;
    this.k = k;
    this.random = random;
    this.workers = workers;
    exponent = graph.edges().largestExponent();
    scaled = Adjacency.of(graph.edges().scaled(-exponent));
  }

  Adjacency scaled() {
    return scaled;
  }

  /** The least cut that this bound shows to be optimal. */
  double optimalCut(UpperBound proved) {
    double best = Math.min(proved.value(), graph.edges().positiveWeight().value());
    return graph.edges().hasWholeWeights() ? Math.floor(best) : best;
  }

  double scale(double weight) {
    return Math.scalb(weight, -exponent);
  }

  Relaxed basic(Deadline deadline) {
    BasicRelaxation relaxation = new BasicRelaxation(scaled, k, random, workers);
    Embedding embedding = relaxation.solve(deadline.share(SWEEP_SHARE));
    BasicRelaxation.Bounds bounds = relaxation.bounds(deadline.share(BOUND_SHARE));
    UpperBound proved =
        new UpperBound(graph.edges().positiveWeight().upper(), Kind.TOTAL_WEIGHT)
            .min(unscaled(bounds.proved(), Kind.SDP_DUAL));
    return new Relaxed(
        embedding,
        Math.scalb(relaxation.objective(), exponent),
        proved,
        proved.min(unscaled(bounds.likely(), Kind.SDP_DUAL_ESTIMATE)),
        Optional.empty());
  }

  Relaxed lasserre(Deadline deadline) {
    Relaxed basic = basic(deadline);
    LasserreRelaxation lifted =
        LasserreRelaxation.solve(scaled, k, workers, deadline.share(LASSERRE_SHARE));
    UpperBound bound = unscaled(lifted.bound(), Kind.LASSERRE_DUAL);
    return new Relaxed(
        lifted.embedding(),
        Math.scalb(lifted.objective(), exponent),
        basic.provedBound().min(bound),
        basic.bound().min(bound),
        Optional.of(new MutualInformation(lifted.informationBefore(), lifted.informationAfter())));
  }

  /** Feasible vectors need not be optimal, so the bound still comes from the basic relaxation. */
  Relaxed given(Path file, Deadline deadline) {
    GivenVectors vectors = VectorsReader.read(Source.of(file), graph.labels(), k);
    double objective = vectors.checkedObjective(graph.edges());
    Relaxed basic = basic(deadline);
    return new Relaxed(
        vectors.embedding(), objective, basic.provedBound(), basic.bound(), Optional.empty());
  }

  private UpperBound unscaled(double bound, Kind kind) {
    return new UpperBound(Math.nextUp(Math.scalb(bound, exponent)), kind);
  }
}
