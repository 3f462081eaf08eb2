package org.ontoevolve.internal.obo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.riot.system.ErrorHandler;
import org.jspecify.annotations.Nullable;
import org.obolibrary.oboformat.model.Clause;
import org.obolibrary.oboformat.model.Frame;
import org.obolibrary.oboformat.parser.OBOFormatConstants.OboFormatTag;
import org.obolibrary.oboformat.parser.OBOFormatParser;
import org.obolibrary.oboformat.parser.OBOFormatParserException;
import org.ontoevolve.internal.text.SpellingSuggester;

/**
 * Splits a file into stanzas, and has the OWL API's parser read one clause at a time. That parser's
 * own loop stops in silence at the first instance, and is the only part of it that knows imports.
 */
final class StanzaParser extends OBOFormatParser {
  private static final Set<String> PROSE = Set.of("name", "comment", "remark");
  private static final Set<String> AS_TYPED = Set.of("date", "idspace", "owl-axioms");
  private static final List<String> STANDARD_TAGS =
      Arrays.stream(OboFormatTag.values()).map(OboFormatTag::getTag).toList();
  private static final Pattern BARE_SYNONYM = Pattern.compile("\"[^\"]*+\"[\\w :-]*+");
  private static final Pattern BRACE = Pattern.compile("(?<!\\\\)\\{");
  private static final Pattern BANG = Pattern.compile("(?<![\\\\\\s])!");

  final List<Clause> header = new ArrayList<>();
  final List<Stanza> stanzas = new ArrayList<>();

  /** The texts of the {@code owl-axioms} tags, by line. */
  final Map<Long, String> owlAxioms = new LinkedHashMap<>();

  private final Map<String, Stanza> byHeadingAndId = new HashMap<>();
  private final Set<String> seenTags = new HashSet<>();
  private final Map<String, Long> firstLines = new HashMap<>();
  private List<Clause> current = header;
  private final ErrorHandler errors;
  private final OneLine feed = new OneLine();
  private @Nullable StanzaKind kind;
  private boolean awaitsId;
  private long line;

  StanzaParser(ErrorHandler errors) {
    this.errors = errors;
    setReader(feed);
  }

