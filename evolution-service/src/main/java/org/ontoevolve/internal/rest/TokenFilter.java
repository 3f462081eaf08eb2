package org.ontoevolve.internal.rest;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Tells Spring Security who holds a request's bearer token, if it is a known one. */
final class TokenFilter extends OncePerRequestFilter {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  private final BearerTokens tokens;

  TokenFilter(BearerTokens tokens) {
    this.tokens = tokens;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Matcher bearer =
        BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
    if (bearer.matches()) {
      tokens.holder(bearer.group(1)).ifPresent(TokenFilter::admit);
    }
    chain.doFilter(request, response);
  }

  private static void admit(BearerTokens.Holder holder) {
    String role = "ROLE_" + holder.role();
    SecurityContext context = SecurityContextHolder.createEmptyContext();
    context.setAuthentication(
        UsernamePasswordAuthenticationToken.authenticated(
            holder.name(), "", AuthorityUtils.createAuthorityList(role)));
    SecurityContextHolder.setContext(context);
  }
}
