package org.ontoevolve.internal.operation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.shacl.ConstraintFiles;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.shapes.ShapeSeverity;

/** The rules and constraints that a knowledge base keeps: a profile, and any of one's own. */
public final class KbConstraints {
  private static final String AUTO = "auto";

  private final String profile;
  private final DedSet deds;

  /** Under {@code auto}, the own constraints, which wait for the profile to say how they read. */
  private final List<UnaryOperator<DedSet>> waiting;

  private final ShapeSet shapes;
  private final @Nullable ShapeSeverity severity;

  private KbConstraints(
      String profile,
      DedSet deds,
      List<UnaryOperator<DedSet>> waiting,
      ShapeSet shapes,
      @Nullable ShapeSeverity severity) {
    this.shapes = shapes;
    this.severity = severity;
    this.profile = profile;
    this.deds = deds;
    this.waiting = waiting;
  }

  /**
   * A built-in profile, by its name in any letter case. {@code rdfs}, {@code strict} and {@code
   * owl} judge facts, and with {@code ,ontoclean} after the name also keep OntoClean's rules.
   * {@code el}, {@code obo}, {@code skos} and {@code shacl} judge statements. {@code auto} stands
   * for the one that suits the content.
   */
  public static KbConstraints profile(String name) {
    String profile = name.toLowerCase(Locale.ROOT);
    DedSet deds =
        switch (profile) {
          case AUTO -> DedSet.NONE;
          case "el", "shacl" -> DedSet.STATEMENTS;
          case "skos" -> DedSet.skos();
          case "obo" -> DedSet.obo();
          default -> factProfile(name);
        };
    return new KbConstraints(profile, deds, List.of(), ShapeSet.NONE, null);
  }

  private static DedSet factProfile(String name) {
    try {
      return DedSet.profile(name);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + ", or else el, obo, skos, shacl or auto");
    }
  }

  /** The profile's name, in lower case. */
  public String profile() {
    return profile;
  }

  /** These constraints, and those of a {@code .ded} file or of SHACL shapes in any RDF syntax. */
  public KbConstraints with(Path file) {
    // A pipe can be read only once, so its text is kept where it may be needed later.
    if (deds.judgesStatements() || (isAuto() && !Files.isRegularFile(file))) {
      return withText(TextFile.read(file), file.toString());
    }
    return adding(
        set ->
            set.judgesStatements()
                ? add(set, TextFile.read(file), file.toString())
                : ConstraintFiles.add(set, file));
  }

  /** These constraints, and those of a text in the {@code .ded} language or with SHACL shapes. */
  public KbConstraints withText(String text) {
    return withText(text, "constraints");
  }

  private KbConstraints withText(String text, String source) {
    return adding(set -> add(set, text, source));
  }

  private static DedSet add(DedSet set, String text, String source) {
    if (set.judgesStatements()
        && FormatSniffer.mentionsShacl(text)
        && !FormatSniffer.hasDedStatement(text)) {
      throw new InputException(
          source
              + " holds SHACL shapes, which the profiles el, obo, skos and shacl take with --shapes, not --constraints (over REST, to /shapes)");
    }
    return ConstraintFiles.add(set, text, source);
  }

  private KbConstraints adding(UnaryOperator<DedSet> own) {
    return isAuto()
        ? new KbConstraints(
            profile,
            deds,
            Stream.concat(waiting.stream(), Stream.of(own)).toList(),
            shapes,
            severity)
        : new KbConstraints(profile, own.apply(deds), List.of(), shapes, severity);
  }

  /**
   * These constraints, and standard SHACL validation by some more shapes.
   *
   * @throws InputException under a profile that judges facts
   */
  public KbConstraints withShapes(ShapeSet more) {
    if (more.isEmpty()) {
      return this;
    }
    if (!isAuto() && statementProfile().isEmpty()) {
      throw new InputException(
          "--shapes validates the written triples, so it does not go with the profile %s, which judges implied facts; choose shacl, skos, el, obo or auto, or give the shapes as --constraints"
              .formatted(profile));
    }
    return new KbConstraints(
        profile, deds, waiting, shapes.isEmpty() ? more : shapes.plus(more), severity);
  }

  /** These constraints, with the lowest severity that counts among the results of shapes. */
  public KbConstraints withSeverity(ShapeSeverity lowest) {
    return new KbConstraints(profile, deds, waiting, shapes, lowest);
  }

  /** Like {@link #withSeverity(ShapeSeverity)}, by its name in any letter case. */
  public KbConstraints withSeverity(String name) {
    return withSeverity(
        Arrays.stream(ShapeSeverity.values())
            .filter(each -> each.name().equalsIgnoreCase(name.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--severity takes info, warning or violation, not '" + name + "'")));
  }

  public ShapeSet shapes() {
    return shapes;
  }

  /** The lowest severity that a validation counts: unless one is set, any, as in the standard. */
  public ShapeSeverity validationSeverity() {
    return severity == null ? ShapeSeverity.INFO : severity;
  }

  /** The lowest severity that a change must avoid, and that a repair mends. */
  public ShapeSeverity changeSeverity() {
    return severity == null ? ShapeSeverity.VIOLATION : severity;
  }

  /** Whether the profile is {@code shacl}, and no shapes have been given for it. */
  public boolean lacksShapes() {
    return shapes.isEmpty() && profile.equals(StatementProfile.SHACL.keyword());
  }

  public boolean isAuto() {
    return profile.equals(AUTO);
  }

  /** These constraints, with the profile that {@code auto} picks for a document in its place. */
  public KbConstraints resolvedFor(Document document) {
    if (!isAuto()) {
      return this;
    }
    KbConstraints picked = profile(ProfileChoice.of(document).profile());
    if (!shapes.isEmpty() && picked.statementProfile().isEmpty()) {
      picked = profile(StatementProfile.SHACL.keyword());
    }
    KbConstraints resolved =
        new KbConstraints(picked.profile, picked.deds, List.of(), shapes, severity);
    for (UnaryOperator<DedSet> own : waiting) {
      resolved = resolved.adding(own);
    }
    return resolved;
  }

  /** The profile, if it is one that judges statements. */
  public Optional<StatementProfile> statementProfile() {
    return StatementProfile.named(profile);
  }

  DedSet deds() {
    return deds;
  }

  /**
   * What the index of the quads is built with. A statement profile needs only the kinds of the
   * terms from it, unless transitions ask for implied types and links. Data under shapes is mostly
   * links, so there the set tells the index to leave them out.
   */
  DedSet indexDeds() {
    if (!deds.judgesStatements()) {
      return deds;
    }
    List<Ded> rules =
        rdfsRules().deds().stream()
            .filter(rule -> !deds.transitions().isEmpty() || rule.body().atoms().size() == 1)
            .toList();
    boolean linkless =
        deds.transitions().isEmpty()
            && deds.statementDeds().isEmpty()
            && profile.equals(StatementProfile.SHACL.keyword());
    return new DedSet(rules, deds.transitions(), deds.warnings(), false, null, linkless, List.of());
  }

  static DedSet rdfsRules() {
    return new DedSet(DedSet.profile("rdfs").deds().stream().filter(Ded::rule).toList());
  }
}