  void read(BufferedReader in) throws IOException {
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      String stripped = text.strip();
      if (stripped.startsWith("[")) {
        open(stripped.replaceFirst("\\s*+!.*", ""));
      } else if (!stripped.isEmpty() && !stripped.startsWith("!")) {
        add(clause(stripped));
      }
    }
    if (awaitsId) {
      throw fault("the last stanza has no id");
    }
  }

  /** Reads one line as a clause in a kind of stanza, or with no kind in the header. */
  Clause clause(@Nullable StanzaKind within, String text) {
    kind = within;
    return clause(text.strip());
  }

  private void open(String heading) {
    if (awaitsId) {
      throw fault("the stanza before this one has no id");
    }
    kind =
        Arrays.stream(StanzaKind.values())
            .filter(known -> known.heading.equals(heading))
            .findFirst()
            .orElseThrow(() -> fault(heading + " is not [Term], [Typedef] or [Instance]"));
    awaitsId = true;
  }

  private void add(Clause clause) {
    if (kind == null) {
      header.add(clause);
    } else if (awaitsId != clause.getTag().equals("id")) {
      throw fault(
          awaitsId
              ? "a stanza must start with its id"
              : "a second id; is a heading such as [Term] missing?");
    } else if (awaitsId) {
      // Stanzas with one id are one stanza.
      Stanza stanza = new Stanza(kind, clause.getValue().toString(), new ArrayList<>());
      Long first = firstLines.putIfAbsent(stanza.id(), line);
      if (first != null) {
        errors.warning(stanza.id() + " is also the id of the stanza at line " + first, line, 0);
      }
      Stanza earlier = byHeadingAndId.putIfAbsent(kind.heading + stanza.id(), stanza);
      if (earlier == null) {
        stanzas.add(stanza);
      }
      current = (earlier == null ? stanza : earlier).clauses();
      awaitsId = false;
    } else {
      if (seenTags.add(clause.getTag()) && !STANDARD_TAGS.contains(clause.getTag())) {
        warnIfMistyped(clause.getTag());
      }
      current.add(clause);
    }
  }

  /** OBO allows any tag, so only one that is nearly a standard tag is suspect. */
  private void warnIfMistyped(String tag) {
    SpellingSuggester.closest(tag, STANDARD_TAGS)
        .or(
            () ->
                STANDARD_TAGS.stream()
                    .filter(known -> letters(known).equals(letters(tag)))
                    .findFirst())
        .map(meant -> "the tag " + tag + " is no standard one; did you mean " + meant + "?")
        .ifPresent(warning -> errors.warning(warning, line, 0));
  }

  private static List<Integer> letters(String word) {
    return word.chars().sorted().boxed().toList();
  }

  private Clause clause(String text) {
    int colon = text.indexOf(':');
    String tag = text.substring(0, Math.max(0, colon));
    if (!SimpleTag.isName(tag)) {
      throw fault("expected a tag, a colon and a value, as in \"name: apoptosis\"");
    }
    String value = text.substring(colon + 1).strip();
    if (value.isEmpty()) {
      if (!PROSE.contains(tag)) {
        throw fault("the tag " + tag + " has no value");
      }
      return new Clause(tag, "");
    }
    if (kind == null && AS_TYPED.contains(tag)) {
      if (tag.equals(OwlAxiomsTag.NAME)) {
        owlAxioms.put(line, OwlAxiomsTag.unescape(value));
      }
      return new Clause(tag, value);
    }
    if (tag.endsWith("synonym") && BARE_SYNONYM.matcher(value).matches()) {
      return checked(tag + ": " + value + " []");
    }
    return PROSE.contains(tag) ? prose(tag, value) : checked(tag + ": " + value);
  }

  /** Braces that are no qualifiers, and an exclamation mark right after a word, are text. */
  private Clause prose(String tag, String value) {
    String text =
        tag + ": " + (value.contains("!") ? BANG.matcher(value).replaceAll("\\\\!") : value);
    try {
      return parseLine(text);
    } catch (OBOFormatParserException | IndexOutOfBoundsException e) {
      return checked(BRACE.matcher(text).replaceAll("\\\\{"));
    }
  }

  private Clause checked(String text) {
    Clause clause;
    try {
      clause = parseLine(text);
    } catch (OBOFormatParserException e) {
      String reason =
          String.valueOf(e.getMessage()).replaceAll("(?s)^LINENO: \\d+ - |\\s*LINE: .*", "");
      throw fault("not valid OBO: " + (reason.isBlank() ? "a value is missing" : reason));
    } catch (IndexOutOfBoundsException e) {
      throw fault("not valid OBO: the line ends in the middle of a value");
    }
    List<String> values = clause.getTag().equals("synonym") ? Stanza.values(clause) : List.of();
    if (values.size() > 1 && !OboVocabulary.SYNONYMS.containsKey(values.get(1))) {
      throw fault(
          "the scope of a synonym is EXACT, NARROW, BROAD or RELATED, not " + values.get(1));
    }
    return clause;
  }

  private Clause parseLine(String text) {
    feed.next = text;
    stream.advanceLine();
    Clause clause =
        kind == null
            ? parseHeaderClause(new Frame())
            : kind == StanzaKind.TYPEDEF ? parseTypedefFrameClause() : parseTermFrameClause();
    parseEOL(clause);
    return clause;
  }

  private RuntimeException fault(String reason) {
    errors.error(reason, line, 0);
    return new IllegalStateException(reason);
  }

  /** A text that ends after each line it is given. */
  private static final class OneLine extends BufferedReader {
    private @Nullable String next;

    OneLine() {
      super(Reader.nullReader(), 1);
    }

    @Override
    public @Nullable String readLine() {
      String text = next;
      next = null;
      return text;
    }
  }
}
