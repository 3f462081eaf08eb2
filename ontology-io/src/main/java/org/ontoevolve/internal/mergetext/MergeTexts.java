package org.ontoevolve.internal.mergetext;

/** The three texts of a merge, with renumbered terms under their new names. */
record MergeTexts(OutlinedText base, OutlinedText ours, OutlinedText theirs) {
  /** Whether a block is the same in all three. */
  boolean isUntouched(String key, TextBlock block) {
    return block.equals(base.blocks().get(key))
        && block.equals(ours.blocks().get(key))
        && block.equals(theirs.blocks().get(key));
  }

  /** Whether each side made a block of this key, which the base lacks. */
  boolean isNewOnBothSides(String key) {
    return !base.blocks().containsKey(key)
        && ours.blocks().containsKey(key)
        && theirs.blocks().containsKey(key);
  }
}
