package org.ontoevolve.internal.rdf;

import java.util.HexFormat;

/** 64-bit hashes that are the same in every JVM. Changing them renames every blank node. */
public final class StableHashes {
  private StableHashes() {}

  /** FNV-1a over the UTF-16 units. */
  static long of(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int at = 0; at < text.length(); at++) {
      hash = (hash ^ text.charAt(at)) * 0x100000001b3L;
    }
    return mix(hash);
  }

  /** The hash of an ordered pair. Sums of such hashes stand for multisets. */
  static long combine(long first, long second) {
    return mix(mix(first + 0x9e3779b97f4a7c15L) + second);
  }

  public static String hex(long hash) {
    return HexFormat.of().toHexDigits(hash);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
