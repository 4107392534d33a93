package org.maxsection.rounding.sdp;

import java.util.Arrays;
import java.util.SplittableRandom;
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
  private static final double BALANCE_TOLERANCE = 1e-3;
  private static final int MAX_BALANCE_STEPS = 20;
  private static final int BLOCK_SIZE = 8192;

  private final Constraints problem;
  private final Workers workers;
  private final int rank;
  private final Block[] blocks;

  /** Where the last step ended. */
  private final double[] position;

  /**
   * That point carried on by the momentum, where the next gradient is taken. Sweeps read it at
   * random, so single precision halves their cache misses; no bound depends on its accuracy.
   */
  private final float[] ahead;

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
    ahead = new float[position.length];
    for (int i = 0; i < position.length; i++) {
      ahead[i] = (float) position[i];
    }
    targets = new double[position.length];
    edgeMultipliers = new double[problem.graph.arcs()];
    sphereMultipliers = new double[problem.size()];
    balanceMultiplier = new double[rank];
  }

  void sweep() {
    double momentum = Math.min(MAX_MOMENTUM, sweeps / (sweeps + 3.0));
    sweeps++;
    workers.forEach(blocks.length, i -> blocks[i].aim());
    // Few or aligned vectors need many steps, and the momentum amplifies what is left undone.
    for (int step = 0; improveBalance() > BALANCE_TOLERANCE && step < MAX_BALANCE_STEPS; step++) {
      workers.forEach(blocks.length, i -> blocks[i].measureBalance());
    }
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

  /** Makes one step of Weiszfeld's iteration, and returns the mean imbalance before it. */
  private double improveBalance() {
    double mobility = 0;
    double[] imbalance = new double[rank];
    for (Block block : blocks) {
      Arrays.setAll(imbalance, j -> imbalance[j] + block.imbalance[j]);
      mobility += block.mobility;
      Arrays.fill(block.imbalance, 0);
      block.mobility = 0;
    }
    for (int j = 0; j < rank; j++) {
      balanceMultiplier[j] += imbalance[j] / mobility;
    }
    return Math.sqrt(Dot.of(imbalance, imbalance)) / problem.size();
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
    private final float[] pull = new float[rank];
    private final double[] scratch = new double[rank];

    /** About the most curvature that a step of the vertex in hand can meet. */
    private double curvature;

    /** Keeps the JIT from dropping the loads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private float prefetched;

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
        prefetch(v);
        sumEdges(v);
        double radial = 0;
        double squaredLength = 0;
        for (int j = 0; j < rank; j++) {
          double gradient = pull[j] + mass * balanceMultiplier[j];
          radial += gradient * ahead[row + j];
          squaredLength += gradient * gradient;
        }
        // At the optimum the gradient is -y u. A vertex that lags gets more, up to its full length.
        sphereMultipliers[v] = Math.sqrt(squaredLength) - 2 * Math.max(0, radial);
        double inertia = curvature + 2 * Math.max(0, radial);
        for (int j = 0; j < rank; j++) {
          targets[row + j] = inertia * ahead[row + j] - pull[j];
        }
        project(v);
      }
    }

    void measureBalance() {
      for (int v = first; v < end; v++) {
        project(v);
      }
    }

    void move(double momentum) {
      for (int v = first; v < end; v++) {
        int row = v * rank;
        project(v);
        for (int j = 0; j < rank; j++) {
          double change = scratch[j] - position[row + j];
          position[row + j] = scratch[j];
          scratch[j] += momentum * change;
        }
        normalise(scratch, 0);
        for (int j = 0; j < rank; j++) {
          ahead[row + j] = (float) scratch[j];
        }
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

    /** Puts the gradient of a vertex's edges into {@link #pull}, and sets {@link #curvature}. */
    private void sumEdges(int vertex) {
      Arrays.fill(pull, 0);
      curvature = problem.meanWeight;
      int last = problem.graph.start[vertex + 1] - 1;
      for (int arc = problem.graph.start[vertex]; arc <= last; arc += 4) {
        addFourArcs(vertex * rank, arc, last);
      }
    }

    /**
     * Four at once, so that their sums and their cache misses overlap. Past the last, they are 0.
     */
    private void addFourArcs(int row, int arc, int last) {
      int[] head = problem.graph.head;
      int row0 = head[arc] * rank;
      int row1 = head[Math.min(arc + 1, last)] * rank;
      int row2 = head[Math.min(arc + 2, last)] * rank;
      int row3 = head[Math.min(arc + 3, last)] * rank;
      float product0 = 0;
      float product1 = 0;
      float product2 = 0;
      float product3 = 0;
      for (int j = 0; j < rank; j++) {
        float own = ahead[row + j];
        product0 += own * ahead[row0 + j];
        product1 += own * ahead[row1 + j];
        product2 += own * ahead[row2 + j];
        product3 += own * ahead[row3 + j];
      }
      float c0 = couple(arc, product0);
      float c1 = arc + 1 <= last ? couple(arc + 1, product1) : 0;
      float c2 = arc + 2 <= last ? couple(arc + 2, product2) : 0;
      float c3 = arc + 3 <= last ? couple(arc + 3, product3) : 0;
      for (int j = 0; j < rank; j++) {
        pull[j] +=
            (c0 * ahead[row0 + j] + c1 * ahead[row1 + j])
                + (c2 * ahead[row2 + j] + c3 * ahead[row3 + j]);
      }
    }

    /** Moves an arc's multiplier, and returns the Lagrangian's slope in the arc's inner product. */
    private float couple(int arc, double product) {
      double weight = problem.graph.weight[arc];
      double penalty = EDGE_PENALTY * (Math.abs(weight) + problem.meanWeight) / 2;
      double multiplier =
          Math.max(0, edgeMultipliers[arc] - penalty * (product - problem.leastProduct));
      edgeMultipliers[arc] += MULTIPLIER_GAIN * (multiplier - edgeMultipliers[arc]);
      objective += weight * (1 - product);
      // Less than the worst case, in which all neighbours pull along one line.
      curvature += 0.8 * Math.abs(weight - multiplier) + 0.9 * penalty;
      return (float) (weight - multiplier);
    }

    /**
     * Reads a vertex's neighbours in a loop so short that the processor fetches them all at once.
     */
    private void prefetch(int vertex) {
      float sum = 0;
      for (int arc = problem.graph.start[vertex]; arc < problem.graph.start[vertex + 1]; arc++) {
        int row = problem.graph.head[arc] * rank;
        sum += ahead[row] + ahead[row + rank / 2] + ahead[row + rank - 1];
      }
      prefetched = sum;
    }
  }
}
