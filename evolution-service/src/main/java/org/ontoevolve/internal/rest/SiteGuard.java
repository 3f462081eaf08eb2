package org.ontoevolve.internal.rest;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages away. A browser names such a page in Origin, unless the site has pointed
 * its own name at the loopback address, which shows in Host.
 */
final class SiteGuard extends OncePerRequestFilter {
  private static final Pattern LOOPBACK =
      Pattern.compile("(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

  private final boolean loopback;
  private final List<String> otherHosts;

  SiteGuard(ServerSettings settings) {
    this.loopback = settings.address().isLoopbackAddress();
    this.otherHosts = settings.otherHosts().stream().map(SiteGuard::name).toList();
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String refusal = refusal(request);
    if (refusal == null) {
      chain.doFilter(request, response);
    } else {
      ProblemDocuments.send(ProblemDocuments.document(403, refusal), request, response);
    }
  }

  private @Nullable String refusal(HttpServletRequest request) {
    String host = Objects.requireNonNullElse(request.getHeader("Host"), "localhost");
    if (loopback && !LOOPBACK.matcher(name(host)).matches() && !otherHosts.contains(name(host))) {
      return "the Host '" + host + "' is no name of this server; --allow-host adds one";
    }
    String origin = request.getHeader("Origin");
    if (origin != null) {
      String site = origin.replaceFirst("^https?://", "");
      boolean own = site.equalsIgnoreCase(host) || otherHosts.contains(name(site));
      return own ? null : "requests from pages of '" + origin + "' are refused";
    }
    // An image or a script is fetched with no Origin. Following a link here is fine.
    boolean foreign = "cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    boolean link =
        request.getMethod().equals("GET") && "document".equals(request.getHeader("Sec-Fetch-Dest"));
    return foreign && !link ? "requests from other sites' pages are refused" : null;
  }

  private static String name(String host) {
    return host.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "");
  }
}
