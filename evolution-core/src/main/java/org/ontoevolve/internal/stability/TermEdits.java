package org.ontoevolve.internal.stability;

/** Sorts the statements in which two versions differ by term, for the terms that both use. */
final class TermEdits {
  private static final Set<Node> LABELS = Set.of(BuiltInTerms.rdfs("label"), SkosTerms.PREF_LABEL);
  private static final Set<Node> DEFINITIONS =
      Set.of(
          NodeFactory.createURI("http://purl.obolibrary.org/obo/IAO_0000115"),
          SkosTerms.DEFINITION);

  private final SchemaVersion before;
  private final SchemaVersion after;
  private final Map<Long, TermEdit> edits = new LinkedHashMap<>();

  private TermEdits(SchemaVersion before, SchemaVersion after) {
    this.before = before;
    this.after = after;
  }

  static Collection<TermEdit> between(SchemaVersion before, SchemaVersion after) {
    TermEdits found = new TermEdits(before, after);
    StatementChanges changes = StatementChanges.between(before.document(), after.document());
    changes.deleted().values().forEach(statement -> found.take(statement, false));
    changes.added().values().forEach(statement -> found.take(statement, true));
    for (StatementChanges.Reannotation change : changes.reannotated().values()) {
      found.takeRemarks(change.before(), change.after(), false);
      found.takeRemarks(change.after(), change.before(), true);
    }
    return found.edits.values();
  }

  private void take(KeyedStatement keyed, boolean added) {
    OwlStatement statement = keyed.statement();
    Triple main = statement.main();
    Node term = owner(statement).orElse(null);
    if (term == null) {
      return;
    }
    if (SchemaVersion.isEdge(main)) {
      // The other version may have the same edge from its other end, or in another graph.
      Node parent = SchemaVersion.parent(main);
      if (!(added ? before : after).parents(term).contains(parent)) {
        long key = hash(term + " below " + parent);
        add(new TermEdit(term, TermEvent.MOVED, added, key, "", parent, statement.axiom(), null));
      }
      return;
    }
    Node value = main.getObject();
    String slot = main.getPredicate() + "@" + (value.isLiteral() ? value.getLiteralLanguage() : "");
    TermEvent event = event(term, statement, added ? after : before);
    long key = hash(keyed.key().text());
    add(new TermEdit(term, event, added, key, slot, value, statement.axiom(), null));
  }

  private void takeRemarks(KeyedStatement one, KeyedStatement other, boolean added) {
    Node term = owner(one.statement()).orElse(null);
    if (term == null) {
      return;
    }
    OwlAxiom axiom = one.statement().axiom();
    Map<String, OwlStatement.AxiomAnnotation> remarks = one.annotations();
    remarks.keySet().removeAll(other.annotations().keySet());
    remarks.forEach(
        (text, remark) -> {
          String slot = one.key().text() + " " + remark.property();
          long key = hash(slot + " " + text);
          add(
              new TermEdit(
                  term, TermEvent.ANNOTATED, added, key, slot, remark.value(), axiom, remark));
        });
  }

  private void add(TermEdit edit) {
    edits.putIfAbsent(edit.key(), edit);
  }

  /** An axiom without a named subject goes to the first class that it mentions. */
  private Optional<Node> owner(OwlStatement statement) {
    Node subject = SkosTerms.owner(statement.main());
    Stream<Node> candidates =
        subject.isBlank() && isLogical(statement, after)
            ? statement.triples().stream()
                .map(Triple::getObject)
                .sorted(Comparator.comparing(after::isProperty))
            : Stream.of(subject);
    return candidates.filter(term -> before.uses(term) && after.uses(term)).findFirst();
  }

  private TermEvent event(Node term, OwlStatement statement, SchemaVersion version) {
    Triple main = statement.main();
    if (LABELS.contains(main.getPredicate()) && main.getObject().isLiteral()) {
      String old = before.label(term);
      String now = after.label(term);
      return old != null
              && now != null
              && !old.equals(now)
              && main.getObject().getLiteralLexicalForm().equals(version.label(term))
          ? TermEvent.RENAMED
          : TermEvent.ANNOTATED;
    }
    return DEFINITIONS.contains(main.getPredicate()) || isLogical(statement, version)
        ? TermEvent.REDEFINED
        : TermEvent.ANNOTATED;
  }

  /** A concept is an individual to OWL, which reads even its notes as assertions. */
  private static boolean isLogical(OwlStatement statement, SchemaVersion version) {
    OwlAxiom axiom = statement.axiom();
    return !(axiom instanceof OwlAxiom.PropertyAssertion
            || axiom instanceof OwlAxiom.ClassAssertion
            || axiom instanceof OwlAxiom.NegativeAssertion
            || (axiom instanceof OwlAxiom.SubClassOf
                && statement.main().getObject().equals(BuiltInTerms.THING)))
        && new EntityKinds(version.triples()).isLogical(axiom);
  }

  private static long hash(String text) {
    UUID digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
  }
}
