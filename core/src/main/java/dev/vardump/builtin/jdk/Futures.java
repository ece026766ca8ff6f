package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.type.Jdk;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The state of a future, and its result if it has one. It is never waited for. */
public final class Futures implements Filter {
  @Override
  public @Nullable View view(Object value) {
    Future<?> future = (Future<?>) value;
    if (!Jdk.implementsItself(value.getClass(), "isDone", "isCancelled", "get")) {
      return null;
    }
    boolean interrupted = Thread.interrupted();
    try {
      if (!future.isDone()) {
        return Shape.note("pending").partial();
      }
      if (future.getClass() == CompletableFuture.class && !future.isCancelled()) {
        return completed((CompletableFuture<?>) future);
      }
      return future.isCancelled()
          ? Shape.note("cancelled")
          : Shape.wrapping(future.get()).withComment("done");
    } catch (ExecutionException failed) {
      return Shape.wrapping(failed.getCause()).withComment("failed");
    } catch (UnsupportedOperationException minimalStage) {
      return Shape.unread("not read");
    } catch (InterruptedException late) {
      interrupted = true;
      return Shape.unread("not read");
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Not by {@code get}, whose exception takes its message from the failure's {@code toString}. */
  private static Shape completed(CompletableFuture<?> done) {
    return done.handle(
            (result, failure) ->
                failure == null
                    ? Shape.wrapping(result).withComment("done")
                    : Shape.wrapping(
                            failure instanceof CompletionException && failure.getCause() != null
                                ? failure.getCause()
                                : failure)
                        .withComment("failed"))
        .join();
  }
}
