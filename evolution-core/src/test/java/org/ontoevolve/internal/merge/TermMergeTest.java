package org.ontoevolve.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.merge.MergeCase.obo;
import static org.ontoevolve.internal.merge.MergeCase.trig;

import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.idrange.IdLedger;
import org.ontoevolve.internal.idrange.MintingPolicy;
import org.ontoevolve.internal.merge.ConflictKind.DifferentValues;
import org.ontoevolve.internal.merge.ConflictKind.IdentifierCollision;
import org.ontoevolve.internal.merge.ConflictKind.RetiredTermUsed;
import org.ontoevolve.internal.merge.ConflictKind.Retirement;

/** Terms that both sides mint, and terms that one side retires. */
class TermMergeTest {
  private static final MergeChoices RESOLVING = MergeChoices.NONE.resolving();
  private static final String ROOT = "T:1 | name: root | T:2 | name: y | is_a: T:1 |";
  private static final String LEAF =
      ROOT + "T:9 | name: leaf | def: \"A flat organ.\" [] | is_a: T:1 |";
  private static final String HAIR =
      ROOT
          + "T:9 | name: root hair | def: \"A thin cell.\" [] | is_a: T:2 | T:10 | name: child | is_a: T:9 |";
  private static final String X = "T:3 | name: x | is_a: T:1 |";
  private static final String OBSOLETE =
      "T:3 | name: obsolete x | is_obsolete: true | replaced_by: T:2 |";

  @Test
  void aCollisionIsOneConflictAndNoReferenceCrossesOver() {
    MergeCase merge = obo(ROOT, LEAF, HAIR);
    MergeConflict conflict =
        merge.conflicts(IdentifierCollision.class, LEAF + "T:10 | name: child", HAIR);
    assertThat(conflict.kind()).isEqualTo(new IdentifierCollision("leaf", "root hair"));
    merge.resolvesTo(LEAF + HAIR.substring(ROOT.length()).replace("T:9", "T:11"));
  }

  @Test
  void neitherAPreferenceNorResolvingWithoutRenumberingSettlesACollision() {
    MergeChoices choices = RESOLVING.renumbering(null).preferring(MergeSide.THEIRS);
    assertThat(obo(ROOT, LEAF, HAIR).merge(choices).openConflicts()).hasSize(1);
    obo(ROOT, LEAF, HAIR).gives(choices, LEAF + "T:10 | name: child");
  }

  @Test
  void everyKindOfReferenceFollowsARenumberedTerm() {
    String uses =
        "T:9 | name: hair | T:5 | name: old | is_obsolete: true | replaced_by: T:9 | consider: T:9 | xref: T:9"
            + "| comment: Use T:9, not OT:9 or T:9a. | T:6 | intersection_of: T:1 | intersection_of: R:1 T:9"
            + "| relationship: R:1 T:9 {source=\"T:9\"}";
    obo(ROOT, LEAF, ROOT + uses).resolvesTo(LEAF + uses.replaceAll("\\bT:9\\b", "T:10"));
  }

  @Test
  void aNewIdentifierComesFromTheRangeAndIsFreeEverywhere() {
    Node imported = NodeFactory.createURI(MergeVocabulary.OBO + "T_4");
    List<Quad> imports =
        List.of(Quad.create(Quad.defaultGraphIRI, imported, OwlTerms.TYPE, OwlTerms.THING));
    MergeCase merge = obo(ROOT + X, LEAF + "T:5 | name: five", HAIR + X);
    Function<String, MergeChoices> from =
        range ->
            new MergeChoices(
                true,
                null,
                MergeSide.THEIRS,
                new MintingPolicy(range, null, null, null, IdLedger.NONE),
                imports);
    assertThat(merge.merge(from.apply("1-8")).renumberings())
        .extracting(it -> it.to().getURI())
        .containsExactly(MergeVocabulary.OBO + "T_6");
    assertThatThrownBy(() -> merge.merge(from.apply("1-5"))).hasMessageContaining("is full");
  }

  @Test
  void anAlternativeIdCollidesWithAnotherTermButNotWithItsOwn() {
    obo(ROOT, LEAF, ROOT + "alt_id: T:9")
        .resolvesTo(ROOT + "alt_id: T:10 |" + LEAF.substring(ROOT.length()));
    String merged = ROOT + "alt_id: T:9 | synonym: \"leaf\" EXACT []";
    assertThat(obo(ROOT, LEAF, merged).merge(MergeChoices.NONE).conflicts())
        .singleElement()
        .matches(
            it -> it.kind() instanceof RetiredTermUsed used && used.how() == Retirement.MERGED);
  }

