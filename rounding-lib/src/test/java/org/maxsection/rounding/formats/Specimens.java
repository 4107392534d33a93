package org.maxsection.rounding.formats;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxsection.rounding.GraphFile;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.SmallGraphs;
import org.maxsection.rounding.graph.Edges;

/** One graph in every format: a weighted triangle with a tail, and an isolated vertex. */
final class Specimens {
  static final String EDGES = "1~2=2.0 1~3=0.5 2~3=1.0 3~4=7.0";

  static final Map<GraphFormat, String> TEXTS =
      Map.of(
          GraphFormat.GSET,
          "5 4\n1 2 2\n1 3 0.5\n2 3 1\n3 4 7\n",
          GraphFormat.EDGE_LIST,
          "source target weight\n1 2 2\n1 3 0.5\n2 3 1\n3 4 7\n5 5 1\n",
          GraphFormat.DIMACS,
          "c a comment\np edge 5 4\ne 1 2 2\ne 1 3 0.5\ne 2 3\ne 3 4 7\n",
          GraphFormat.METIS,
          "% a comment\n5 4 1\n2 2 3 0.5\n1 2 3 1\n1 0.5 2 1 4 7\n3 7\n\n",
          GraphFormat.MATRIX_MARKET,
          "%%MatrixMarket matrix coordinate real symmetric\n5 5 4\n2 1 2\n3 1 0.5\n3 2 1\n4 3 7\n",
          GraphFormat.GML,
          """
          Creator "a test"
          graph [
            node [ id 1 graphics [ x 0 line [ y 1 ] ] ] node [ id 2 ] node [ id 3 ]
            edge [ source 1 target 2 weight 2 ] edge [ source 1 target 3 value 0.5 ]
            edge [ source 2 target 3 label "a [bracket" ] edge [ source 3 target 4 weight 7 ]
            node [ id 4 ] node [ id 5 ]
          ]
          """,
          GraphFormat.GRAPHML,
          """
          <?xml version="1.0"?>
          <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d0" for="edge" attr.name="weight"><default>7</default></key>
            <key id="d1" for="edge" attr.name="colour"/>
            <graph edgedefault="undirected">
              <node id="1"/><node id="2"/><node id="3"/><node id="4"/><node id="5"/>
              <edge source="1" target="2"><data key="d1">red</data><data key="d0">2</data></edge>
              <edge source="1" target="3"><data key="d0">0.5</data></edge>
              <edge source="2" target="3"><data key="d0">1</data></edge>
              <edge source="3" target="4"/>
            </graph>
          </graphml>
          """);

  private Specimens() {}

  /** Reads a text in which a backslash and n stand for a line end too. */
  static GraphFile read(String text) {
    return read(text.replace("\\n", "\n").getBytes(StandardCharsets.UTF_8));
  }

  static GraphFile read(byte[] bytes) {
    return GraphFile.read(new ByteArrayInputStream(bytes), "file");
  }

  /** The edges by label, in an order that does not depend on the file's. */
  static String edges(GraphFile file) {
    List<String> labels = file.graph().labels();
    Edges edges = SmallGraphs.edges(file.graph());
    List<String> texts = new ArrayList<>();
    for (int edge = 0; edge < edges.count(); edge++) {
      Stream<String> ends = Stream.of(labels.get(edges.from(edge)), labels.get(edges.to(edge)));
      texts.add(ends.sorted().collect(Collectors.joining("~")) + "=" + edges.weight(edge));
    }
    return texts.stream().sorted().collect(Collectors.joining(" "));
  }
}
