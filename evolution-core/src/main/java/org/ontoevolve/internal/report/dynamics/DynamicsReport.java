package org.ontoevolve.internal.report.dynamics;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.dynamics.Behaviour;
import org.ontoevolve.internal.dynamics.Category;
import org.ontoevolve.internal.dynamics.Dynamics;
import org.ontoevolve.internal.fact.Kind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Outline;
import org.ontoevolve.internal.report.model.Prose;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;

/** The dynamics of a history, for programs and for people. */
public final class DynamicsReport {
  private static final Gson GSON = new Gson();
  private static final int UNKNOWN_SHOWN = 5;

  private DynamicsReport() {}

  /** The report, which names the terms as the first and last versions do. */
  public static Report of(Dynamics dynamics, Document first, Document last) {
    return new Report(
        outline -> write(dynamics, new TermDisplay(last, first), outline),
        () -> fields(dynamics),
        List::of);
  }

  /** Every term, with its meta-properties and evidence. These need no version to be loaded. */
  public static JsonObject fields(Dynamics dynamics) {
    JsonObject json = new JsonObject();
    json.addProperty("versions", dynamics.versions());
    json.add("terms", JsonValues.array(dynamics.terms().stream().map(DynamicsReport::tree)));
    return json;
  }

  private static JsonObject tree(Behaviour behaviour) {
    JsonObject json = new JsonObject();
    json.addProperty("term", behaviour.term().getURI());
    json.addProperty("category", behaviour.category().code());
    json.addProperty("kind", behaviour.kind().name().toLowerCase(Locale.ROOT));
    Behaviour.Meta meta = behaviour.meta();
    json.addProperty("rigidity", meta == null ? "unknown" : meta.rigidity());
    json.addProperty("reversibility", meta == null ? "unknown" : meta.reversibility());
    json.addProperty("cyclicality", meta == null ? "unknown" : meta.cyclicality());
    json.addProperty("trend", meta == null ? "unknown" : meta.trend());
    if (meta != null) {
      json.addProperty("variability", Math.round(meta.variability() * 1e6) / 1e6);
      if (meta.period() != null) {
        json.add("period", GSON.toJsonTree(meta.period()));
      }
    }
    JsonObject evidence = new JsonObject();
    evidence.addProperty("reason", behaviour.reason());
    Behaviour.Example example = behaviour.example();
    if (example != null) {
      GSON.toJsonTree(behaviour.counts()).getAsJsonObject().asMap().forEach(evidence::add);
      JsonObject course = new JsonObject();
      course.addProperty("individual", NTriples.term(example.individual()));
      course.add("states", JsonValues.array(example.states().stream().map(DynamicsReport::tree)));
      evidence.add("example", course);
    }
    json.add("evidence", evidence);
    return json;
  }

  private static JsonObject tree(Behaviour.State state) {
    JsonObject json = new JsonObject();
    json.addProperty("version", state.version());
    json.addProperty("holds", state.holds());
    if (state.value() != null) {
      json.addProperty("value", NTriples.term(state.value()));
    }
    return json;
  }

  private static void write(Dynamics dynamics, TermDisplay names, Outline outline) {
    outline.verdict(
        Prose.count(dynamics.terms().size(), "term")
            + " in "
            + Prose.count(dynamics.versions(), "version")
            + ".");
    for (Category category : Category.values()) {
      List<Behaviour> terms =
          dynamics.terms().stream().filter(each -> each.category() == category).toList();
      if (!terms.isEmpty()) {
        outline.section(category.code() + ": " + category.meaning());
        outline.each(
            1,
            terms,
            category == Category.UNKNOWN ? UNKNOWN_SHOWN : Outline.LIST_LENGTH,
            each -> write(each, names, outline));
      }
    }
  }

  private static void write(Behaviour behaviour, TermDisplay names, Outline outline) {
    outline.item(1, names.term(behaviour.term()) + ": " + behaviour.reason());
    Behaviour.Meta meta = behaviour.meta();
    Behaviour.Example example = behaviour.example();
    if (meta == null || example == null) {
      return;
    }
    outline.item(
        2,
        "%s, %s, %s, %s; changed by %s"
            .formatted(
                meta.rigidity(),
                meta.reversibility(),
                meta.cyclicality(),
                meta.trend(),
                Prose.count(behaviour.counts().changingVersions(), "version")));
    outline.item(
        2,
        example.states().stream()
            .map(state -> "v" + state.version() + " " + words(state, behaviour.kind(), names))
            .collect(Collectors.joining(", ", names.term(example.individual()) + ": ", "")));
  }

  private static String words(Behaviour.State state, Kind kind, TermDisplay names) {
    Node value = state.value();
    if (kind == Kind.CLASS) {
      return state.holds() ? "yes" : "no";
    }
    if (value == null) {
      return state.holds() ? "several" : "none";
    }
    return value.isLiteral()
        ? Prose.printable(StringUtils.abbreviate(value.getLiteralLexicalForm(), 40))
        : names.term(value);
  }
}
