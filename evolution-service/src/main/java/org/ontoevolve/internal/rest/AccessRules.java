package org.ontoevolve.internal.rest;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.HeaderWriterFilter;

/** Who may do what, and what a browser may do with the answers. */
@Configuration(proxyBeanMethods = false)
class AccessRules {
  static final String WRITER = "WRITER";
  static final String PROPOSER = "PROPOSER";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; font-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; style-src 'self'";

  /**
   * Routes on which a reader may post a query or a dry run. {@link OperationSubmitter} tells them
   * apart.
   */
  private static final String[] TRIALS = {
    "/kbs/*/sparql",
    "/kbs/*/changes",
    "/kbs/*/repair",
    "/kbs/*/revise",
    "/kbs/*/opinions",
    "/kbs/*/merge",
    "/kbs/*/terms/labels",
    "/kernels"
  };

  /**
   * What else a proposer may send. Each route that makes a version goes through {@link
   * OperationSubmitter}, which keeps it to its own branches.
   */
  private static final Map<HttpMethod, List<String>> PROPOSING =
      Map.of(
          HttpMethod.POST,
          List.of(
              "/kbs/*/data",
              "/kbs/*/previews/*/commit",
              "/kbs/*/versions/*/restore",
              "/kbs/*/proposals",
              "/kbs/*/proposals/*/comments",
              "/kbs/*/proposals/*/decline"),
          HttpMethod.PUT,
          List.of("/kbs/*", "/kbs/*/data", "/kbs/*/branches/*"),
          HttpMethod.DELETE,
          List.of("/kbs/*/data", "/kbs/*/branches/*"));

  /** Why a request is refused to a token that may not write. */
  static String limitOfToken(HttpServletRequest request) {
    return request.isUserInRole(PROPOSER)
        ? "this token may only read, propose, and change the graph of branches that it started (?branch=)"
        : "this token may only read, query and preview";
  }

  /** There are no cookies to ride on, so {@link SiteGuard} stands in for CSRF tokens. */
  @Bean
  SecurityFilterChain filterChain(HttpSecurity http, ServerSettings settings) throws Exception {
    http.csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(headers -> headers.addHeaderWriter(AccessRules::addPolicy))
        .addFilterAfter(new SiteGuard(settings), HeaderWriterFilter.class);
    if (!settings.tokens().isEmpty()) {
      requireTokens(http, settings.tokens());
    }
    return http.build();
  }

  @Bean
  RequestRejectedHandler rejectedHandler() {
    return (request, response, rejection) ->
        ProblemDocuments.send(
            ProblemDocuments.document(400, String.valueOf(rejection.getMessage())),
            request,
            response);
  }

  private static void requireTokens(HttpSecurity http, BearerTokens tokens) throws Exception {
    http.addFilterBefore(new TokenFilter(tokens), AnonymousAuthenticationFilter.class)
        .authorizeHttpRequests(
            routes -> {
              routes
                  .dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.FORWARD)
                  .permitAll();
              routes
                  .requestMatchers(
                      "/",
                      "/index.html",
                      "/page/**",
                      "/webjars/**",
                      "/actuator/health/**",
                      "/swagger-ui.html",
                      "/swagger-ui/**",
                      "/v3/api-docs/**")
                  .permitAll();
              routes.requestMatchers(HttpMethod.GET).authenticated();
              routes.requestMatchers(HttpMethod.HEAD).authenticated();
              routes.requestMatchers(HttpMethod.POST, TRIALS).authenticated();
              PROPOSING.forEach(
                  (method, paths) ->
                      routes
                          .requestMatchers(method, paths.toArray(String[]::new))
                          .hasAnyRole(WRITER, PROPOSER));
              routes.requestMatchers(HttpMethod.DELETE, "/kbs/*/jobs/*").authenticated();
              routes.anyRequest().hasRole(WRITER);
            })
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(
                        (request, response, failure) -> {
                          response.setHeader("WWW-Authenticate", "Bearer");
                          ProblemDocuments.send(
                              ProblemDocuments.document(
                                  401, "send a known token, as 'Authorization: Bearer SECRET'"),
                              request,
                              response);
                        })
                    .accessDeniedHandler(
                        (request, response, failure) ->
                            ProblemDocuments.send(
                                ProblemDocuments.document(403, limitOfToken(request)),
                                request,
                                response)));
  }

  /** Swagger UI sets styles inline; nothing else may. */
  private static void addPolicy(HttpServletRequest request, HttpServletResponse response) {
    boolean swagger = request.getRequestURI().startsWith("/swagger-ui/");
    response.setHeader("Content-Security-Policy", swagger ? POLICY + " 'unsafe-inline'" : POLICY);
  }
}