  @Test
  void aTermThatBothAddedIsNoCollisionThoughOneWentOnToEditIt() {
    obo(ROOT, LEAF, LEAF + "is_a: T:2 | comment: more")
        .mergesTo(LEAF + "is_a: T:2 | comment: more");
    String renamed = LEAF.replace("leaf", "phyllome");
    obo(ROOT, LEAF, renamed).conflicts(DifferentValues.class, LEAF, renamed);
  }

  @Test
  void aStockDefinitionDoesNotMakeTwoTermsOne() {
    String model = "| def: \"An instrument model.\" [] |";
    String base = ROOT + model;
    obo(base, base + "T:9 | name: a" + model, base + "T:9 | name: b" + model)
        .resolvesTo(base + "T:9 | name: a" + model + "T:10 | name: b" + model);
  }

  @Test
  void aNameCollidesOnlyIfMoreThanTheLabelsDiffer() {
    String river = ":Bank rdfs:label 'river bank'; rdfs:subClassOf :Land .";
    trig("", river, river.replace("river bank", "shore"))
        .conflicts(DifferentValues.class, river, river.replace("river bank", "shore"));
    String money = ":Bank rdfs:label 'savings bank'; rdfs:subClassOf :Firm .";
    trig("", river, money).resolvesTo(river + money.replace(":Bank", ":SavingsBank"));
  }

  @Test
  void numberedRecordsWithoutLabelsCollideIfTheirValuesDiffer() {
    String ours = ":order7 a :Order; :buyer :ann; :total 5 .";
    String theirs = ":order7 a :Order; :buyer :bob; :total 8 .";
    trig("", ours, theirs).resolvesTo(ours + theirs.replace("7", "8"));
  }

  @Test
  void aNewChildOfAReplacedTermGoesUnderTheReplacement() {
    String all = "T:5 | is_obsolete: true | replaced_by: T:1 |" + ROOT;
    String child = "T:8 | name: k | is_a: T:1";
    String moved = all + X + child.replace("T:1", "T:3");
    MergeCase merge = obo(all + X + child, all + OBSOLETE + child, moved);
    assertThat(merge.conflicts(RetiredTermUsed.class, all + OBSOLETE + child, moved).kind())
        .matches(it -> it instanceof RetiredTermUsed used && used.how() == Retirement.OBSOLETED);
    merge.resolvesTo(all + OBSOLETE + child.replace("T:1", "T:2"));
  }

  @Test
  void redirectionMakesNoEdgeFromATermToItselfAndNoneTwice() {
    String part = "T:8 | relationship: R:1 T:2 |";
    obo(
            ROOT + X + part,
            ROOT + "alt_id: T:3 |" + part,
            ROOT + "is_a: T:3 | relationship: R:1 T:3 |" + X + part + "relationship: R:1 T:3")
        .resolvesTo(ROOT + "alt_id: T:3 |" + part);
  }

  @Test
  void anEditOfAnObsoleteTermStaysOpenWhileItsNewReferencesAreRedirected() {
    MergeCase merge = obo(ROOT + X, ROOT + OBSOLETE, ROOT + X + "comment: c | T:8 | is_a: T:3");
    assertThat(merge.merge(RESOLVING).conflicts())
        .extracting(MergeConflict::settlement)
        .containsExactly(MergeConflict.Settlement.REDIRECTED, MergeConflict.Settlement.OPEN);
  }

  @Test
  void redirectionFollowsAChainAcrossTheSidesButNoCircle() {
    String y = "T:1 | name: root | T:2 | name: obsolete y | is_obsolete: true | replaced_by: ";
    obo(ROOT + X, ROOT + OBSOLETE, y + "T:1 |" + X + "T:8 | is_a: T:3")
        .resolvesTo(y + "T:1 |" + OBSOLETE.replace("T:2", "T:1") + "T:8 | is_a: T:1");
    assertThat(obo(ROOT + X, ROOT + OBSOLETE, y + "T:3 |" + X).merge(RESOLVING).openConflicts())
        .hasSize(2);
  }

  @Test
  void aDeletedTermThatTheOtherEditsIsOneConflict() {
    String edited = ROOT + "T:3 | name: other | is_a: T:2";
    MergeConflict conflict =
        obo(ROOT + X, ROOT, edited).conflicts(RetiredTermUsed.class, ROOT, edited);
    assertThat(conflict.kind())
        .isEqualTo(new RetiredTermUsed(MergeSide.OURS, Retirement.DELETED, null, true, false));
    trig(
            ":a a owl:Class . :b rdfs:subClassOf :c .",
            ":b rdfs:subClassOf :c .",
            ":a a owl:Class . :b rdfs:subClassOf :a, :c .")
        .conflicts(
            RetiredTermUsed.class,
            ":b rdfs:subClassOf :c .",
            ":a a owl:Class . :b rdfs:subClassOf :a, :c .");
  }

