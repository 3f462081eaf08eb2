package org.ontoevolve.internal.browse;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;

/**
 * Finds the terms whose label, synonym or identifier holds every word of a text. It reads each of
 * them once, so a commit leaves no index to bring up to date.
 */
public final class TermSearch {
  private static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
  private static final String OBO = "http://www.geneontology.org/formats/oboInOwl#";
  private static final List<String> LABELS =
      List.of(BuiltInTerms.RDFS + "label", SKOS + "prefLabel");
  private static final List<String> SYNONYMS =
      Stream.concat(
              Stream.of(SKOS + "altLabel", OBO + "hasAlternativeId"),
              Stream.of("Exact", "Narrow", "Broad", "Related")
                  .map(scope -> OBO + "has" + scope + "Synonym"))
          .toList();
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

  // How well a text fits, best first. A synonym ranks just after a label that fits as well.
  private static final int WHOLE = 0;
  private static final int START = 2;
  private static final int WORD_STARTS = 4;
  private static final int INSIDE = 6;
  private static final int NO_FIT = -1;

  private final WrittenQuads quads;
  private final String iri;
  private final String phrase;
  private final String[] words;
  private final BitSet wanted = new BitSet();

  /** For each term that fits: its rank, its text's length and its number, in order of weight. */
  private final Int2LongMap best = new Int2LongOpenHashMap();

  private TermSearch(Kb kb, String text) {
    this.quads = kb.quads();
    this.iri = TermIdentifiers.iri(text, quads);
    this.phrase = fold(text).strip().replaceAll("\\s+", " ");
    this.words = Arrays.stream(phrase.split(" ", -1)).distinct().toArray(String[]::new);
  }

  /** The terms of these kinds that fit, best first. Every term fits an empty text. */
  public static IntStream find(Kb kb, String text, List<TermKind> kinds) {
    TermSearch search = new TermSearch(kb, text);
    BrowsedHierarchy hierarchy = new BrowsedHierarchy(kb);
    kinds.forEach(kind -> hierarchy.all(kind).forEach(search.wanted::set));
    search.wanted.stream().forEach(search::tryIdentifier);
    LABELS.forEach(property -> search.tryValues(property, 0));
    SYNONYMS.forEach(property -> search.tryValues(property, 1));
    return search.best.values().longStream().sorted().mapToInt(key -> (int) key);
  }

  private void tryIdentifier(int term) {
    Node node = quads.terms().node(term);
    if (!node.isURI()) {
      return;
    }
    String own = node.getURI();
    if (iri.contains("/") && own.regionMatches(true, 0, iri, 0, iri.length())) {
      offer(term, own.length() == iri.length() ? WHOLE : START, own);
    }
    String local = TermIdentifiers.localName(own);
    offer(term, own.equals(iri) ? WHOLE : fit(local), local);
  }

  private void tryValues(String property, int penalty) {
    int predicate = quads.terms().find(NodeFactory.createURI(property));
    quads
        .using(predicate)
        .filter(row -> quads.predicate(row) == predicate && wanted.get(quads.subject(row)))
        .forEach(
            row -> {
              Node value = quads.terms().node(quads.object(row));
              int fit = value.isLiteral() ? fit(value.getLiteralLexicalForm()) : NO_FIT;
              if (fit != NO_FIT) {
                offer(quads.subject(row), fit + penalty, value.getLiteralLexicalForm());
              }
            });
  }

  private void offer(int term, int rank, String text) {
    if (rank != NO_FIT) {
      long key = (long) rank << 48 | (long) Math.min(text.length(), 0xFFFF) << 32 | term;
      best.mergeLong(term, key, Math::min);
    }
  }

  private int fit(String candidate) {
    String text = fold(candidate);
    for (String word : words) {
      if (!text.contains(word)) {
        return NO_FIT;
      }
    }
    if (text.startsWith(phrase)) {
      return text.length() == phrase.length() ? WHOLE : START;
    }
    return Arrays.stream(words).allMatch(word -> text.startsWith(word) || text.contains(" " + word))
        ? WORD_STARTS
        : INSIDE;
  }

  /** Without case and accents, and with spaces for what parts the words of an identifier. */
  private static String fold(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replace('_', ' ').replace(':', ' ');
    for (int at = 0; at < lower.length(); at++) {
      if (lower.charAt(at) > '~') {
        return ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
      }
    }
    return lower;
  }
}
