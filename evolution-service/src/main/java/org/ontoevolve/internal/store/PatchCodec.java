package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Patch;

/** A patch as lines in UTF-8, each {@code D} or {@code A}, a space, and a quad as in N-Quads. */
final class PatchCodec {
  /** Takes the place of a line's quad. */
  interface LineAction {
    void accept(boolean added, int start, int length);
  }

  private PatchCodec() {}

  static byte[] encode(Patch patch) {
    StringBuilder text = new StringBuilder();
    for (Quad quad : patch.deleted()) {
      text.append("D ").append(QuadText.line(quad)).append('\n');
    }
    for (Quad quad : patch.added()) {
      text.append("A ").append(QuadText.line(quad)).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  static Patch decode(byte[] patch) {
    List<Quad> deleted = new ArrayList<>();
    List<Quad> added = new ArrayList<>();
    forEachLine(
        patch,
        (adds, start, length) ->
            (adds ? added : deleted).add(QuadText.quad(new String(patch, start, length, UTF_8))));
    return new Patch(deleted, added);
  }

  static void forEachLine(byte[] patch, LineAction action) {
    int start = 0;
    for (int at = 0; at < patch.length; at++) {
      if (patch[at] == '\n') {
        action.accept(patch[start] == 'A', start + 2, at - start - 2);
        start = at + 1;
      }
    }
  }
}