  @Test
  void editsAndReferencesFollowATermToItsNewIdentifier() {
    String edited = ROOT + "T:3 | name: x | is_a: T:2 | comment: c | T:8 | is_a: T:3";
    obo(ROOT + X, ROOT + X.replace("T:3", "T:7"), edited).resolvesTo(edited.replace("T:3", "T:7"));
  }

  @Test
  void twoNewIdentifiersForOneTermAreAConflict() {
    String ours = ROOT + X.replace("T:3", "T:7");
    String theirs = ROOT + X.replace("T:3", "T:8");
    obo(ROOT + X, ours, theirs).conflicts(RetiredTermUsed.class, ours, theirs);
  }

  @Test
  void obsoletingOrDeletingTheSameTermIsNoConflict() {
    obo(ROOT + X, ROOT + OBSOLETE, ROOT + OBSOLETE + "comment: why")
        .mergesTo(ROOT + OBSOLETE + "comment: why");
    obo(ROOT + X, ROOT, ROOT + "T:3 | name: x").mergesTo(ROOT);
  }

  @Test
  void droppingTheLastUseOfABorrowedTermDeletesNoTerm() {
    String use = "relationship: R:1 U:1 | synonym: \"s\" NARROW [] |";
    obo(ROOT + use + X, ROOT + X, ROOT + use + X + use).mergesTo(ROOT + X + use);
  }

  @Test
  void editsFollowAChainOfRenumberedTerms() {
    String mine = "T:6 | name: mauve | is_a: T:1 | T:7 | name: pale mauve | is_a: T:6 |";
    String rebased =
        "T:6 | name: teal | is_a: T:1 | T:7 | name: pale teal | is_a: T:6 |"
            + mine.replace("T:7", "T:9").replace("T:6", "T:8");
    obo(ROOT + mine, ROOT + rebased, ROOT + mine + "comment: c | T:20 | is_a: T:6")
        .mergesTo(ROOT + rebased + "comment: c | T:20 | is_a: T:8");
    String shifted = "T:6 | name: teal |" + mine.replace("T:7", "T:8").replace("T:6", "T:7");
    obo(ROOT + mine, ROOT + shifted, ROOT + mine + "comment: c | T:20 | is_a: T:6")
        .mergesTo(ROOT + shifted + "comment: c | T:20 | is_a: T:7");
  }

  @Test
  void editsFollowATermToAnIdentifierThatTheirSideHasUsedOnceThatIsRenumbered() {
    String rebased = ROOT + "T:6 | name: teal | T:7 | name: mauve |";
    MergeCase merge =
        obo(
            ROOT + "T:6 | name: mauve",
            rebased,
            ROOT + "T:6 | name: mauve | comment: c | T:7 | name: pale | is_a: T:6");
    assertThat(merge.merge(MergeChoices.NONE.preferring(MergeSide.THEIRS)).openConflicts())
        .hasSize(2)
        .allMatch(it -> it.kind().needsRenumbering());
    merge.resolvesTo(rebased + "comment: c | T:8 | name: pale | is_a: T:7");
  }

  @Test
  void anEditOfATermWhoseIdentifierAnotherHasTakenIsAConflict() {
    String teal = ROOT + "T:3 | name: teal | is_a: T:2";
    String edited = ROOT + X + "comment: c";
    obo(ROOT + X, teal, edited).conflicts(ConflictKind.IdentifierReused.class, teal, edited);
  }

  @Test
  void editsFollowNeitherASplitNorANewLabel() {
    String split = ROOT + "T:3 | name: small x | is_a: T:4 |" + X.replace("T:3", "T:4");
    assertThat(obo(ROOT + X, split, ROOT + X + "comment: c").merge(RESOLVING).openConflicts())
        .singleElement()
        .matches(it -> it.kind() instanceof ConflictKind.IdentifierReused);
    String renamed = ROOT + X.replace("name: x", "name: teal");
    obo(ROOT + X, renamed, ROOT + X + "comment: c").mergesTo(renamed + "comment: c");
    String moved = ROOT + "T:3 | name: small x | is_a: T:2 |";
    obo(ROOT + X, moved, ROOT + X + "comment: c").mergesTo(moved + "comment: c");
  }
}
