package org.ontoevolve.internal.rest;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.review.Branches;
import org.ontoevolve.internal.store.StoredKb;
import org.springframework.web.servlet.HandlerMapping;

/** One request, as a route sees it. A controller gets it by having a parameter of this type. */
final class RouteRequest {
  private final HttpServletRequest request;
  private final ServerLimits limits;
  private final RouteParameters parameters;
  private final KnowledgeBases knowledgeBases;
  private @Nullable BoundedBody body;
  private @Nullable LiveKb kb;
  private @Nullable String namedBranch;

  RouteRequest(
      HttpServletRequest request,
      RouteParameters parameters,
      ServerLimits limits,
      KnowledgeBases knowledgeBases) {
    this.knowledgeBases = knowledgeBases;
    this.request = request;
    this.limits = limits;
    this.parameters = parameters;
  }

  ServerLimits limits() {
    return limits;
  }

  RouteParameters parameters() {
    return parameters;
  }

  /** The knowledge base of the address, on the request's branch. A body may yet name that. */
  LiveKb kb() {
    String branch = branchName();
    if (kb == null || !kb.branchName().equals(branch)) {
      Map<?, ?> path =
          (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
      kb = knowledgeBases.get(String.valueOf(path.get("name"))).branch(branch);
    }
    return kb;
  }

  /** Makes this the request's branch, for a route that names it in another way. */
  LiveKb onBranch(String name) {
    namedBranch = name;
    return kb();
  }

  private String branchName() {
    return namedBranch != null ? namedBranch : parameters.bind(BranchParameter.class).name();
  }

  /** A header's values as one list. */
  Optional<String> header(String name) {
    List<String> values = Collections.list(request.getHeaders(name));
    return values.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", values));
  }

  /** See {@link BoundedBody#type(HttpServletRequest)}. */
  String type() {
    return BoundedBody.type(request);
  }

  /** The body, within the limit on a knowledge base. */
  BoundedBody upload() {
    return read(limits.uploadBytes(), "--max-upload");
  }

  /** The body, within the limit on a change. */
  BoundedBody body() {
    return read(limits.changeBytes(), "--max-change");
  }

  private BoundedBody read(int limit, String option) {
    if (body == null) {
      body = BoundedBody.read(request, limit, option);
      NestingScan.check(body.bytes(), limits.nesting());
    }
    return body;
  }

  /** The name of the request's token, if the server uses tokens. */
  Optional<String> holder() {
    return Optional.ofNullable(request.getUserPrincipal()).map(Principal::getName);
  }

  boolean mayWrite() {
    return holder().isEmpty() || request.isUserInRole(AccessRules.WRITER);
  }

  /** Whether it may commit to its branch. A proposer may to those that it started, so not main. */
  boolean mayChangeBranch() {
    return mayWrite()
        || (request.isUserInRole(AccessRules.PROPOSER)
            && !branchName().equals(StoredKb.MAIN)
            && Branches.owner(kb()).equals(holder()));
  }

  String limitOfToken() {
    return AccessRules.limitOfToken(request);
  }

  /** A digest that is the same when the same request is sent again. */
  String fingerprint() {
    StringBuilder head = new StringBuilder(request.getMethod() + " " + request.getRequestURI());
    for (String key : new TreeSet<>(parameters.getNames())) {
      if (!key.equals("async")) {
        head.append('\0').append(key).append(parameters.all(key));
      }
    }
    return DigestUtils.sha256Hex(
        head + "\0" + (body == null ? "" : DigestUtils.sha256Hex(body.bytes())));
  }
}
