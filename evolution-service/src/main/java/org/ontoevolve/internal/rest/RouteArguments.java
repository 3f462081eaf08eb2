package org.ontoevolve.internal.rest;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses the parameters that a route does not have, and gives the route its arguments. A {@link
 * LiveKb} among them is the knowledge base of the address, on the branch that the request names.
 */
final class RouteArguments implements HandlerInterceptor, HandlerMethodArgumentResolver {
  private static final String CALL = RouteRequest.class.getName();

  private final ServerLimits limits;
  private final KnowledgeBases knowledgeBases;

  RouteArguments(ServerLimits limits, KnowledgeBases knowledgeBases) {
    this.knowledgeBases = knowledgeBases;
    this.limits = limits;
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (handler instanceof HandlerMethod route
        && route.getBeanType().getPackage().equals(getClass().getPackage())) {
      RouteParameters parameters = new RouteParameters(route);
      parameters.addEncoded(Objects.requireNonNullElse(request.getQueryString(), ""));
      request.setAttribute(CALL, new RouteRequest(request, parameters, limits, knowledgeBases));
    }
    return true;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    return type == RouteRequest.class || type == LiveKb.class || RouteParameters.binds(type);
  }

  @Override
  public Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    RouteRequest call =
        (RouteRequest)
            Objects.requireNonNull(request.getAttribute(CALL, RequestAttributes.SCOPE_REQUEST));
    Class<?> type = parameter.getParameterType();
    if (type == LiveKb.class) {
      return call.kb();
    }
    return type == RouteRequest.class ? call : call.parameters().bind(type);
  }
}
