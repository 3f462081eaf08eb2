package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.imports.CatalogChoice;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.shacl.ConstraintFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The knowledge base that a command works on, and its constraints. */
final class InputOptions {
  @Parameters(
      paramLabel = "KB",
      description =
          "Files that are read as one knowledge base: Turtle, RDF/XML, N-Triples, N-Quads, TriG,"
              + " JSON-LD or OBO, gzipped or not.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "rdfs|owl|strict|el|obo|skos|shacl|auto",
      description =
          "rdfs (default): hierarchies have no cycles. owl: also the OWL axioms in the files."
              + " strict: also one domain and one range for"
              + " each property, and no term of two kinds. With ,ontoclean after it: also OntoClean's rules."
              + " el: what the reasoner ELK finds. obo: also the checks of an OBO ontology. skos: the integrity conditions of a thesaurus."
              + " shacl (default with --shapes): only shapes, by default those in the files. auto: by the content.")
  private @Nullable String profile;

  @Mixin private ShapesOptions shapes = new ShapesOptions();

  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Your own rules and constraints, as .ded files or as shapes over the implied facts.")
  private List<Path> constraintFiles = new ArrayList<>();

  @Option(
      names = "--catalog",
      paramLabel = "FILE|auto|none",
      description =
          "Read the imports, read-only, from the files that an XML catalog names. auto: the"
              + " catalog-v001.xml beside the file, and the default under el, obo, skos and shacl."
              + " none (otherwise the default): read no import.")
  private @Nullable String catalog;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Mixin private ContextOption contexts = new ContextOption();

  /** The knowledge base's files. They may have been taken for more values of an option. */
  List<Path> files() {
    if (files.isEmpty()) {
      while (constraintFiles.size() > 1
          && !holdsConstraints(constraintFiles.get(constraintFiles.size() - 1))) {
        files.add(0, constraintFiles.remove(constraintFiles.size() - 1));
      }
    }
    if (files.isEmpty()) {
      files.addAll(shapes.giveBackData());
    }
    if (files.isEmpty()) {
      throw new InputException("name at least one file of the knowledge base; see --help");
    }
    for (Path file : files) {
      if (file.toString().matches("a|\\w*:\\w+") && !Files.exists(file)) {
        throw new InputException(
            file.toString(), 0, "no such file; put a triple in quotes, as in --add 'ex:A a ex:B'");
      }
    }
    return files;
  }

  /** Fails if editing the files in place would edit the shapes too. */
  void checkEditable() {
    shapes.keepApartFrom(files());
  }

  List<Path> constraintFiles() {
    return constraintFiles;
  }

  LoadedKb read(PrintWriter err) {
    LoadedKb kb = readForValidation(err);
    kb.kb().warnings().stream().distinct().forEach(warning -> err.println("warning: " + warning));
    return kb;
  }

  /** Does not warn of what is not enforced, since a validation tells its reader so. */
  LoadedKb readForValidation(PrintWriter err) {
    List<Path> rdf = files();
    KbConstraints constraints = constraints();
    CatalogChoice choice = catalog == null ? null : CatalogChoice.parse(catalog);
    LoadedKb kb =
        ProgressDisplay.during(
            "Reading and indexing",
            err,
            () -> LoadedKb.read(rdf, constraints, contexts.files(), choice));
    // Under a statement profile the report itself tells the pick.
    kb.profileChoice()
        .filter(picked -> kb.statements().isEmpty())
        .ifPresent(picked -> err.println("note: " + picked.sentence()));
    OptionTargets.keepApart(command, kb.imports().files(), "an import, which is read-only");
    kb.warnings().stream()
        .filter(warning -> !kb.kb().warnings().contains(warning))
        .forEach(warning -> err.println("warning: " + warning));
    return kb;
  }

  private KbConstraints constraints() {
    KbConstraints constraints = shapes.constraints(profile);
    for (Path file : constraintFiles) {
      constraints = constraints.with(file);
    }
    return constraints;
  }

  /** The very last file is data even if it has shapes too, since there must be some data. */
  private boolean holdsConstraints(Path file) {
    return FormatSniffer.isDedName(file.toString())
        || (!files.isEmpty() && ConstraintFiles.holdsShapes(file));
  }
}
