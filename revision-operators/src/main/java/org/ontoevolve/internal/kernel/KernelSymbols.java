package org.ontoevolve.internal.kernel;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.ontoevolve.internal.chase.ChaseAtom;
import org.ontoevolve.internal.chase.ChaseSignature;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.dlgp.DlgpTerm;

/** Numbers the predicates and terms. A name with two arities is two predicates. */
final class KernelSymbols {
  private record Signature(DlgpTerm name, int arity) {}

  /** The predicate that no fact or rule has. */
  static final int FALSE = ChaseSignature.TOP + 1;

  private final DlgpDocument kb;
  private final Map<Signature, Integer> predicates = new LinkedHashMap<>();
  private final Object2IntMap<DlgpTerm> numbers = new Object2IntOpenHashMap<>();
  private final List<DlgpTerm> terms = new ArrayList<>();
  private final BitSet nulls = new BitSet();
  private int predicateCount = FALSE + 1;

  KernelSymbols(DlgpDocument kb) {
    this.kb = kb;
    DlgpTerm top = kb.top();
    if (top != null) {
      predicates.put(new Signature(top, 1), ChaseSignature.TOP);
    }
  }

  /** The number of a constant, or of a fact's variable. */
  int number(DlgpTerm term) {
    int number = numbers.getOrDefault(term, terms.size());
    if (number == terms.size()) {
      numbers.put(term, number);
      terms.add(term);
      nulls.set(number, term.isVariable());
    }
    return number;
  }

  ChaseAtom formula(DlgpAtom atom, ToIntFunction<DlgpTerm> number) {
    int[] arguments = new int[atom.terms().size()];
    Arrays.setAll(arguments, i -> number.applyAsInt(atom.terms().get(i)));
    Signature signature = new Signature(atom.predicate(), arguments.length);
    return new ChaseAtom(
        predicates.computeIfAbsent(signature, unused -> predicateCount++), arguments);
  }

  String show(int term) {
    return kb.names().show(terms.get(term));
  }

  ChaseSignature vocabulary() {
    return new ChaseSignature(predicateCount, terms.size(), nulls);
  }
}
