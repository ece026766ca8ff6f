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
  final SelfDescriptions selfDescriptions;
  final FieldsFilter objectFields;
  final Option<Integer> valueOption;
  final int maxValues;
  final int maxTotalText;
  final int maxStringLength;
  final int maxItems;
  final int maxEntries;
  final String itemsPreserved;
  final String entriesPreserved;
  final int maxDepth;
  final int maxObjectDepth;
  final int maxLibraryDepth;
  final List<String> ownPackages;
  final boolean callsGetters;
  final boolean usesLibraryToString;
  final boolean hidesBuffers;
  final boolean hidesInfrastructure;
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

    selfDescriptions = new SelfDescriptions(settings);
    ownPackages = settings.get(Option.OWN_PACKAGES);
    objectFields = new FieldsFilter(shown, ownPackages, diff);
    boolean whole = diff || purpose == CaptureRules.Purpose.SOURCE;
    boolean forPeople = !whole && purpose != CaptureRules.Purpose.JSON;
    callsGetters =
        settings.get(Option.GETTERS)
            && (purpose == CaptureRules.Purpose.DISPLAY || purpose == CaptureRules.Purpose.JSON);
    usesLibraryToString = selfDescriptions.includesLibraries && (forPeople || diff);
    maxLibraryDepth = whole ? Integer.MAX_VALUE : settings.limit(Option.LIBRARY_DEPTH);
    hidesBuffers =
        maxLibraryDepth < Integer.MAX_VALUE
            || (forPeople && usesLibraryToString && !settings.get(Option.FULLDUMP));
    hidesInfrastructure =
        forPeople && maxLibraryDepth <= OptionDefinition.of(Option.LIBRARY_DEPTH).defaultValue();
    valueOption = diff ? Option.DIFF_MAX : Option.NODE_MAX;
    int compared = settings.get(Option.DIFF_MAX);
    maxValues =
        !diff ? settings.limit(Option.NODE_MAX) : compared == 0 ? Integer.MAX_VALUE : compared;
    maxTotalText = shown.limit(Option.TEXT_MAX);
    maxStringLength = shown.limit(Option.STRING_MAX);
    maxItems = shown.limit(Option.ARRAY_MAX);
    maxEntries = shown.limit(Option.HASH_MAX);
    itemsPreserved = settings.get(Option.ARRAY_PRESERVE);
    entriesPreserved = settings.get(Option.HASH_PRESERVE);
    maxDepth = shown.limit(Option.MAX_DEPTH);
    maxObjectDepth = shown.get(Option.CLASS_EXPAND);
    sortAll = settings.is(Option.SORT_KEYS, "true");
    sortHashed = !settings.is(Option.SORT_KEYS, "false");
    showSize = purpose == CaptureRules.Purpose.DISPLAY && settings.get(Option.SHOW_MEMSIZE);
    describesClasses =
        shown.get(Option.CLASS_PARENTS)
            || shown.get(Option.CLASS_LINEAR_ISA)
            || !shown.is(Option.CLASS_SHOW_METHODS, "none")
            || !shown.is(Option.CLASS_INHERITED, "none");
  }

  int elementLimitOf(PendingBranch container) {
    return container.kind == Node.Branch.Kind.MAP ? maxEntries : maxItems;
  }

  int maxElementsShownOf(PendingBranch container) {
    return container.size < 0
        ? elementLimitOf(container)
        : Math.min(container.size, elementLimitOf(container));
  }
}
