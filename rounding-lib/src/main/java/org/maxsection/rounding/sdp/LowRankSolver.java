package org.maxsection.rounding.sdp;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.graph.Dot;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.work.Workers;

/**
 * Solves the basic relaxation over short vectors (Burer and Monteiro).
 *
 * <p>A sweep is one accelerated gradient step on an augmented Lagrangian of the edges'
 * inequalities, and costs O(edges × rank). All vertices move at once, from the old vectors, so
 * threads need no order.
 *
 * <p>Balance is kept by projection. A penalty would not do: the whole solution can turn away from
 * its multiplier, unless the penalty is so stiff that the steps become tiny. Each vertex goes to
 * the unit vector along its target minus a ν, and the ν that balances these is a weighted geometric
 * median of the targets, which Weiszfeld's iteration finds.
 */
final class LowRankSolver {
  /** The penalty on an edge's inequality, relative to its weight. */
  private static final double EDGE_PENALTY = 2;

  /** An edge's multiplier goes this share of its way in a sweep. More would make it oscillate. */
  private static final double MULTIPLIER_GAIN = 0.12;

  private static final double MAX_MOMENTUM = 0.85;
  private static final int BLOCK_SIZE = 8192;

  private final Constraints problem;
  private final Workers workers;
  private final int rank;
  private final Block[] blocks;

  /** Where the last step ended. */
  private final double[] position;

  /** That point carried on by the momentum. The next gradient is taken here. */
  private final double[] ahead;

  private final double[] targets;

  /** The multiplier of each arc's inequality. Both arcs of an edge compute the same bits. */
  private final double[] edgeMultipliers;

  private final double[] sphereMultipliers;
  private final double[] balanceMultiplier;
  private int sweeps;

  LowRankSolver(Constraints problem, int rank, SplittableRandom random, Workers workers) {
    this.problem = problem;
    this.rank = rank;
    this.workers = workers;
    int[] bounds = problem.graph.blocks(BLOCK_SIZE);
    blocks = new Block[bounds.length - 1];
    Arrays.setAll(blocks, i -> new Block(bounds[i], bounds[i + 1]));
    position = new double[problem.size() * rank];
    Arrays.setAll(position, i -> random.nextDouble() - 0.5);
    for (int v = 0; v < problem.size(); v++) {
      normalise(position, v * rank);
    }
    ahead = position.clone();
    targets = new double[position.length];
    edgeMultipliers = new double[problem.graph.arcs()];
    sphereMultipliers = new double[problem.size()];
    balanceMultiplier = new double[rank];
  }

  void sweep() {
    double momentum = Math.min(MAX_MOMENTUM, sweeps / (sweeps + 3.0));
    sweeps++;
    workers.forEach(blocks.length, i -> blocks[i].aim());
    improveBalance();
    workers.forEach(blocks.length, i -> blocks[i].move(momentum));
    improveBalance();
  }

  int sweeps() {
    return sweeps;
  }

  /** The relaxation's objective at the vectors of the last sweep, which may be infeasible. */
  double objective() {
    double sum = 0;
    for (Block block : blocks) {
      sum += block.objective;
    }
    return sum * (problem.k - 1) / (2 * problem.k);
  }

  DualPoint dual() {
    double[] coupling = new double[edgeMultipliers.length];
    Arrays.setAll(coupling, arc -> problem.graph.weight[arc] - edgeMultipliers[arc]);
    return new DualPoint(problem, coupling, sphereMultipliers.clone());
  }

  Embedding embedding() {
    int vertices = problem.size() - 1;
    return Embedding.symmetric(vertices, problem.k, rank, Arrays.copyOf(position, vertices * rank));
  }

  /** One step of Weiszfeld's iteration. */
  private void improveBalance() {
    double mobility = 0;
    for (Block block : blocks) {
      mobility += block.mobility;
    }
    for (Block block : blocks) {
      for (int j = 0; j < rank; j++) {
        balanceMultiplier[j] += block.imbalance[j] / mobility;
      }
      Arrays.fill(block.imbalance, 0);
      block.mobility = 0;
    }
  }

