package org.maxsection.job.check;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.maxsection.job.engine.Engine;
import org.maxsection.job.engine.EngineSettings;
import org.maxsection.job.engine.TaskStream;
import org.maxsection.job.schedule.PieceResult;
import org.maxsection.job.schedule.WireTypes;
import org.maxsection.verifier.certificate.Certificate;
import org.maxsection.verifier.certificate.Checker;
import org.maxsection.verifier.certificate.Piece;
import org.maxsection.verifier.certificate.RejectedCertificateException;
import org.maxsection.verifier.certificate.Statement;
import org.maxsection.verifier.lp.DualSimplex;

/** Streams a certificate's pieces to the executors, a bounded number of them at a time. */
final class SparkCheck {
  private static final int MIN_NODES_PER_PIECE = 1 << 12;
  private static final int MAX_NODES_PER_PIECE = 1 << 17;
  private static final int PIECES_PER_CORE = 8;
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private final Engine engine;
  private final TaskStream<Piece, PieceResult> tasks;
  private final LongConsumer progress;
  private final List<Piece> batch = new ArrayList<>();
  private int running;
  private long passed;

  private SparkCheck(Engine engine, TaskStream<Piece, PieceResult> tasks, LongConsumer progress) {
    this.engine = engine;
    this.tasks = tasks;
    this.progress = progress;
  }

  /** Returns only if every node has passed, and otherwise throws RejectedCertificateException. */
  static void run(Certificate certificate, EngineSettings settings, LongConsumer progress)
      throws IOException {
    String statement = certificate.statement().toString();
    try (Engine engine = Engine.start(settings, "maxsection check", WireTypes.class);
        TaskStream<Piece, PieceResult> tasks =
            new TaskStream<>(engine, piece -> check(statement, piece))) {
      SparkCheck check = new SparkCheck(engine, tasks, progress);
      long even = certificate.nodes() / ((long) PIECES_PER_CORE * engine.cores());
      certificate.forEachPiece(
          (int) Math.max(MIN_NODES_PER_PIECE, Math.min(MAX_NODES_PER_PIECE, even)), check::add);
      check.submitAndWaitUntil(0);
      if (check.passed != certificate.nodes()) {
        throw new IllegalStateException(
            check.passed + " of " + certificate.nodes() + " nodes passed");
      }
    }
  }

  private static PieceResult check(String statement, Piece piece) {
    Checker checker = new Checker(Statement.parse(statement), new DualSimplex());
    return new PieceResult(piece.nodes().length, checker.check(piece));
  }

  private void add(Piece piece) {
    batch.add(piece);
    int cores = engine.cores();
    if (batch.size() >= cores / 4) {
      submitAndWaitUntil(cores + 1 + cores / 4);
    }
  }

  private void submitAndWaitUntil(int stillRunning) {
    tasks.submit(List.copyOf(batch));
    running += batch.size();
    batch.clear();
    try {
      while (running > stillRunning) {
        tasks.poll(PATIENCE).forEach(this::take);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the check was interrupted");
    }
  }

  private void take(PieceResult result) {
    if (result.rejection().isPresent()) {
      throw new RejectedCertificateException(result.rejection().get());
    }
    running--;
    passed += result.nodes();
    progress.accept(result.nodes());
  }
}
