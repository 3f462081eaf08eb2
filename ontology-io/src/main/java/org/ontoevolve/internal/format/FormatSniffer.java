package org.ontoevolve.internal.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;

/** Tells a format from a name, a media type or content. Nothing else guesses one. */
public final class FormatSniffer {
  private static final Pattern XML =
      Pattern.compile("<(\\?xml|!--|!DOCTYPE|[\\w.:-]++\\s++[\\w.:-]++\\s*+=|rdf:RDF[\\s>])");
  private static final Pattern JSON =
      Pattern.compile("\\{\\s*+(\"|}\\s*+\\z)|\\[\\s*+(\\{|]\\s*+\\z)");
  private static final Pattern HTML = Pattern.compile("(?i)<!DOCTYPE\\s++html|<html[\\s>]");
  private static final Pattern OBO =
      Pattern.compile(
          "(format-version|data-version|ontology|default-namespace):\\s*+[^\\s<]|\\[(Term|Typedef|Instance)]");
  private static final Pattern OWL_TEXT = Pattern.compile("(Prefix|Ontology)(\\s*+\\(|:(?:\\s|<))");
  private static final Pattern XML_ROOT =
      Pattern.compile("<(?![?!])(?:[\\w.-]++:)?+([\\w.-]++)([^>]*+)");
  private static final Pattern XML_COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern RDF_NAME = Pattern.compile(":(about|ID|nodeID)\\s*+=");

