package dev.vardump.spring;

import dev.vardump.template.error.ErrorLog;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/**
 * Under WebFlux, logs the explanation of a template error that no engine's hook saw, and passes the
 * exception on.
 */
record ReactiveErrors(ErrorLog errors) implements WebExceptionHandler, Ordered {
  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
    if (errors.explain(thrown) == null
        && exchange.getAttributes().get(ErrorLog.FailureReporter.ATTRIBUTE)
            instanceof ErrorLog.FailureReporter witness) {
      witness.report(thrown);
    }
    return Mono.error(thrown);
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
