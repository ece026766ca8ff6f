package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.render.Section;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.session.CapturedValues;
import dev.vardump.session.NamedValues;
import dev.vardump.tree.Tree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** What a failed test says about itself: a short text and a fuller page, both frozen. */
public final class FailureReport {
  private static final int LONGEST_SUMMARY = 300;

  /**
   * All that is known of a failure.
   *
   * @param findings the failure itself, and then each that it groups, if it groups several
   * @param unlisted how many more it groups
   * @param method the lines of the test's own code on the way, the test method's first
   * @param notes a line for each thing that the report lacks, saying what to change
   */
  public record Facts(
      FailureCause cause,
      List<FailureDetails> findings,
      int unlisted,
      TestState state,
      List<StackTraceElement> method,
      List<String> notes) {}

  private final List<FailureText.Block> blocks = new ArrayList<>();
  private final List<FailureText.Part> variables;
  private final CapturedValues values;
  private final int unlisted;
  private final List<String> notes = new ArrayList<>();
  private final String body;
  private final String causeId;
  private final String causeSummary;

  /** Reads the values and the source now. */
  public FailureReport(Facts facts, SourceCache sources, BlockedValueProbe trials) {
    TestState state = facts.state;
    KnownSecrets secrets = state.secrets;
    List<ReadFinding> findings =
        facts.findings.stream().map(each -> new ReadFinding(each, state)).toList();
    Dumper dumper = FailurePage.styled(state.dumper());
    List<ValueGroup> groups = new ArrayList<>();
    for (ReadFinding finding : findings) {
      finding.read(dumper, trials);
      groups.addAll(finding.groups);
    }
    groups.addAll(state.groups());
    FailurePage page = new FailurePage(dumper);
    // The page reads the two sides, whose secrets the message and the source may spell out.
    List<String> comparisons = findings.stream().map(e -> page.sidesOf(e, secrets)).toList();
    values = capture(groups, dumper, trials, state);
    List<FailureText.Part> parts = partsOf(groups, values.tree());

    SourceListing listing = new SourceListing(sources, secrets::maskCode);
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      ReadFinding read = findings.get(i);
      List<FailureText.Part> own = parts.subList(0, read.groups.size());
      FailureText.Block block =
          new FailureText.Block(
              TextRenderer.visible(read.finding.heading()),
              listing.rows(read.finding.path()),
              read.differences,
              List.copyOf(own));
      for (FailureText.Part part : own) {
        String whose = i == 0 ? "" : " (failure " + i + ")";
        sections.add(new Section(part.group().title() + whose, part.section().roots()));
      }
      own.clear();
      blocks.add(block);
      String message = i == 0 ? FailureCause.describe(facts.cause.thrown(), secrets::maskText) : "";
      page.finding(block, message, comparisons.get(i));
    }
    variables = parts;
    unlisted = facts.unlisted;
    page.skip(unlisted);
    variables.forEach(part -> sections.add(part.section()));
    page.values(values, sections);
    page.method(listing.method(facts.method));
    page.trace(facts.cause.trace(secrets::maskText));
    body = page.body();
    notes.addAll(trials.notes());
    notes.addAll(facts.notes);
    causeId =
        UUID.nameUUIDFromBytes(facts.cause.identity().getBytes(StandardCharsets.UTF_8)).toString();
    causeSummary = summaryOf(facts.cause, secrets);
  }

  private static CapturedValues capture(
      List<ValueGroup> groups, Dumper dumper, BlockedValueProbe trials, TestState state) {
    KnownSecrets secrets = state.secrets;
    List<ValueGroup.Item> items = groups.stream().flatMap(group -> group.items().stream()).toList();
    List<String> labels = items.stream().map(item -> secrets.maskCode(item.label())).toList();
    NamedValues named = new NamedValues();
    for (int i = 0; i < items.size(); i++) {
      Object value = trials.vet(labels.get(i), items.get(i).value(), dumper);
      if (items.get(i).chosen()) {
        named.addChosen(labels.get(i), value);
      } else {
        named.add(labels.get(i), value);
      }
    }
    CapturedObjects survey = new CapturedObjects();
    CapturedValues values = named.capture(dumper, survey);
    survey.objects().forEach(secrets::noteInside);
    // An expression or a message may spell out a secret that only reading has brought to light.
    return !state.exceptions.hasShownSecret()
            && labels.equals(items.stream().map(item -> secrets.maskCode(item.label())).toList())
        ? values
        : capture(groups, dumper, trials, state);
  }

  private static List<FailureText.Part> partsOf(List<ValueGroup> groups, Tree tree) {
    List<FailureText.Part> parts = new ArrayList<>();
    int next = 0;
    for (ValueGroup group : groups) {
      int end = next + group.items().size();
      parts.add(
          new FailureText.Part(group, new Section(group.title(), tree.roots().subList(next, end))));
      next = end;
    }
    return parts;
  }

  private static String summaryOf(FailureCause cause, KnownSecrets secrets) {
    String text =
        FailureCause.describe(cause.root(), secrets::maskText)
            .replaceFirst("^[\\w.]*\\.", "")
            .replaceAll("\\s+", " ");
    String where = cause.where();
    return (text.length() > LONGEST_SUMMARY ? text.substring(0, LONGEST_SUMMARY) + "..." : text)
        + (where.isEmpty() ? "" : " (" + where + ")");
  }

  public String heading() {
    return blocks.get(0).heading();
  }

  public String causeId() {
    return causeId;
  }

  public String causeSummary() {
    return causeSummary;
  }

  /** Adds a line at the end, on something that came to light after the values were read. */
  public void note(String note) {
    notes.add(note);
  }

  public String html() {
    return FailurePage.around(heading(), body, visibleNotes());
  }

  /** At most this many lines for the console. */
  public List<String> text(int lines) {
    List<String> closing = visibleNotes().subList(0, Math.min(notes.size(), lines / 4));
    List<String> text =
        new ArrayList<>(
            new FailureText(values, lines - closing.size()).write(blocks, unlisted, variables));
    text.addAll(closing);
    return text;
  }

  private List<String> visibleNotes() {
    return notes.stream().map(TextRenderer::visible).toList();
  }

  /** A line of the host's own, made safe for a terminal. */
  public static String visible(String line) {
    return TextRenderer.visible(line);
  }
}
