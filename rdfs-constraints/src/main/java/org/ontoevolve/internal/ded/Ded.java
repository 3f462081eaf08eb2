package org.ontoevolve.internal.ded;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A disjunctive embedded dependency: wherever the body holds, one option of the head must hold.
 *
 * @param rule whether the head is implied on loading; it then has one option, of atoms alone
 * @param head the options; none stands for {@code false}
 * @param description what the comment above it says, for reports; the formula if there is none
 * @param source the SHACL constraint behind it, if any
 */
public record Ded(
    String name,
    boolean rule,
    List<BindingSlot> slots,
    Conjunction body,
    List<HeadOption> head,
    String description,
    @Nullable ShapeSource source) {
  /** A dependency that comes from no shape. */
  public Ded(
      String name,
      boolean rule,
      List<BindingSlot> slots,
      Conjunction body,
      List<HeadOption> head,
      String description) {
    this(name, rule, slots, body, head, description, null);
  }

  public Ded {
    slots = List.copyOf(slots);
    head = List.copyOf(head);
  }

  /** Whether some option may be met by a new placeholder. */
  public boolean makesPlaceholders() {
    for (int i = 0; i < head.size(); i++) {
      if (head.get(i).fresh()) {
        return true;
      }
    }
    return false;
  }
}
