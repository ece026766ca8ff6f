package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The state of a future, and its result if it has one. It is never waited for. */
public final class FutureViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    Future<?> future = (Future<?>) value;
    if (!JdkClasses.implementsItself(value.getClass(), "isDone", "isCancelled", "get")) {
      return null;
    }
    boolean interrupted = Thread.interrupted();
    try {
      if (!future.isDone()) {
        return ViewImpl.note("pending").partial();
      }
      if (future.getClass() == CompletableFuture.class && !future.isCancelled()) {
        return completed((CompletableFuture<?>) future);
      }
      return future.isCancelled()
          ? ViewImpl.note("cancelled")
          : ViewImpl.wrapping(future.get()).withComment("done");
    } catch (ExecutionException failed) {
      return ViewImpl.wrapping(failed.getCause()).withComment("failed");
    } catch (UnsupportedOperationException minimalStage) {
      return ViewImpl.unread("not read");
    } catch (InterruptedException late) {
      interrupted = true;
      return ViewImpl.unread("not read");
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Not by {@code get}, whose exception takes its message from the failure's {@code toString}. */
  private static ViewImpl completed(CompletableFuture<?> done) {
    return done.handle(
            (result, failure) ->
                failure == null
                    ? ViewImpl.wrapping(result).withComment("done")
                    : ViewImpl.wrapping(
                            failure instanceof CompletionException && failure.getCause() != null
                                ? failure.getCause()
                                : failure)
                        .withComment("failed"))
        .join();
  }
}
