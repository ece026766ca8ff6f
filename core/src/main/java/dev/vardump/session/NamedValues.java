package dev.vardump.session;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.option.table.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Named values, in titled groups or none, to be captured together: each is masked by its name, and
 * an object that several hold is shown once.
 */
public final class NamedValues {
  private final List<RootValue> subjects = new ArrayList<>();
  private final List<CapturedValues.Group> groups =
      new ArrayList<>(List.of(new CapturedValues.Group(null, 0)));

  /** Starts a group, which is left out if nothing is added to it. */
  public NamedValues group(String title) {
    groups.add(new CapturedValues.Group(title, subjects.size()));
    return this;
  }

  /** Adds a variable that happens to be in scope. If it is machinery, it gets one line. */
  public NamedValues add(String name, @Nullable Object value) {
    subjects.add(new RootValue(name, value, false));
    return this;
  }

  /** Adds a value that the user asked to see, which is expanded whatever it is. */
  public NamedValues addChosen(@Nullable String label, @Nullable Object value) {
    subjects.add(new RootValue(label, value, true));
    return this;
  }

  public boolean isEmpty() {
    return subjects.isEmpty();
  }

  public CapturedValues capture(Object dumper) {
    return capture(dumper, null);
  }

  /** The survey is told of each object that is met. */
  public CapturedValues capture(Object dumper, @Nullable CapturedObjects survey) {
    CaptureRules rules = DumperAccess.rulesOf(dumper);
    return capture(rules, rules.settings(), survey);
  }

  /** Captures the values under some rules, to be written with other settings. */
  public CapturedValues capture(
      CaptureRules rules, Settings look, @Nullable CapturedObjects survey) {
    return new CapturedValues(Capture.of(subjects, rules, survey), groups, look);
  }
}
