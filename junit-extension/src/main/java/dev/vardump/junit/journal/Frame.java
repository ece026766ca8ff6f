package dev.vardump.junit.journal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call, as it was when it met a failure.
 *
 * @param values of the variables that the site names
 * @param height the number of calls that the failure had passed through before this one
 */
public record Frame(Site site, int line, List<@Nullable Object> values, int height) {
  Frame atHeight(int other) {
    return new Frame(site, line, values, other);
  }

  public StackTraceElement place() {
    return new StackTraceElement(site.className(), site.method(), site.file(), line);
  }

  public boolean isIn(StackTraceElement element) {
    return element.getMethodName().equals(site.method())
        && element.getClassName().equals(site.className());
  }

  public boolean isAt(StackTraceElement element) {
    return element.getLineNumber() == line && isIn(element);
  }
}
