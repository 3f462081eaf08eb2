package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Orders the things of two versions of a list, which are known by keys and not by their places.
 * Ours keep their order, and each that only they have follows what it follows in their list.
 */
final class KeyedMerge {
  /** The key before the first. */
  static final String START = "";

  /** Where their new thing goes among ours. */
  interface Precedence {
    /** Whether theirs, which would follow the anchor, is to follow our next thing too. */
    boolean passes(String theirs, String anchor, String ourNext);
  }

  private KeyedMerge() {}

  /** Things in order under their names, each repetition of a name with its count. */
  static <T> Map<String, T> byKey(List<T> things, Function<T, String> name) {
    Map<String, T> keyed = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (T thing : things) {
      String key = name.apply(thing);
      if (keyed.putIfAbsent(key, thing) != null) {
        keyed.put(key + "\n" + repeats.merge(key, 1, Integer::sum), thing);
      }
    }
    return keyed;
  }

  /** The keys that either side has. */
  static List<String> order(
      Map<String, ?> base, Map<String, ?> ours, Map<String, ?> theirs, Precedence precedence) {
    Map<String, String> next = successors(ours);
    String anchor = START;
    for (String key : theirs.keySet()) {
      if (!ours.containsKey(key)) {
        for (String other = next.get(anchor);
            other != null
                && ours.containsKey(other)
                && !base.containsKey(other)
                && !theirs.containsKey(other)
                && precedence.passes(key, anchor, other);
            other = next.get(anchor)) {
          anchor = other;
        }
        String follower = next.put(anchor, key);
        if (follower != null) {
          next.put(key, follower);
        }
      }
      anchor = key;
    }
    List<String> order = new ArrayList<>();
    for (String key = next.get(START); key != null; key = next.get(key)) {
      order.add(key);
    }
    return order;
  }

  /** The keys of the base that both sides gave up, one of them for another thing of a kind. */
  static List<String> replacedDifferently(
      Map<String, ?> base, Map<String, ?> ours, Map<String, ?> theirs, String kind) {
    List<String> found = new ArrayList<>();
    Map<String, String> ourNext = null;
    Map<String, String> theirNext = null;
    String previous = START;
    for (String key : base.keySet()) {
      if (key.startsWith(kind) && !ours.containsKey(key) && !theirs.containsKey(key)) {
        ourNext = ourNext == null ? successors(ours) : ourNext;
        theirNext = theirNext == null ? successors(theirs) : theirNext;
        if (isOwn(ourNext.get(previous), kind, base, theirs)
            || isOwn(theirNext.get(previous), kind, base, ours)) {
          found.add(key);
        }
      }
      previous = key;
    }
    return found;
  }

  private static boolean isOwn(
      @Nullable String key, String kind, Map<String, ?> base, Map<String, ?> other) {
    return key != null && key.startsWith(kind) && !base.containsKey(key) && !other.containsKey(key);
  }

  private static Map<String, String> successors(Map<String, ?> things) {
    Map<String, String> next = new HashMap<>();
    String previous = START;
    for (String key : things.keySet()) {
      next.put(previous, key);
      previous = key;
    }
    return next;
  }
}