  /** Returns the factor that was applied. */
  private double normalise(double[] vectors, int offset) {
    double factor = 1 / Math.sqrt(Dot.of(vectors, offset, vectors, offset, rank) + 1e-200);
    for (int j = 0; j < rank; j++) {
      vectors[offset + j] *= factor;
    }
    return factor;
  }

  /** A run of vertices that one thread handles, and its share of the sums over all. */
  private final class Block {
    final double[] imbalance = new double[rank];
    double mobility;
    double objective;
    private final double[] scratch = new double[rank];
    private final int first;
    private final int end;

    Block(int first, int end) {
      this.first = first;
      this.end = end;
    }

    /** Sets each target to a multiple of the vector, minus the gradient of the edges' terms. */
    void aim() {
      objective = 0;
      for (int v = first; v < end; v++) {
        int row = v * rank;
        double mass = problem.mass(v);
        double curvature = gradient(v, scratch);
        double radial = Dot.of(scratch, 0, ahead, row, rank);
        // At the optimum the gradient is -y u. A vertex that lags gets more, up to its full length.
        sphereMultipliers[v] = Math.sqrt(Dot.of(scratch, scratch)) - 2 * Math.max(0, radial);
        double inertia = curvature + 2 * Math.max(0, radial);
        for (int j = 0; j < rank; j++) {
          targets[row + j] = inertia * ahead[row + j] - scratch[j] + mass * balanceMultiplier[j];
        }
        project(v);
      }
    }

    void move(double momentum) {
      for (int v = first; v < end; v++) {
        int row = v * rank;
        project(v);
        for (int j = 0; j < rank; j++) {
          ahead[row + j] = scratch[j] + momentum * (scratch[j] - position[row + j]);
        }
        System.arraycopy(scratch, 0, position, row, rank);
        normalise(ahead, row);
      }
    }

    /** Puts where the vertex would go into {@link #scratch}, and counts it towards the balance. */
    private void project(int vertex) {
      double mass = problem.mass(vertex);
      for (int j = 0; j < rank; j++) {
        scratch[j] = targets[vertex * rank + j] - mass * balanceMultiplier[j];
      }
      mobility += mass * mass * normalise(scratch, 0);
      for (int j = 0; j < rank; j++) {
        imbalance[j] += mass * scratch[j];
      }
    }

    /** Fills in the gradient at a vertex, and returns about the most curvature a step can meet. */
    private double gradient(int vertex, double[] gradient) {
      Adjacency graph = problem.graph;
      for (int j = 0; j < rank; j++) {
        gradient[j] = problem.mass(vertex) * balanceMultiplier[j];
      }
      double curvature = problem.meanWeight;
      double leastProduct = problem.leastProduct();
      double cut = 0;
      for (int arc = graph.start[vertex]; arc < graph.start[vertex + 1]; arc++) {
        int other = graph.head[arc] * rank;
        double weight = graph.weight[arc];
        double product = Dot.of(ahead, vertex * rank, ahead, other, rank);
        double penalty = EDGE_PENALTY * (Math.abs(weight) + problem.meanWeight) / 2;
        double multiplier = Math.max(0, edgeMultipliers[arc] - penalty * (product - leastProduct));
        edgeMultipliers[arc] += MULTIPLIER_GAIN * (multiplier - edgeMultipliers[arc]);
        double coupling = weight - multiplier;
        for (int j = 0; j < rank; j++) {
          gradient[j] += coupling * ahead[other + j];
        }
        // Less than the worst case, in which all neighbours pull along one line.
        curvature += 0.8 * Math.abs(coupling) + 0.9 * penalty;
        cut += weight * (1 - product);
      }
      objective += cut;
      return curvature;
    }
  }
}
