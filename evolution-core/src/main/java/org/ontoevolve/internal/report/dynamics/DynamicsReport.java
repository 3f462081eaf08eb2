package org.ontoevolve.internal.report.dynamics;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.dynamics.DynamicsCategory;
import org.ontoevolve.internal.dynamics.HistoryDynamics;
import org.ontoevolve.internal.dynamics.TermBehaviour;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.stability.SchemaDynamics;

/** The dynamics of a history, for programs and for people. */
public final class DynamicsReport {
  private static final Gson GSON = new Gson();
  private static final int UNKNOWN_SHOWN = 5;

  private DynamicsReport() {}

  /** The report, which names the terms as the first and last versions do. */
  public static Report of(
      HistoryDynamics dynamics, SchemaDynamics schema, Supplier<Document> first, Document last) {
    SchemaWording words = new SchemaWording(schema, last);
    return new Report(
        outline -> {
          boolean schemaLeads =
              !schema.terms().isEmpty() && (!dynamics.hasInstances() || schema.hasChanged());
          if (schemaLeads) {
            new SchemaOutline(schema, words, outline).write();
          }
          if (!schemaLeads || dynamics.hasInstances() || outline.isFull()) {
            write(dynamics, new TermDisplay(last, first.get()), outline, schemaLeads);
          }
          if (!schemaLeads && !schema.terms().isEmpty() && dynamics.versions() > 1) {
            outline.section();
            outline.sentence("The schema is stable: no version changed any of its terms.");
          }
        },
        () -> {
          JsonObject json = fields(dynamics);
          new SchemaFields(schema, words).addTo(json);
          return json;
        },
        List::of);
  }

  /** Every term, with its meta-properties and evidence. */
  private static JsonObject fields(HistoryDynamics dynamics) {
    JsonObject json = new JsonObject();
    json.addProperty("versions", dynamics.versions());
    json.add("terms", JsonValues.array(dynamics.terms().stream().map(DynamicsReport::tree)));
    return json;
  }

  private static JsonObject tree(TermBehaviour behaviour) {
    JsonObject json = new JsonObject();
    json.addProperty("term", behaviour.term().getURI());
    json.addProperty("category", behaviour.category().code());
    json.addProperty("kind", behaviour.kind().name().toLowerCase(Locale.ROOT));
    TermBehaviour.Meta meta = behaviour.meta();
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
    TermBehaviour.Example example = behaviour.example();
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

  private static JsonObject tree(TermBehaviour.State state) {
    JsonObject json = new JsonObject();
    json.addProperty("version", state.version());
    json.addProperty("holds", state.holds());
    if (state.value() != null) {
      json.addProperty("value", NTriples.term(state.value()));
    }
    return json;
  }

  private static void write(
      HistoryDynamics dynamics, TermDisplay names, ReportOutline outline, boolean follows) {
    outline.verdict(
        (follows ? "By their instances and values: " : "")
            + ReportProse.count(dynamics.terms().size(), "term")
            + " in "
            + ReportProse.count(dynamics.versions(), "version")
            + ".");
    for (DynamicsCategory category : DynamicsCategory.values()) {
      List<TermBehaviour> terms =
          dynamics.terms().stream().filter(each -> each.category() == category).toList();
      if (!terms.isEmpty()) {
        outline.section(category.code() + ": " + category.meaning());
        outline.each(
            1,
            terms,
            category == DynamicsCategory.UNKNOWN ? UNKNOWN_SHOWN : ReportOutline.LIST_LENGTH,
            each -> write(each, names, outline));
      }
    }
  }

  private static void write(TermBehaviour behaviour, TermDisplay names, ReportOutline outline) {
    outline.item(1, names.term(behaviour.term()) + ": " + behaviour.reason());
    TermBehaviour.Meta meta = behaviour.meta();
    TermBehaviour.Example example = behaviour.example();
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
                ReportProse.count(behaviour.counts().changingVersions(), "version")));
    outline.item(
        2,
        example.states().stream()
            .map(state -> "v" + state.version() + " " + words(state, behaviour.kind(), names))
            .collect(Collectors.joining(", ", names.term(example.individual()) + ": ", "")));
  }

  private static String words(TermBehaviour.State state, TermKind kind, TermDisplay names) {
    Node value = state.value();
    if (kind == TermKind.CLASS) {
      return state.holds() ? "yes" : "no";
    }
    if (value == null) {
      return state.holds() ? "several" : "none";
    }
    return value.isLiteral()
        ? ReportProse.printable(StringUtils.abbreviate(value.getLiteralLexicalForm(), 40))
        : names.term(value);
  }
}
