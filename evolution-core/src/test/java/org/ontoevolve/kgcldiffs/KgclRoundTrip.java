package org.ontoevolve.kgcldiffs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.report.diff.KgclDiffText;
import org.ontoevolve.testing.OwlApiJudge;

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
    // The OWL API cuts a name at an unescaped "!", as some of PSI-MS's patterns have one.
    if (name.endsWith(".ttl") || (obo && Files.readString(after).contains("(?!"))) {
      expected = folder.resolve(obo ? "expected.obo" : "expected.rdf");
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
