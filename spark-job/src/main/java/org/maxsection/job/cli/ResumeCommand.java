package org.maxsection.job.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.maxsection.job.config.Settings;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.run.RunDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description = {
      "Go on with an interrupted run, or retry its undecided cells.",
      "The run's own settings replace the defaults below, and its claim cannot be changed."
    },
    footer = {
      "  maxsection resume runs/conjecture",
      "  maxsection resume runs/conjecture --retry --max-depth 250"
    })
final class ResumeCommand implements Callable<ExitCode> {
  @Parameters(paramLabel = "DIR", description = "The run's directory or Hadoop URI.")
  private String location;

  @Option(
      names = "--retry",
      description = "Search the failed and undecided cells again, to a new --max-depth if given.")
  private boolean retry;

  @Mixin private ProofOptions options;
  @Mixin private Output output;

  @Override
  public ExitCode call() throws IOException {
    Settings settings = options.settings(output);
    EngineSettings engine = options.engine(settings);
    RunDirectory directory = RunDirectory.at(location, engine);
    List<String> toRepeat = new ArrayList<>(options.toRepeat());
    if (retry) {
      toRepeat.add("--retry");
    }
    return new ProofSession(output, engine, directory, toRepeat)
        .run(
            prover ->
                retry ? prover.retry(directory, settings) : prover.resume(directory, settings));
  }
}
