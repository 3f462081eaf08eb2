package org.ontoevolve.internal.clingo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.time.Deadline;

/**
 * What gringo makes of a program when it can assume nothing about some atoms.
 *
 * @param unknowns those atoms, by their numbers in the ground rules
 */
record SampleGrounding(GroundObserver ground, Map<Integer, ClingoAtom> unknowns) {
  static SampleGrounding of(String program, List<ClingoAtom> unknowns) {
    StringBuilder text = new StringBuilder(program);
    unknowns.forEach(atom -> text.append("\n#external ").append(atom).append('.'));
    try (ClingoControl control = new ClingoControl("--warn=none", "--opt-mode=ignore")) {
      GroundObserver ground = control.observe();
      control.add("base", List.of(), text.toString());
      control.ground("base");
      Map<Integer, ClingoAtom> numbered = new HashMap<>();
      unknowns.forEach(atom -> control.literal(atom).ifPresent(it -> numbered.put(it, atom)));
      control.solve(Deadline.none());
      return new SampleGrounding(ground, numbered);
    }
  }
}
