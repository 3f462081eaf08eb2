package org.ontoevolve.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.shapes.ShapeSet;
import picocli.CommandLine.Option;

/** The options {@code --shapes} and {@code --severity}. */
final class ShapesOptions {
  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "SHACL shapes, by which the written triples are validated as the standard says. They add"
              + " to the profiles skos, el, obo and auto.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--severity",
      paramLabel = "info|warning|violation",
      description =
          "The lowest severity that counts among the results of shapes. The default is info for"
              + " validate, and violation for evolve and repair.")
  private @Nullable String severity;

  /**
   * Gives up the files at the end of the option's values that are data, since they never mention
   * SHACL. Where that cannot be told, nothing is guessed.
   */
  List<Path> giveBackData() {
    List<Path> data = new ArrayList<>();
    while (files.size() > 1 && isData(files.get(files.size() - 1))) {
      data.add(0, files.remove(files.size() - 1));
    }
    if (data.isEmpty() && files.size() > 1) {
      throw new InputException(
          "cannot tell whether %s is data or shapes; name the data before --shapes"
              .formatted(files.get(files.size() - 1)));
    }
    return data;
  }

  /** A pipe can be read only once. */
  private static boolean isData(Path file) {
    return !Files.exists(file)
        || (Files.isRegularFile(file) && !FormatSniffer.mentionsShacl(TextFile.read(file)));
  }

  /** A profile with these shapes. Without one, it is {@code shacl} if there are any. */
  KbConstraints constraints(@Nullable String profile) {
    KbConstraints constraints =
        KbConstraints.profile(
                Objects.requireNonNullElse(profile, files.isEmpty() ? "rdfs" : "shacl"))
            .withShapes(ShapeSet.read(files));
    if (severity == null) {
      return constraints;
    }
    if (files.isEmpty() && !constraints.lacksShapes()) {
      throw new InputException(
          "--severity ranks the results of shapes, so it needs --shapes or --profile shacl");
    }
    return constraints.withSeverity(severity);
  }

  /** Fails if one of some files that are to be edited is a file of shapes. */
  void keepApartFrom(List<Path> edited) {
    for (Path file : edited) {
      if (files.stream().anyMatch(shapes -> isSame(shapes, file))) {
        throw new InputException(
            "--in-place would edit %s, the file of --shapes; if it holds both data and shapes, use --profile shacl without --shapes"
                .formatted(file));
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // Reading the file will say what is wrong with it.
      return false;
    }
  }
}
