package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.text.BundledResources;

/**
 * The rules and constraints in force: a profile, and the user's own after it.
 *
 * @param transitions the constraints that compare a version with the one before
 * @param warnings what could not be compiled, and remarks on the files
 * @param readsAxioms whether a knowledge base adds its own OWL axioms to these
 * @param origin the set that was fitted to a knowledge base to give this one, if any
 * @param judgesStatements whether the set is that of a statement profile
 * @param statementDeds what the {@code .ded} files of such a set hold, in place of {@code deds}
 */
public record DedSet(
    List<Ded> deds,
    List<TransitionConstraint> transitions,
    List<String> warnings,
    boolean readsAxioms,
    @Nullable DedSet origin,
    boolean judgesStatements,
    List<StatementDed> statementDeds) {
  /** No rule and no constraint. */
  public static final DedSet NONE = new DedSet(List.of());

  /** The empty set of a statement profile. Files that are added may use the whole language. */
  public static final DedSet STATEMENTS =
      new DedSet(List.of(), List.of(), List.of(), false, null, true, List.of());

  /** What stands between a file's name and a part of it that could not be compiled. */
  public static final String NOT_ENFORCED = ": not enforced: ";

  public DedSet {
    deds = List.copyOf(deds);
    transitions = List.copyOf(transitions);
    warnings = List.copyOf(warnings);
    statementDeds = List.copyOf(statementDeds);
  }

  /** A set of a fact profile. */
  public DedSet(
      List<Ded> deds,
      List<TransitionConstraint> transitions,
      List<String> warnings,
      boolean readsAxioms,
      @Nullable DedSet origin) {
    this(deds, transitions, warnings, readsAxioms, origin, false, List.of());
  }

  public DedSet(List<Ded> deds) {
    this(deds, List.of(), List.of(), false, null);
  }

  /** A built-in profile, by its name in any letter case. It may end in ",ontoclean". */
  public static DedSet profile(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "rdfs" -> NONE.withResource("rdfs.ded");
      case "owl" -> new DedSet(profile("rdfs").deds(), List.of(), List.of(), true, null);
      case "strict" -> profile("rdfs").withResource("strict.ded");
      case "ontoclean", "rdfs,ontoclean" -> profile("rdfs").withResource("ontoclean.ded");
      case "owl,ontoclean" -> profile("owl").withResource("ontoclean.ded");
      case "strict,ontoclean" -> profile("strict").withResource("ontoclean.ded");
      default ->
          throw new InputException(
              "there is no profile '"
                  + name
                  + "'; choose rdfs, owl or strict, each also with ',ontoclean' after it");
    };
  }

  /** What the profile {@code obo} adds to {@code el}. */
  public static DedSet obo() {
    return STATEMENTS.withResource("obo.ded");
  }

  /** The profile {@code skos}. */
  public static DedSet skos() {
    return STATEMENTS.withResource("skos.ded");
  }

  /** These dependencies, with other ones on statements. */
  public DedSet withStatementDeds(List<StatementDed> others) {
    return new DedSet(deds, transitions, warnings, readsAxioms, origin, judgesStatements, others);
  }

  /** The file that a profile adds, by its name in any letter case, for users to read and copy. */
  public static String profileText(String name) {
    String file = name.toLowerCase(Locale.ROOT);
    if (!Set.of("obo", "skos", "rdfs", "strict", "ontoclean").contains(file)) {
      throw new InputException(
          "'"
              + name
              + "' is no profile with a file of constraints; choose obo, skos, rdfs, strict or ontoclean");
    }
    return BundledResources.text(DedSet.class, file + ".ded");
  }

  /** These dependencies, and those of a file's text. */
  public DedSet with(String text, String source) {
    return DedParser.parse(text, source, this);
  }

  /** These dependencies and warnings, and more. */
  public DedSet with(List<Ded> more, List<String> moreWarnings) {
    return new DedSet(
        Stream.concat(deds.stream(), more.stream()).toList(),
        transitions,
        Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
        readsAxioms,
        null,
        judgesStatements,
        statementDeds);
  }

  /** The warnings that name a part which was left out. An empty file leaves nothing out. */
  public List<String> unenforced() {
    return warnings.stream().filter(text -> text.contains(NOT_ENFORCED)).distinct().toList();
  }

  /** The set as the user gave it, without what a knowledge base has added or taken away. */
  public DedSet given() {
    return origin == null ? this : origin;
  }

  /** The tests of annotations in the set as it was given. */
  public List<ValueTest.Annotated> annotationTests() {
    List<ValueTest.Annotated> tests = new ArrayList<>();
    for (Ded ded : given().deds) {
      for (TermGuard guard : ded.body().guards()) {
        if (guard instanceof TermGuard.Value value
            && value.test() instanceof ValueTest.Annotated test) {
          tests.add(test);
        }
      }
    }
    return tests;
  }

  /** The names in order. Dependencies that come from one formula share its name. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    deds.forEach(ded -> names.add(ded.name()));
    statementDeds.forEach(ded -> names.add(ded.name()));
    transitions.forEach(transition -> names.add(transition.name()));
    return names;
  }

  private DedSet withResource(String file) {
    return with(BundledResources.text(DedSet.class, file), file);
  }
}
