package org.ontoevolve.internal.rest;

import java.util.List;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.validation.Validator;
import org.springframework.web.filter.UrlHandlerFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The Spring application. It finds the controllers of this package by itself. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@SpringParts
class ServerApplication implements WebMvcConfigurer {

  private final RouteArguments arguments;

  ServerApplication(ServerSettings settings, KnowledgeBases knowledgeBases) {
    this.arguments = new RouteArguments(settings.limits(), knowledgeBases);
  }

  /**
   * No route validates a bean, so Hibernate's validator, which springdoc brings, need not start.
   */
  @Override
  public Validator getValidator() {
    return Validator.forType(Void.class, (none, errors) -> {});
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(arguments);
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(arguments);
  }

  @Bean
  UrlHandlerFilter finalSlash() {
    return UrlHandlerFilter.trailingSlashHandler("/kbs/**").wrapRequest().build();
  }

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat() {
    return factory -> {
      // A client that asks before it sends a large body is refused before it sends it.
      factory.addConnectorCustomizers(
          connector ->
              ((AbstractHttp11Protocol<?>) connector.getProtocolHandler())
                  .setContinueResponseTiming("onRead"));
      factory.addContextCustomizers(
          context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve());
          });
    };
  }
}