  private static final Pattern UPDATE =
      Pattern.compile(
          "\uFEFF?(?:\\s|#[^\\r\\n]*+)*+(?:(?:PREFIX|BASE|INSERT|WITH|CLEAR|DROP|LOAD)\\b"
              + "|DELETE\\s*(?:\\{|DATA\\b|WHERE\\b)"
              + "|(?:CREATE|ADD|COPY|MOVE)\\s+(?:SILENT|GRAPH|DEFAULT)\\b"
              + "|(?:ADD|COPY|MOVE)\\s++\\S++\\s++TO\\b(?!\\s++subset\\s))(?!:)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern KGCL =
      Pattern.compile(
          "\uFEFF?(?:\\s|#[^\\r\\n]*+)*+(?:create|delete|obsolete|unobsolete|rename|move|deepen"
              + "|shallow|change|add|remove)\\h",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SHACL = Pattern.compile("/ns\\\\?/shacl");
  private static final Pattern DED =
      Pattern.compile("(?m)^[ \\t]*+(?:rule|constraint|warning|transition)[ \\t]++\\w++[ \\t]*+:");
  private static final Pattern OBO_HEADER = Pattern.compile("[a-z][\\w-]*+: ++[^\\s<]");
  private static final Pattern OBO_STANZA = Pattern.compile("(?m)^\\[(Term|Typedef|Instance)]");
  private static final Pattern JSON_LD_KEY = Pattern.compile("\"@(context|graph|id|type)\"");

  /** How Turtle, its relatives and DLGP start. No patch, program or report in text does. */
  private static final Pattern STATEMENTS =
      Pattern.compile("@\\w|(?i:prefix|base|graph)\\s|[<\\[({]|[\\w.-]*+:\\w");

  private static final Map<String, Syntax> MEDIA_TYPES = new LinkedHashMap<>();

  static {
    MEDIA_TYPES.put("text/turtle", Syntax.TURTLE);
    MEDIA_TYPES.put("application/n-triples", Syntax.NTRIPLES);
    MEDIA_TYPES.put("application/trig", Syntax.TRIG);
    MEDIA_TYPES.put("application/n-quads", Syntax.NQUADS);
    MEDIA_TYPES.put("application/ld+json", Syntax.JSONLD);
    MEDIA_TYPES.put("application/rdf+xml", Syntax.RDFXML);
    MEDIA_TYPES.put("text/obo", Syntax.OBO);
    MEDIA_TYPES.put("text/owl-functional", Syntax.FUNCTIONAL);
    MEDIA_TYPES.put("text/owl-manchester", Syntax.MANCHESTER);
    MEDIA_TYPES.put("application/owl+xml", Syntax.OWLXML);
    MEDIA_TYPES.put("text/plain", Syntax.NTRIPLES);
    MEDIA_TYPES.put("application/x-turtle", Syntax.TURTLE);
    MEDIA_TYPES.put("application/turtle", Syntax.TURTLE);
    MEDIA_TYPES.put("text/n3", Syntax.TURTLE);
    MEDIA_TYPES.put("text/trig", Syntax.TRIG);
    MEDIA_TYPES.put("application/x-trig", Syntax.TRIG);
    MEDIA_TYPES.put("text/n-quads", Syntax.NQUADS);
    MEDIA_TYPES.put("text/x-nquads", Syntax.NQUADS);
    MEDIA_TYPES.put("application/json", Syntax.JSONLD);
    MEDIA_TYPES.put("application/xml", Syntax.RDFXML);
    MEDIA_TYPES.put("text/xml", Syntax.RDFXML);
    MEDIA_TYPES.put("application/obo", Syntax.OBO);
  }

  private FormatSniffer() {}

  /** The syntax of each known media type, in order of preference. */
  public static Map<String, Syntax> mediaTypes() {
    return Collections.unmodifiableMap(MEDIA_TYPES);
  }

  /** The syntax of a name's extension, if it is that of one. */
  public static @Nullable Syntax syntaxOfName(String fileName) {
    return switch (extension(fileName)) {
      case ".ttl" -> Syntax.TURTLE;
      case ".nt" -> Syntax.NTRIPLES;
      case ".nq" -> Syntax.NQUADS;
      case ".trig" -> Syntax.TRIG;
      case ".rdf", ".owl", ".rdfs", ".xml" -> Syntax.RDFXML;
      case ".jsonld", ".json" -> Syntax.JSONLD;
      case ".obo" -> Syntax.OBO;
      case ".ofn" -> Syntax.FUNCTIONAL;
      case ".omn" -> Syntax.MANCHESTER;
      case ".owx" -> Syntax.OWLXML;
      default -> null;
    };
  }

  static boolean isGzipName(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** The extension in lower case, with its dot. A final {@code .gz} does not count. */
  private static String extension(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  /** The language of a change: that of its file's extension, or else that of its first words. */
  public static ChangeLanguage changeLanguage(String fileName, String text) {
    return switch (extension(fileName)) {
      case ".rdfp" -> ChangeLanguage.PATCH;
      case ".kgcl" -> ChangeLanguage.KGCL;
      case ".ru" -> ChangeLanguage.UPDATE;
      default -> {
        if (UPDATE.matcher(text).lookingAt()) {
          yield ChangeLanguage.UPDATE;
        }
        yield KGCL.matcher(text).lookingAt() ? ChangeLanguage.KGCL : ChangeLanguage.PATCH;
      }
    };
  }

  /** Whether a change is JSON. None of the change languages starts with a bracket. */
  public static boolean isJsonChange(String text) {
    String start = withoutComments(text);
    return start.startsWith("{") || start.startsWith("[");
  }

  /** The delimiter that the name of a table announces; none for any other name. */
  public static Optional<Character> tableDelimiter(String fileName) {
    return switch (extension(fileName)) {
      case ".csv" -> Optional.of(',');
      case ".tsv", ".tab" -> Optional.of('\t');
      default -> Optional.empty();
    };
  }

  /** Whether a name says no more than that its file is text. */
  public static boolean isTextName(String fileName) {
    return extension(fileName).equals(".txt");
  }

  public static boolean isDedName(String fileName) {
    return extension(fileName).equals(".ded");
  }

  /** Whether a text has a statement of the {@code .ded} language. */
  public static boolean hasDedStatement(String text) {
    return DED.matcher(text).find();
  }

  public static boolean mentionsShacl(String text) {
    return SHACL.matcher(text).find();
  }

  /** Whether a constraints file that is no valid {@code .ded} is worth reading as shapes. */
  public static boolean mayBeShapes(String fileName, String text) {
    return mentionsShacl(text)
        || syntaxOfName(fileName) != null
        || extension(fileName).equals(".shacl");
  }

  /** Whether the reader would take a text that starts so for XML. */
  public static boolean isXml(String head) {
    return XML.matcher(withoutMark(head)).lookingAt();
  }

  /** Whether the reader would take a text that starts so for OBO, whatever its name. */
  public static boolean isObo(String head) {
    String first = withoutComments(withoutMark(head));
    return OBO.matcher(first).lookingAt()
        || (OBO_HEADER.matcher(first).lookingAt() && OBO_STANZA.matcher(head).find());
  }

  private static String withoutMark(String head) {
    return (head.startsWith("\uFEFF") ? head.substring(1) : head).stripLeading();
  }

  /**
   * Whether a text starts as an ontology or other RDF does. It need not be valid, nor in a syntax
   * that can be read.
   *
   * @param head the start of the text, after its leading comments
   */
  static boolean startsAsOntology(String head) {
    if (JSON.matcher(head).lookingAt()) {
      return JSON_LD_KEY.matcher(head).find();
    }
    return isObo(head)
        || OWL_TEXT.matcher(head).lookingAt()
        || (STATEMENTS.matcher(head).lookingAt()
            && !HTML.matcher(head).lookingAt()
            && !hasDedStatement(head));
  }

  /** The OWL syntax that a text starts in, if it is one of the three. */
  static Optional<Syntax> owlSyntax(String head) {
    if (isXml(head)) {
      Matcher root = XML_ROOT.matcher(XML_COMMENT.matcher(head).replaceAll(""));
      return root.find()
              && root.group(1).equals("Ontology")
              && !RDF_NAME.matcher(root.group(2)).find()
          ? Optional.of(Syntax.OWLXML)
          : Optional.empty();
    }
    Matcher start = OWL_TEXT.matcher(withoutComments(withoutMark(head)));
    return start.lookingAt()
        ? Optional.of(start.group(2).endsWith("(") ? Syntax.FUNCTIONAL : Syntax.MANCHESTER)
        : Optional.empty();
  }

  /** Whether a name leaves open which of OWL's syntaxes its file is in. */
  public static boolean isOwlName(String fileName) {
    return Set.of(".owl", ".xml").contains(extension(fileName));
  }

  /** The syntaxes to try, the likeliest first. */
  static List<Syntax> candidates(String name, @Nullable Syntax named, String head) {
    String start = head.stripLeading();
    String refusal = refusal(withoutComments(start));
    if (refusal != null) {
      throw new InputException(name, 0, refusal);
    }
    Optional<Syntax> owl = owlSyntax(start);
    if (owl.isPresent()) {
      return List.of(owl.get());
    }
    if (isObo(start)) {
      return List.of(Syntax.OBO);
    }
    if (isXml(start)) {
      return List.of(Syntax.RDFXML);
    }

    if (JSON.matcher(start).lookingAt()) {
      return List.of(Syntax.JSONLD);
    }
    if (named == null || (named == Syntax.RDFXML && !start.startsWith("<"))) {
      return start.startsWith("<")
          ? List.of(Syntax.NQUADS, Syntax.TRIG)
          : List.of(Syntax.TRIG, Syntax.NQUADS);
    }
    return switch (named) {
      case NTRIPLES -> List.of(named, Syntax.NQUADS, Syntax.TURTLE, Syntax.TRIG);
      case NQUADS -> List.of(named, Syntax.TURTLE, Syntax.TRIG);
      case TURTLE -> List.of(named, Syntax.TRIG, Syntax.NQUADS);
      case TRIG -> List.of(named, Syntax.NQUADS);
      case RDFXML, JSONLD, OBO, FUNCTIONAL, MANCHESTER, OWLXML ->
          start.isEmpty() ? List.of(Syntax.TRIG) : List.of(named, Syntax.NQUADS, Syntax.TRIG);
    };
  }

  private static String withoutComments(String text) {
    return text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("!"))
            .findFirst()
            .orElse("")
        + "\n";
  }

  private static @Nullable String refusal(String firstLine) {
    if (HTML.matcher(firstLine).lookingAt()) {
      return SyntaxFault.HTML_GIVEN;
    }

    if (firstLine.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the file itself; run `git lfs pull`";
    }
    return null;
  }
}
