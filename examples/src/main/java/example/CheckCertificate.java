package example;

import java.io.IOException;
import java.nio.file.Path;
import org.maxsection.verifier.CheckResult;
import org.maxsection.verifier.Verifier;

final class CheckCertificate {
  public static void main(String[] args) throws IOException {
    CheckResult result = Verifier.check(Path.of("results/k3-paper/certificate.msc"));
    if (result instanceof CheckResult.Valid valid) {
      System.out.println("proved: rho = " + valid.claim().rho());
      valid.claim().ratio().ifPresent(ratio -> System.out.println("ratio " + ratio));
    } else if (result instanceof CheckResult.Invalid invalid) {
      System.out.println("rejected: " + invalid.reason());
    }
  }
}
