package dev.vardump.junit.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One launch's access to the index that all launches of the build share. It is not thread-safe. */
public final class BuildIndex {
  private final Path directory;
  private final BuildIdentity build;
  private final long step;

  /** What earlier launches had saved when this one started, plus this launch's failures. */
  private final FailureList known = new FailureList();

  private final FailureList unsaved = new FailureList();

  public BuildIndex(Path directory, BuildIdentity build) {
    this.directory = directory;
    this.build = build;
    step = Failure.hash(build.step());
  }

  /** Reads the failures that this build has had so far, or clears those of an earlier build. */
  public void load() throws IOException {
    update(
        saved -> {
          saved.failures().forEach(known::add);
          return saved.failures().isEmpty();
        });
  }

  /** Returns whether a test that passes in this launch may be a rerun of one that failed. */
  public boolean expectsReruns() {
    return known.failures().stream().anyMatch(failure -> failure.step() == step);
  }

  /** Returns whether the limits on disk use allow this failure a page and a row. */
  public boolean hasRoomFor(String testId, String causeId) {
    return known.hasRoomFor(Failure.hash(testId), Failure.hash(causeId));
  }

  /** Notes a failure, which is only counted if it has no details. */
  public void add(String testId, String causeId, @Nullable ListedFailure details) {
    Failure failure =
        new Failure(Failure.hash(testId), Failure.hash(causeId), step, false, details);
    known.add(failure);
    unsaved.add(failure);
  }

  public boolean hasNewFailures() {
    return !unsaved.failures().isEmpty();
  }

  /** Merges this launch's results into the index, and returns the index page. */
  public Path save(Collection<String> passedTestIds) throws IOException {
    update(
        saved -> {
          boolean changed = hasNewFailures();
          for (String testId : passedTestIds) {
            changed |= saved.markPassed(Failure.hash(testId), step);
          }
          unsaved.failures().forEach(saved::add);
          return changed;
        });
    return directory.resolve(IndexFiles.PAGE);
  }

  /** Applies a change to the saved list, and rewrites the files if the change returns true. */
  private void update(Predicate<FailureList> change) throws IOException {
    Path savedList = directory.resolve(IndexFiles.SAVED_LIST);
    Files.createDirectories(savedList.getParent());
    // A file lock keeps other JVMs out, but throws if this JVM takes it twice.
    synchronized (BuildIndex.class) {
      try (RandomAccessFile file = new RandomAccessFile(savedList.toFile(), "rw")) {
        var unused = file.getChannel().lock();
        byte[] bytes = new byte[Math.toIntExact(file.length())];
        file.readFully(bytes);
        FailureList list = FailureListFormat.read(new String(bytes, UTF_8), build);
        if (change.test(list)) {
          Files.write(directory.resolve(IndexFiles.PAGE), IndexPage.html(list).getBytes(UTF_8));
          Files.write(
              directory.resolve(IndexFiles.MARKDOWN), FailuresMarkdown.text(list).getBytes(UTF_8));
          file.setLength(0);
          if (!list.failures().isEmpty()) {
            file.write(
                FailureListFormat.write(list, build, System.currentTimeMillis()).getBytes(UTF_8));
          }
        }
      }
    }
  }
}
