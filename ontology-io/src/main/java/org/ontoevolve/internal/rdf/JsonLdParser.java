package org.ontoevolve.internal.rdf;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/**
 * Reads JSON-LD without fetching anything. The standard has a processor drop what it cannot use;
 * here each such loss is a warning or an error.
 */
public final class JsonLdParser {
  private static final ThreadLocal<JsonLdParser> CURRENT = new ThreadLocal<>();

  /** The processor reports what it drops only to these loggers, which a reference keeps alive. */
  private static final List<Logger> LOGGERS =
      Stream.of(
              "deseralization.JsonLdToRdf",
              "expansion.ObjectExpansion1314",
              "expansion.UriExpansion",
              "context.TermDefinitionBuilder",
              "context.ActiveContextBuilder")
          .map(name -> Logger.getLogger("com.apicatalog.jsonld." + name))
          .toList();

  static {
    for (Logger logger : LOGGERS) {
      logger.setLevel(Level.WARNING);
      logger.setFilter(JsonLdParser::divert);
    }
  }

  private final ParserDiagnostics diagnostics;
  private final JsonScan scan;
  private @Nullable String remoteContext;
  private @Nullable InputException failure;

  private JsonLdParser(ParserDiagnostics diagnostics, JsonScan scan) {
    this.diagnostics = diagnostics;
    this.scan = scan;
  }

  /** Whether JSON-LD takes a term for this IRI as a prefix without being told to. */
  static boolean endsLikeNamespace(String iri) {
    return !iri.isEmpty() && ":/?#[]@".indexOf(iri.charAt(iri.length() - 1)) >= 0;
  }

  public static void parse(
      String text,
      Map<String, Path> contexts,
      TermProfile profile,
      ParserDiagnostics diagnostics,
      StreamRDF sink) {
    JsonScan scan = JsonScan.of(text, diagnostics, sink);
    profile.locateBy(scan::lineOf);
    CURRENT.set(new JsonLdParser(diagnostics, scan));
    try {
      CURRENT.get().run(text, contexts, profile, sink);
    } finally {
      CURRENT.remove();
    }
  }

  /** The context of a URL from the file that the user gave for it, with its prefixes. */
  private JsonDocument load(String url, Map<String, Path> contexts, StreamRDF sink)
      throws JsonLdError {
    String written =
        url.replace(IriChecks.DEFAULT_BASE, "").replaceFirst("^file:/(?!/)", "file:///");
    Path file = contexts.get(written);
    if (file == null) {
      remoteContext = written;
      throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED);
    }
    try {
      JsonDocument document = LocalContext.read(file, sink);
      document.setDocumentUrl(URI.create(url));
      return document;
    } catch (InputException e) {
      // The processor would hide which file is at fault.
      failure = e;
      throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED, e);
    }
  }

  private void run(String text, Map<String, Path> contexts, TermProfile profile, StreamRDF sink) {
    JsonLdOptions options =
        new JsonLdOptions((url, unused) -> load(url.toString(), contexts, sink));
    options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Warn);
    // Validation would drop bad IRIs in silence. The profile warns of them and keeps them.
    options.setUriValidation(UriValidationPolicy.None);
    Context context = new Context();
    context.set(LangJSONLD11.JSONLD_OPTIONS, options);
    try {
      new LangJSONLD11(Lang.JSONLD, profile, diagnostics)
          .read(new StringReader(text), IriChecks.DEFAULT_BASE, null, sink, context);
    } catch (RiotException | SyntaxFault e) {
      if (failure != null) {
        throw failure;
      }
      if (remoteContext != null) {
        String written = remoteContext;
        throw new SyntaxFault(
            scan.lineOf(written),
            "the remote context "
                + written
                + " is never fetched; put its content in the file's @context, or save it and give"
                + " --context "
                + written
                + "=FILE");
      }
      throw new SyntaxFault(
          0, "not valid JSON-LD: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    } catch (StackOverflowError e) {
      throw SyntaxFault.tooDeep(0);
    }
  }

  /** Takes a log record as a warning if this thread is parsing, and lets it pass otherwise. */
  private static boolean divert(LogRecord record) {
    JsonLdParser parser = CURRENT.get();
    if (parser == null) {
      return true;
    }
    Object[] parameters = record.getParameters();
    String subject = parameters == null ? "" : String.valueOf(parameters[0]).replace("\"", "");
    String message =
        record.getMessage().startsWith("An undefined term")
            ? "the key \""
                + subject
                + "\" is not defined in the @context, so its values are left out"
            : new SimpleFormatter().formatMessage(record);
    parser.diagnostics.warning(message, parser.scan.lineOf(subject), 0);
    return false;
  }
}
