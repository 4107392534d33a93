package example;

import java.util.Arrays;
import org.maxsection.rounding.Graph;
import org.maxsection.rounding.Solution;
import org.maxsection.rounding.Solver;

final class SplitGraph {
  public static void main(String[] args) {
    // From a file: Graph graph = GraphFile.read(path).graph();
    Graph.Builder wheel = Graph.builder();
    for (int i = 0; i < 8; i++) {
      wheel.addEdge("hub", "rim " + i).addEdge("rim " + i, "rim " + (i + 1) % 8, 2);
    }
    Graph graph = wheel.build();

    Solution solution = new Solver().parts(3).seed(1).solve(graph);
    System.out.println("sizes " + Arrays.toString(solution.sizes()));
    System.out.println("cut " + solution.cut() + " of " + graph.totalWeight());
    System.out.println("proved optimal: " + solution.isOptimal());
  }
}
