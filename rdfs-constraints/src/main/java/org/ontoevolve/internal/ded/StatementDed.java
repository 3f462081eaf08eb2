package org.ontoevolve.internal.ded;

import java.util.List;

/**
 * A dependency on written statements: wherever the body holds, one option of the head must hold.
 *
 * @param head the options; none stands for {@code false}
 * @param description what the comment above it says, for reports; the formula if there is none
 */
public record StatementDed(
    String name,
    Force force,
    List<BindingSlot> slots,
    AtomGroup body,
    List<AtomGroup> head,
    String description) {
  /** What follows where the body holds and the head does not. */
  public enum Force {
    /** The head is implied. */
    RULE,
    /** That is a violation. */
    CONSTRAINT,
    /** That is reported, and stops nothing. */
    WARNING
  }

  public StatementDed {
    slots = List.copyOf(slots);
    head = List.copyOf(head);
  }

  /** A dependency on facts, as one on the statements that state or imply them. */
  public static StatementDed of(Ded ded) {
    return new StatementDed(
        ded.name(),
        ded.rule() ? Force.RULE : Force.CONSTRAINT,
        ded.slots(),
        AtomGroup.of(ded.body(), List.of(), false),
        ded.head().stream()
            .map(each -> AtomGroup.of(each.conjunction(), each.existentials(), each.fresh()))
            .toList(),
        ded.description());
  }
}
