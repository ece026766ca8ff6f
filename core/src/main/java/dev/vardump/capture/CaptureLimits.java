package dev.vardump.capture;

import dev.vardump.builtin.FieldsFilter;
import dev.vardump.option.Option;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Settings;
import dev.vardump.tree.Node;
import java.util.List;

/** The options that capture reads, resolved once for a set of rules and their purpose. */
final class CaptureLimits {

  final Settings settings;

  final boolean forDiff;
  final boolean forSource;
  final boolean forJson;
  final boolean repeatsShared;
  final SelfDescriptions own;
  final FieldsFilter objectFields;
  final Option<Integer> valueOption;
  final int values;
  final int text;
  final int string;
  final int items;
  final int entries;
  final String itemsPreserved;
  final String entriesPreserved;
  final int depth;
  final int objects;
  final int libraries;
  final List<String> ownPackages;
  final boolean callsGetters;
  final boolean libraryText;
  final boolean hidesBuffers;
  final boolean hidesWiring;
  final boolean sortAll;
  final boolean sortHashed;
  final boolean showSize;
  final boolean describesClasses;

  CaptureLimits(Settings settings, CaptureRules.Purpose purpose) {
    this.settings = settings;
    boolean diff = purpose == CaptureRules.Purpose.DIFF;
    forDiff = diff;
    forJson = purpose == CaptureRules.Purpose.JSON;
    repeatsShared = purpose == CaptureRules.Purpose.ASSERTION;
    forSource = purpose == CaptureRules.Purpose.SOURCE;
    // A diff compares whole values, whatever would be shown of them.
    Settings shown = diff ? Settings.DEFAULTS.with(Option.FULLDUMP, true) : settings;

    own = new SelfDescriptions(settings);
    ownPackages = settings.get(Option.OWN_PACKAGES);
    objectFields = new FieldsFilter(shown, ownPackages, diff);
    boolean whole = diff || purpose == CaptureRules.Purpose.SOURCE;
    boolean forPeople = !whole && purpose != CaptureRules.Purpose.JSON;
    callsGetters =
        settings.get(Option.GETTERS)
            && (purpose == CaptureRules.Purpose.DISPLAY || purpose == CaptureRules.Purpose.JSON);
    libraryText = own.includesLibraries && (forPeople || diff);
    libraries = whole ? Integer.MAX_VALUE : settings.limit(Option.LIBRARY_DEPTH);
    hidesBuffers =
        libraries < Integer.MAX_VALUE
            || (forPeople && libraryText && !settings.get(Option.FULLDUMP));
    hidesWiring =
        forPeople && libraries <= OptionDefinition.of(Option.LIBRARY_DEPTH).defaultValue();
    valueOption = diff ? Option.DIFF_MAX : Option.NODE_MAX;
    int compared = settings.get(Option.DIFF_MAX);
    values = !diff ? settings.limit(Option.NODE_MAX) : compared == 0 ? Integer.MAX_VALUE : compared;
    text = shown.limit(Option.TEXT_MAX);
    string = shown.limit(Option.STRING_MAX);
    items = shown.limit(Option.ARRAY_MAX);
    entries = shown.limit(Option.HASH_MAX);
    itemsPreserved = settings.get(Option.ARRAY_PRESERVE);
    entriesPreserved = settings.get(Option.HASH_PRESERVE);
    depth = shown.limit(Option.MAX_DEPTH);
    objects = shown.get(Option.CLASS_EXPAND);
    sortAll = settings.is(Option.SORT_KEYS, "true");
    sortHashed = !settings.is(Option.SORT_KEYS, "false");
    showSize = purpose == CaptureRules.Purpose.DISPLAY && settings.get(Option.SHOW_MEMSIZE);
    describesClasses =
        shown.get(Option.CLASS_PARENTS)
            || shown.get(Option.CLASS_LINEAR_ISA)
            || !shown.is(Option.CLASS_SHOW_METHODS, "none")
            || !shown.is(Option.CLASS_INHERITED, "none");
  }

  int elementsOf(PendingBranch container) {
    return container.kind == Node.Branch.Kind.MAP ? entries : items;
  }

  int mostElementsOf(PendingBranch container) {
    return container.size < 0
        ? elementsOf(container)
        : Math.min(container.size, elementsOf(container));
  }
}
