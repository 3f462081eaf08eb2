package org.ontoevolve.internal.diff;

/**
 * What a statement says and in which graph, without its annotations. It is equal for the same axiom
 * in any document, whatever its blank labels, syntax or operand order. An individual without a name
 * counts as the one that it stands for in the earlier document, so the keys of two comparisons with
 * one earlier document can be compared. The text is not for people.
 */
public record StatementKey(String text) implements Comparable<StatementKey> {
  @Override
  public int compareTo(StatementKey other) {
    return text.compareTo(other.text);
  }
}
