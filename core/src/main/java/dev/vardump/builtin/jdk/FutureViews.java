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

/** The view of a future: its state, and its result if it has one. It never waits. */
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
        return ViewImpl.note("pending");
      }
      if (future.getClass() == CompletableFuture.class && !future.isCancelled()) {
        return completed((CompletableFuture<?>) future);
      }
      return future.isCancelled()
          ? ViewImpl.note("cancelled").complete()
          : finished("done", future.get());
    } catch (ExecutionException failed) {
      return finished("failed", failed.getCause());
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

  /** A diff does not compare comments, and a future's result can itself be an exception. */
  private static ViewImpl finished(String state, @Nullable Object content) {
    return ViewImpl.wrapping(content)
        .withComment(state)
        .completeWith(() -> ViewImpl.FIELDS.withField("state", state));
  }

  /**
   * Avoids {@code get}, because its exception's message would call the failure's {@code toString}.
   */
  private static ViewImpl completed(CompletableFuture<?> done) {
    return done.handle(
            (result, failure) ->
                failure == null
                    ? finished("done", result)
                    : finished(
                        "failed",
                        failure instanceof CompletionException && failure.getCause() != null
                            ? failure.getCause()
                            : failure))
        .join();
  }
}
