package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.ded.TermTest;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Makes the witnesses of {@code exists new}. A placeholder's name comes from its constraint and the
 * terms that it is needed for, so the same need always gives the same name.
 */
public final class PlaceholderFactory {
  private static final String NAMESPACE = "urn:ontoevolve:placeholder:";

  /** Placeholders can need placeholders without end, so one change stops at this many links. */
  private static final int MAX_CHAIN = 3;

  private final TermDictionary terms;
  private final Int2IntOpenHashMap chainLengths = new Int2IntOpenHashMap();

  public PlaceholderFactory(TermDictionary terms) {
    this.terms = terms;
  }

  public static boolean isPlaceholder(Node term) {
    return term.isURI()
        ? term.getURI().startsWith(NAMESPACE)
        : term.isLiteral() && term.getLiteralLexicalForm().startsWith(NAMESPACE);
  }

  /** Whether a placeholder's name is a well-formed literal of the datatype. */
  public static boolean fits(String datatype) {
    return TypeMapper.getInstance().getSafeTypeByName(datatype).isValid(NAMESPACE + "0");
  }

  public static boolean standsIn(Triple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
        .anyMatch(PlaceholderFactory::isPlaceholder);
  }

  /** The instance's binding with a placeholder for each existential variable of the option. */
  public Optional<int[]> bind(DedInstance instance, HeadOption option) {
    int[] binding = instance.binding().clone();
    // Shapes that need the same value share its placeholder, however many others they count.
    boolean shape = instance.ded().source() != null;
    StringBuilder need = new StringBuilder(shape ? "" : instance.ded().name());
    int chain = 1;
    for (int slot = 0; slot < binding.length; slot++) {
      if (binding[slot] != ConjunctionMatcher.UNBOUND
          && (shape ? option.conjunction().binds(slot) : option.conjunction().mentions(slot))) {
        need.append('\n').append(terms.node(binding[slot]));
        chain = Math.max(chain, chainLengths.get(binding[slot]) + 1);
      }
    }
    if (chain > MAX_CHAIN) {
      return Optional.empty();
    }
    for (int slot : option.existentials()) {
      String seed =
          need
              + "\n"
              + (shape
                  ? (option.atoms().get(0).first() == slot ? "subject" : "object")
                  : String.valueOf(slot));
      binding[slot] =
          unused(seed, datatype(option.datatype(), option.conjunction().guards(), slot), binding);
      chainLengths.put(binding[slot], chain);
    }
    return Optional.of(binding);
  }

  /** The first placeholder of a series that the binding lacks. */
  private int unused(String seed, String datatype, int[] binding) {
    int term = terms.intern(node(seed, datatype));
    return Arrays.stream(binding).anyMatch(other -> other == term)
        ? unused(seed + "'", datatype, binding)
        : term;
  }

  /** The placeholder for a need, as a literal if the guards ask that of its slot. */
  public static Node placeholder(String need, List<TermGuard> guards, int slot) {
    return node(need, datatype("", guards, slot));
  }

  private static Node node(String seed, String datatype) {
    byte[] bytes = seed.getBytes(StandardCharsets.UTF_8);
    String name =
        NAMESPACE + UUID.nameUUIDFromBytes(bytes).toString().replace("-", "").substring(20);
    if (datatype.isEmpty() || !fits(datatype)) {
      return NodeFactory.createURI(name);
    }
    return datatype.equals(BuiltInTerms.RDF + "langString")
        ? NodeFactory.createLiteralLang(name, "und")
        : NodeFactory.createLiteralDT(name, TypeMapper.getInstance().getSafeTypeByName(datatype));
  }

  /** The datatype that a witness must have, or the empty string if an IRI will do. */
  private static String datatype(String usual, List<TermGuard> guards, int slot) {
    String datatype = usual;
    for (TermGuard guard : guards) {
      if (guard instanceof TermGuard.Value value
          && value.slot() == slot
          && value.expected()
          && value.test() instanceof ValueTest.WellTyped typed) {
        return typed.datatype();
      }
      if (guard instanceof TermGuard.Check check && check.slot() == slot && check.expected()) {
        if (check.test() == TermTest.DATATYPE) {
          return check.parameter();
        }
        datatype = check.test() == TermTest.LITERAL ? BuiltInTerms.XSD + "string" : datatype;
      }
    }
    return datatype;
  }
}
