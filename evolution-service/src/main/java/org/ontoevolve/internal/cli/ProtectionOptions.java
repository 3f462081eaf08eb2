package org.ontoevolve.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.operation.OperationSettings;
import picocli.CommandLine.Option;

/** The options {@code --protect} and {@code --allow}. */
final class ProtectionOptions {
  @Option(
      names = "--protect",
      paramLabel = "WHAT",
      description =
          "Keep side-effects away from a term (ex:Whale), a namespace (bfo:), triples ('ex:willow a"
              + " *'), or all that an RDF file describes. It may be repeated.")
  private List<String> protections = new ArrayList<>();

  @Option(
      names = "--allow",
      paramLabel = "LOCK",
      description =
          "Under el, obo, skos and shacl, permit locked side-effects: axioms (delete a logical definition, a"
              + " disjointness or the like), terms, unlink, invent, untarget, or all. Put commas between several.")
  private List<String> allowed = new ArrayList<>();

  OperationSettings applyTo(OperationSettings given) {
    OperationSettings options = given.withAllowed(allowed);
    for (String what : protections) {
      options = isFile(what) ? options.withProtected(Path.of(what)) : options.withProtected(what);
    }
    return options;
  }

  /** A term, a namespace and a triple all have a colon, and a file's name seldom has. */
  private static boolean isFile(String what) {
    return new File(what).isFile() || what.matches("[^:\\s]+\\.\\w+");
  }
}
