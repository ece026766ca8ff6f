package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;

/** Views of threads, thread pools and locks, which are read without blocking. */
public final class ThreadViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    if (value instanceof Thread thread) {
      return JdkClasses.implementsItself(value.getClass(), "getState", "getStackTrace")
          ? thread(thread)
          : null;
    } else if (!JdkClasses.owns(value.getClass())) {
      return null;
    } else if (value instanceof ThreadPoolExecutor pool) {
      return ViewImpl.FIELDS
          .withField("shutdown", pool.isShutdown())
          .withField("threads", pool.getPoolSize())
          .withField("active", pool.getActiveCount())
          .withField("queued", pool.getQueue().size())
          .withField("completed", pool.getCompletedTaskCount());
    } else if (value instanceof CountDownLatch latch) {
      return ViewImpl.FIELDS.withField("count", latch.getCount());
    } else if (value instanceof Semaphore semaphore) {
      return ViewImpl.FIELDS.withField("permits", semaphore.availablePermits());
    } else if (value instanceof ReentrantReadWriteLock lock) {
      return ViewImpl.FIELDS
          .withField("writeLocked", lock.isWriteLocked())
          .withField("readers", lock.getReadLockCount());
    } else if (value instanceof StampedLock lock) {
      return ViewImpl.FIELDS
          .withField("writeLocked", lock.isWriteLocked())
          .withField("readers", lock.getReadLockCount());
    }
    // Only a lock's toString says which thread holds it: "...@1b2c[Locked by thread main]".
    String text = value.toString();
    int state = text.indexOf('[');
    return state < 0
        ? null
        : ViewImpl.note(
            Character.toLowerCase(text.charAt(state + 1))
                + text.substring(state + 2, text.length() - 1));
  }

  private static ViewImpl thread(Thread thread) {
    // The current thread's frames would only show Vardump making the dump.
    boolean other = !Thread.currentThread().equals(thread);
    return ViewImpl.FIELDS
        .withField("name", thread.getName())
        .withField("state", thread.getState())
        .withField("daemon", thread.isDaemon())
        .withField("priority", thread.getPriority())
        .withOptionalField(
            ExceptionViews.FRAMES, other ? ExceptionViews.frames(thread.getStackTrace()) : null);
  }
}
