package org.ontoevolve.kgcldiffs;

import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ChangeScript;
import java.util.stream.Collectors;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.diff.DocumentDiff;
import java.nio.file.Files;
import java.util.function.Function;
import java.io.IOException;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.report.diff.KgclDiffText;
import java.util.List;
import org.ontoevolve.internal.operation.LoadedKb;
import java.util.Map;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.testing.OwlApiJudge;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import java.util.TreeSet;

/** A change that was written for two files, applied afresh and judged by the OWL API. */
record KgclRoundTrip(Path before, Path after, KgclDiff diff) {
  static KgclRoundTrip of(Path before, Path after) {
    DocumentDiff files = DiffOutcome.between(before, after, Map.of()).diff();
    return new KgclRoundTrip(before, after, KgclDiff.of(files.before(), files.after()));
  }

  String text() {
    return KgclDiffText.of(diff, "old", "new", "change.kgcl");
  }

  /** Applies the text with the options that its head names. */
  ChangeOutcome evolve() {
    List<String> options = List.of(diff.options().split(" "));
    OperationSettings settings = OperationSettings.defaults();
    if (options.contains("--keep-violations")) {
      settings = settings.withViolations(OperationSettings.Violations.KEEP);
    }
    if (options.contains("drop")) {
      settings = settings.withImplied(OperationSettings.Implied.DROP);
    }
    return evolve(options.get(1), settings);
  }

  ChangeOutcome evolve(String profile, OperationSettings settings) {
    LoadedKb kb = LoadedKb.read(List.of(before), KbConstraints.profile(profile), Map.of());
    return ChangeOperation.evolve(kb, ChangeScript.empty().withKgcl(text()), settings);
  }

  /** The axioms that the OWL API finds in just one of a result and the later file. */
  Set<String> misses(ChangeOutcome outcome, Path folder) throws IOException {
    String name = after.getFileName().toString();
    boolean functional = name.endsWith(".owl");
    boolean obo = name.endsWith(".obo");
    Path result = folder.resolve(functional ? "out.ofn" : obo ? "out.obo" : "out.rdf");
    OutcomeFiles.write(outcome, result, null);
    Path expected = after;
    if (name.endsWith(".ttl")) {
      expected = folder.resolve("expected.rdf");
      OutputTarget.ontology(expected).with(diff.rest().after()).write();
    }
    Function<String, Set<String>> judge =
        functional
            ? OwlApiJudge::readFunctionalSyntax
            : obo ? OwlApiJudge::readObo : OwlApiJudge::readRdfXml;
    Set<String> got = judge.apply(Files.readString(result));
    Set<String> wanted = judge.apply(Files.readString(expected));
    return Stream.concat(
            got.stream().filter(it -> !wanted.contains(it)).map(it -> "surplus " + it),
            wanted.stream().filter(it -> !got.contains(it)).map(it -> "missing " + it))
        .filter(it -> !it.contains("OntologyID(Anonymous"))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
