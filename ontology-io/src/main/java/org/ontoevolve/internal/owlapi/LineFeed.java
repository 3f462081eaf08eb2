package org.ontoevolve.internal.owlapi;

import java.io.Reader;
import java.util.Optional;
import org.ontoevolve.internal.rdf.IriChecks;
import org.semanticweb.owlapi.io.OWLOntologyDocumentSource;
import org.semanticweb.owlapi.io.OWLOntologyDocumentSourceBase;
import org.semanticweb.owlapi.model.IRI;

/** Hands a parser its text line by line, so that the line it has reached is known. */
final class LineFeed extends Reader {
  private final String text;
  private int at;
  private long line;

  LineFeed(String text) {
    this.text = text;
  }

  long line() {
    return line;
  }

  OWLOntologyDocumentSource asSource() {
    return new OWLOntologyDocumentSourceBase(IRI.create(IriChecks.DEFAULT_BASE), null, null) {
      @Override
      public Optional<Reader> getReader() {
        return Optional.of(LineFeed.this);
      }
    };
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (at == text.length()) {
      return -1;
    }
    if (at == 0 || text.charAt(at - 1) == '\n') {
      line++;
    }
    int start = at;
    while (at < text.length()
        && at - start < length
        && (at == start || text.charAt(at - 1) != '\n')) {
      at++;
    }
    text.getChars(start, at, target, offset);
    return at - start;
  }

  @Override
  public void close() {}
}
