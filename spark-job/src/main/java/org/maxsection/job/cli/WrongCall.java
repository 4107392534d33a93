package org.maxsection.job.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what may have been meant. */
final class WrongCall {
  /** Two letters that changed places are two edits. */
  private static final int MAX_EDITS = 2;

  private WrongCall() {}

  static String explain(ParameterException fault) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    String seeHelp = "see " + command.qualifiedName() + " --help";
    // A word that was not understood is the likelier cause of whatever else is missing.
    List<String> unmatched =
        fault instanceof UnmatchedArgumentException unknown
            ? unknown.getUnmatched()
            : fault.getCommandLine().getUnmatchedArguments();
    if (unmatched.isEmpty()) {
      return inOurWords(String.valueOf(fault.getMessage())) + "; " + seeHelp;
    }
    String word = unmatched.get(0);
    if (word.startsWith("-")) {
      if (!command.subcommands().isEmpty()) {
        seeHelp = "options go after the command, " + seeHelp;
      }
      String option = word.replaceFirst("=.*", "");
      return "unknown option '"
          + option
          + "'; "
          + suggest(option, options(command)).orElse(seeHelp);
    } else if (!command.subcommands().isEmpty()) {
      Collection<String> commands = command.subcommands().keySet();
      return "unknown command '" + word + "'; " + suggest(word, commands).orElse(seeHelp);
    }
    return "unexpected argument '" + word + "'; " + seeHelp;
  }

  /** Picocli starts with a capital, and wraps what a converter says in Java's class names. */
  private static String inOurWords(String message) {
    String plain =
        message
            .replaceFirst("cannot convert '.*' to \\w+ \\([\\w.]+: (.*)\\)$", "$1")
            .replaceFirst("is not an? (int|long)$", "is not a whole number in range")
            .replaceFirst("is not a double$", "is not a number");
    return plain.substring(0, 1).toLowerCase(Locale.ROOT) + plain.substring(1);
  }

  private static List<String> options(CommandSpec command) {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      if (!option.hidden()) {
        names.add(option.longestName());
      }
    }
    return names;
  }

  private static Optional<String> suggest(String word, Collection<String> known) {
    String typed = letters(word);
    int allowed = Math.min(MAX_EDITS, typed.length() - 1);
    return known.stream()
        .filter(name -> distance(typed, letters(name)) <= allowed)
        .min(Comparator.comparingInt(name -> distance(typed, letters(name))))
        .map(name -> "did you mean '" + name + "'?");
  }

  /** The start or the end of a name, such as "depth" for "max-depth", counts as one edit. */
  private static int distance(String typed, String name) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(typed, name);
    boolean part = typed.length() > MAX_EDITS && (name.startsWith(typed) || name.endsWith(typed));
    return part ? Math.min(edits, 1) : edits;
  }

  private static String letters(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }
}
