package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.report.diff.KgclDiffText;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options by which {@code diff} writes the differences as KGCL. */
final class KgclOptions {
  private static final Path PRINTED = Path.of("-");

  @Option(
      names = "--kgcl",
      paramLabel = "FILE",
      arity = "0..1",
      fallbackValue = "-",
      preprocessor = BareBeforeFiles.class,
      description =
          "Write the differences as a change in KGCL. Without a file, or with -, it is printed in place of the report.")
  private @Nullable Path change;

  @Option(
      names = "--kgcl-rest",
      paramLabel = "FILE",
      description = "Write what KGCL cannot say as an RDF Patch, to apply after the change.")
  private @Nullable Path rest;

  /** In {@code diff --kgcl OLD NEW}, the option takes no file. */
  static final class BareBeforeFiles implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean lacksFiles = command.positionalParameters().get(1).originalStringValues().isEmpty();
      if (lacksFiles
          && !args.isEmpty()
          && " ".equals(info.get("separator"))
          && FormatSniffer.syntaxOfName(args.peek()) != null) {
        args.push("-");
      }
      return false;
    }
  }

  boolean isChosen() {
    return change != null;
  }

  boolean prints() {
    return PRINTED.equals(change);
  }

  /** Checks the files before any work is done. */
  void check(CommandSpec spec, boolean printsOther) {
    if (rest != null && (change == null || PRINTED.equals(rest))) {
      throw new InputException("--kgcl-rest needs --kgcl, and the name of a file");
    }
    if (prints() && printsOther) {
      throw new InputException(
          "--kgcl without a file takes the place of the report; name a file to have both");
    }
    pending(spec, () -> "", () -> "");
  }

  /** The change as text. */
  String text(KgclDiff diff, Path before, Path after) {
    String name = change == null || prints() ? KgclDiffText.USUAL_NAME : change.toString();
    return KgclDiffText.of(diff, before.toString(), after.toString(), name);
  }

  /** The files to write. */
  List<PendingFile> pending(CommandSpec spec, Supplier<String> text, Supplier<String> patch) {
    List<PendingFile> files = new ArrayList<>();
    if (change != null && !prints()) {
      files.add(OptionTargets.of(spec, "--kgcl", OutputKind.PATCH, change).with(text.get()));
    }
    if (rest != null) {
      files.add(OptionTargets.of(spec, "--kgcl-rest", OutputKind.PATCH, rest).with(patch.get()));
    }
    return files;
  }
}
