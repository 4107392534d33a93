package org.maxsection.job.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.maxsection.job.config.Settings;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.run.RunDirectory;
import org.maxsection.job.run.Vacancy;
import org.maxsection.job.storage.Location;
import org.maxsection.verifier.search.SearchPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "certify",
    description = {
      "Prove f >= rho*g and write a certificate, or find a counterexample.",
      "With no options it proves the paper's claim. Numbers are exact decimals or fractions."
    },
    footer = {
      "  maxsection certify",
      "  maxsection certify --rho 0.8193 --delta 0.0002 --out runs/conjecture"
    })
final class CertifyCommand implements Callable<ExitCode> {
  @Mixin private ProofOptions options;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty directory, or a Hadoop URI. Default: a new one in runs/.")
  private @Nullable String out;

  @Mixin private Output output;

  @Override
  public ExitCode call() throws IOException {
    Settings settings = options.settings(output);
    SearchPlan plan = settings.plan();
    EngineSettings engine = options.engine(settings);
    Optional<String> chosen = Optional.ofNullable(out).or(settings::out);
    RunDirectory directory =
        chosen.isPresent()
            ? RunDirectory.at(chosen.get(), engine)
            : Vacancy.find(new Location("runs").folder(engine), plan.statement(), output::warn);
    return new ProofSession(output, engine, directory, options.toRepeat())
        .run(prover -> prover.certify(directory, plan));
  }
}
