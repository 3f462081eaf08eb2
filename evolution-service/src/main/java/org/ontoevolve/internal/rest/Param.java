package org.ontoevolve.internal.rest;

import java.util.ArrayList;
import java.util.List;

/** The query parameters of all routes, with what the OpenAPI description says of them. */
enum Param {
  VERSION("version", "integer", "The version to read. The default is the latest."),
  AT("at", "string", "In place of version: the one in force at an ISO 8601 date or time."),
  WITH_IMPLIED("implied", "boolean", "Include the triples that the rules imply."),
  QUERY("query", "string", "A SPARQL query."),
  UPDATE("update", "string", "A SPARQL Update, by POST."),
  DEFAULT_GRAPH(
      "default-graph-uri", "string", "A graph of the query's default graph. It may be repeated."),
  NAMED_GRAPH(
      "named-graph-uri", "string", "A named graph that the query sees. It may be repeated."),
  USING_GRAPH("using-graph-uri", "string", "As USING, for the whole update. It may be repeated."),
  USING_NAMED_GRAPH(
      "using-named-graph-uri",
      "string",
      "As USING NAMED, for the whole update. It may be repeated."),
  SPARQL_IMPLIED(
      "implied",
      "true|false|keep|drop",
      "true: patterns match implied triples too. keep: what an update's deletions implied stays."),
  FORMAT("format", "string", "The answer's format in place of Accept, such as csv or turtle."),
  SEARCH("search", "string", "Words of a label or synonym, or an identifier."),
  KIND("kind", "class|property|individual", "The kind of term. The default is any."),
  HIERARCHY("kind", "class|property", "The hierarchy. The default is class."),
  TERM("term", "string", "An IRI, a prefixed name, or a blank node's label."),
  OFFSET("offset", "integer", "How many terms to skip."),
  LIMIT("limit", "integer", "How many terms to give, up to 1000. The default is 50."),
  OPINION_QUERY("query", "string", "A conjunctive query, such as ex:Raptor(?x)."),
  MIN_BELIEF("minBelief", "number", "List nothing with less belief."),
  MAX_DISBELIEF("maxDisbelief", "number", "List nothing with more disbelief."),
  MAX_UNCERTAINTY("maxUncertainty", "number", "List nothing with more uncertainty."),
  FROM("from", "integer", "The version to start from."),
  TO("to", "integer", "The version to end at. The default is the latest."),
  AFTER("after", "string", "The last version or event id that is known. The default is now."),
  UNTIL("to", "integer", "The version after which the stream ends. The default is none."),
  PUSH("push", "string", "new, vanished or all, or several. The default is new,vanished."),
  WINDOW_CHANGES("windowChanges", "integer", "Query the last so many changes."),
  WINDOW_SECONDS("windowSeconds", "number", "Query the changes of the last so many seconds."),
  PROFILE(
      "profile",
      "rdfs|owl|strict|rdfs,ontoclean|owl,ontoclean|strict,ontoclean",
      "The built-in constraints. The default is rdfs, or the profile in force."),
  IMPLIED(
      "implied",
      "keep|drop",
      "Whether what deleted triples implied stays. The default is keep, but drop for SPARQL Update."),
  GRAPHS(
      "graphs",
      "union|separate",
      "Whether a triple without a graph means all graphs (the default) or the unnamed one alone."),
  REPAIR("repair", "boolean", "Repair violations in the same version, instead of refusing."),
  KEEP_VIOLATIONS(
      "keepViolations", "boolean", "Let existing violations stay, and allow no new one."),
  PROTECT(
      "protect",
      "string",
      "Keep side-effects away from a term, a namespace or a triple with *. It may be repeated."),
  ALTERNATIVES("alternatives", "integer", "Also rank this many of the next best results."),
  CHOOSE("choose", "integer", "Take the result of this rank. The best is 1."),
  REQUIRE_UNIQUE("requireUnique", "boolean", "Refuse to pick among equally good results."),
  MAX_LEVEL("maxLevel", "integer", "Refuse a result that has a side-effect above this level."),
  PLACEHOLDERS(
      "placeholders",
      "allow|refuse",
      "Whether a required value that nobody gave may get a placeholder."),
  NEW("new", "string", "A DLGP fact to add. It may be repeated."),
  UNWANTED("unwanted", "string", "A DLGP atom that must not follow. It may be repeated."),
  NEW_FIRST("newFirst", "boolean", "Remove any number of old facts before a new one."),
  STRATEGY("strategy", "focused|levels|direct", "How to search. The default is focused."),
  TIME_LIMIT("timeLimit", "number", "Seconds to search for, up to the server's limit."),
  DRY_RUN("dryRun", "boolean", "Change nothing, and return a preview that can be committed."),
  ASYNC("async", "boolean", "Answer 202 at once, and go on as a job."),
  AUTHOR("author", "string", "Who makes the change. With a token, its name is the author."),
  MESSAGE("message", "string", "Why the change is made."),
  EFFECTIVE("effective", "string", "When the change took effect, as an ISO 8601 date or time.");

  /** What every route that makes a version takes. */
  static final List<Param> OF_WRITES = List.of(AUTHOR, MESSAGE, EFFECTIVE);

  /** What every route that may call the solver takes. */
  static final List<Param> OF_SOLVES =
      List.of(
          DRY_RUN,
          ASYNC,
          STRATEGY,
          TIME_LIMIT,
          PROTECT,
          ALTERNATIVES,
          CHOOSE,
          REQUIRE_UNIQUE,
          MAX_LEVEL,
          PLACEHOLDERS);

  /** What the SPARQL endpoint takes. */
  static final List<Param> OF_SPARQL =
      List.of(
          QUERY,
          UPDATE,
          DEFAULT_GRAPH,
          NAMED_GRAPH,
          USING_GRAPH,
          USING_NAMED_GRAPH,
          VERSION,
          SPARQL_IMPLIED,
          GRAPHS,
          FORMAT);

  final String key;

  /** A JSON type, or the possible values parted by bars. */
  final String type;

  final String description;

  Param(String key, String type, String description) {
    this.key = key;
    this.type = type;
    this.description = description;
  }

  /** Whether a name is this parameter's, whatever its case and dashes. */
  boolean isSpelt(String name) {
    // SPARQL clients send all of these, since servers disagree.
    return key.replace("-", "").equalsIgnoreCase(name.replaceAll("[-_]", ""))
        || (this == FORMAT && (name.equals("output") || name.equals("results")));
  }

  /** All the parameters that a route declares. */
  static List<Param> of(Takes takes) {
    List<Param> all = new ArrayList<>(List.of(takes.value()));
    if (takes.sparql()) {
      all.addAll(0, OF_SPARQL);
    }
    if (all.contains(VERSION)) {
      all.add(all.indexOf(VERSION) + 1, AT);
    }
    if (takes.solves()) {
      all.addAll(OF_SOLVES);
    }
    if (takes.solves() || takes.writes()) {
      all.addAll(OF_WRITES);
    }
    return all;
  }
}
