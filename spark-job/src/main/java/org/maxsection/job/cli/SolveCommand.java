package org.maxsection.job.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.solve.PartitionFile;
import org.maxsection.job.solve.SparkRunner;
import org.maxsection.rounding.Graph;
import org.maxsection.rounding.GraphFile;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.InvalidInputException;
import org.maxsection.rounding.Solution;
import org.maxsection.rounding.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "solve",
    description = {
      "Split a graph into equal parts that cut the most weight.",
      "An upper bound says how far from the best possible the answer can be."
    },
    footer = {
      "  maxsection solve examples/graphs/exams.csv --out sessions.tsv",
      "  maxsection solve network.graphml --parts 4 --time-limit 10"
    })
final class SolveCommand implements Callable<ExitCode> {
  private static final String FORMATS =
      "gset, edge-list, dimacs, metis, matrix-market, gml, graphml";

  @Parameters(
      paramLabel = "GRAPH",
      description = "A graph file, gzipped or not; - is standard input.")
  private Path graphFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write a line for each vertex: its label, a tab and its part from 0.")
  private @Nullable Path out;

  @Mixin private SolveOptions options;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = FormatName.class,
      description = "One of " + FORMATS + ". Default: what the content shows.")
  private @Nullable GraphFormat format;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Run the trials on Spark: local[N] or spark://HOST:PORT. Default: threads.")
  private @Nullable String master;

  @Mixin private Output output;

  private long start;

  @Override
  public ExitCode call() throws IOException {
    start = System.nanoTime();
    Solver solver = options.solver();
    Optional<EngineSettings> spark = spark();
    PartitionFile partitionFile = out == null ? null : new PartitionFile(out, inputs());
    GraphFile file = read();
    Graph graph = file.graph();
    try {
      solver.check(graph);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name() + ": " + e.getMessage(), e);
    }
    Solution solution;
    if (spark.isPresent()) {
      try (SparkRunner runner = new SparkRunner(spark.get())) {
        solution = withTimeLeft(solver).solve(graph, runner);
      }
    } else {
      solution = withTimeLeft(solver).solve(graph);
    }
    if (partitionFile != null) {
      partitionFile.write(graph.labels(), solution.parts());
    }
    SolveText text = new SolveText(file, options, solution, elapsed());
    text.warnings().forEach(output::warn);
    output.print(text.fields(), text.lines(name(), Optional.ofNullable(out)));
    return ExitCode.DONE;
  }

  private Optional<EngineSettings> spark() {
    EngineSettings inherited = EngineSettings.inherited();
    return master != null
        ? Optional.of(inherited.withMaster(master))
        : EngineSettings.submitCommand().map(submitted -> inherited);
  }

  private List<Path> inputs() {
    Path graph = readsStandardInput() ? Path.of("/dev/stdin") : graphFile;
    return Stream.concat(Stream.of(graph), options.vectors().stream()).toList();
  }

  private GraphFile read() {
    if (readsStandardInput()) {
      return format == null
          ? GraphFile.read(System.in, name())
          : GraphFile.read(System.in, name(), format);
    }
    return format == null ? GraphFile.read(graphFile) : GraphFile.read(graphFile, format);
  }

  private boolean readsStandardInput() {
    return graphFile.toString().equals("-");
  }

  private String name() {
    return readsStandardInput() ? "standard input" : graphFile.toString();
  }

  private Solver withTimeLeft(Solver solver) {
    return options
        .timeLimit()
        .map(limit -> limit.minus(elapsed()))
        .map(left -> solver.timeLimit(left.isNegative() ? Duration.ZERO : left))
        .orElse(solver);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Knows each format by its name and by its usual file endings. */
  static final class FormatName implements ITypeConverter<GraphFormat> {
    @Override
    public GraphFormat convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
        case "gset", "rudy" -> GraphFormat.GSET;
        case "edgelist", "edges", "csv", "tsv" -> GraphFormat.EDGE_LIST;
        case "dimacs", "col" -> GraphFormat.DIMACS;
        case "metis" -> GraphFormat.METIS;
        case "matrixmarket", "mtx", "mm" -> GraphFormat.MATRIX_MARKET;
        case "gml" -> GraphFormat.GML;
        case "graphml" -> GraphFormat.GRAPHML;
        default -> throw new TypeConversionException("'" + name + "' is none of " + FORMATS);
      };
    }
  }
}
