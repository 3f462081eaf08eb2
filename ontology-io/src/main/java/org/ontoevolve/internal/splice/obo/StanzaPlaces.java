package org.ontoevolve.internal.splice.obo;

import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.ontoevolve.internal.obo.StanzaKind;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Puts whole stanzas into a file and takes them out, each with the empty line above it. */
final class StanzaPlaces {
  private final OboOutline file;
  private final Map<StanzaKind, NavigableMap<String, OboBlock>> byId =
      new EnumMap<>(StanzaKind.class);

  StanzaPlaces(OboOutline file) {
    this.file = file;
  }

  /** The block that a new stanza follows: the one with the next lower id, else its kind's start. */
  OboBlock predecessor(StanzaKind kind, String id) {
    Map.Entry<String, OboBlock> lower = byId.computeIfAbsent(kind, this::index).floorEntry(id);
    if (lower != null) {
      return lower.getValue();
    }
    boolean present = !byId.computeIfAbsent(kind, this::index).isEmpty();
    OboBlock previous = file.header();
    for (OboBlock stanza : file.stanzas()) {
      int order = Objects.requireNonNull(stanza.kind()).compareTo(kind);
      if (present ? order == 0 : order > 0) {
        break;
      }
      previous = stanza;
    }
    return previous;
  }

  private NavigableMap<String, OboBlock> index(StanzaKind kind) {
    NavigableMap<String, OboBlock> index = new TreeMap<>();
    file.stanzas().stream()
        .filter(stanza -> stanza.kind() == kind)
        .forEach(stanza -> index.put(file.id(stanza), stanza));
    return index;
  }

  TextEdit insertion(OboBlock predecessor, String stanza) {
    int offset = predecessor.span().end();
    return TextEdit.insert(offset, offset == 0 ? stanza + "\n" : "\n" + stanza);
  }

  /** A stanza with the comments right above it. */
  TextSpan extent(OboBlock stanza) {
    int start = stanza.span().start();
    int limit = start == 0 ? 0 : file.at(start - 1).span().end();
    while (start > limit) {
      int above = file.text.lastIndexOf('\n', start - 2) + 1;
      boolean blank = file.text.substring(above, start).isBlank();
      start = above;
      if (blank) {
        break;
      }
    }
    return new TextSpan(start, stanza.span().end());
  }
}
