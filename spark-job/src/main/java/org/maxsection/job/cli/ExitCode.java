package org.maxsection.job.cli;

/** How a command ended. Every command is a {@code Callable<ExitCode>}. */
enum ExitCode {
  DONE(0, "certified, valid, done"),
  REFUTED(1, "refuted by a counterexample, or the certificate is rejected"),
  BAD_INPUT(2, "wrong call or bad input"),
  UNDECIDED(3, "neither proved nor refuted within the limits"),
  FAILED(4, "the run failed (disk, cluster, memory, a bug); its checkpoint stands");

  private final int code;
  private final String meaning;

  ExitCode(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
