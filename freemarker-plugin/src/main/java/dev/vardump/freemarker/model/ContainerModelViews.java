package dev.vardump.freemarker.model;

import dev.vardump.filter.View;
import dev.vardump.template.TemplateViews;
import freemarker.template.TemplateCollectionModel;
import freemarker.template.TemplateCollectionModelEx;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateHashModelEx;
import freemarker.template.TemplateHashModelEx2;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateModelIterator;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Views of sequences, hashes and collections, which are read as a template would read them and only
 * as far as they are shown.
 */
final class ContainerModelViews {
  private final TemplateModelFilter models;

  ContainerModelViews(TemplateModelFilter models) {
    this.models = models;
  }

  @Nullable View view(TemplateModel model) throws TemplateModelException {
    if (model instanceof TemplateSequenceModel sequence) {
      return sequence(sequence).withType("sequence");
    } else if (model instanceof TemplateHashModelEx hash) {
      return hash(hash, false).withType("hash");
    } else if (model instanceof TemplateCollectionModelEx collection) {
      return collection(collection, collection.size()).withType("collection");
    } else if (model instanceof TemplateCollectionModel) {
      return TemplateViews.note("not listed, since that may use it up").withType("collection");
    }
    return model instanceof TemplateHashModel
        ? TemplateViews.note("its keys cannot be listed").withType("hash")
        : null;
  }

  View sequence(TemplateSequenceModel sequence) throws TemplateModelException {
    return TemplateViews.items(sequence.size(), index -> read(() -> sequence.get(index)));
  }

  @SuppressWarnings("NullAway") // NullAway ignores the @Nullable of a type argument.
  View collection(TemplateCollectionModel collection, int size) {
    return TemplateViews.items(
        size,
        () -> {
          TemplateModelIterator items = ModelCall.unchecked(collection::iterator);
          return ModelCall.<@Nullable Object>iterator(
              items::hasNext, () -> models.valueOf(items.next()));
        });
  }

  View hash(TemplateHashModelEx hash, boolean sorted) throws TemplateModelException {
    return TemplateViews.entries(hash.size(), () -> entries(hash), sorted);
  }

  /** Returns a view of the Java map behind a hash. Each value is translated only if it is shown. */
  View hash(Map<?, ?> content, Function<@Nullable Object, @Nullable Object> translation) {
    Iterable<Map.Entry<?, ?>> entries =
        () -> {
          Iterator<? extends Map.Entry<?, ?>> all = content.entrySet().iterator();
          return ModelCall.iterator(
              all::hasNext,
              () -> {
                Map.Entry<?, ?> next = all.next();
                return entry(next.getKey(), translation.apply(next.getValue()));
              });
        };
    return TemplateViews.entriesLike(content, entries).withType("hash");
  }

  /** Only a {@code TemplateHashModelEx2} can return the values of keys that are not strings. */
  private Iterator<Map.Entry<?, ?>> entries(TemplateHashModelEx hash) {
    if (hash instanceof TemplateHashModelEx2 withPairs) {
      TemplateHashModelEx2.KeyValuePairIterator pairs =
          ModelCall.unchecked(withPairs::keyValuePairIterator);
      return ModelCall.iterator(
          pairs::hasNext,
          () -> {
            TemplateHashModelEx2.KeyValuePair pair = pairs.next();
            return entry(read(pair::getKey), read(pair::getValue));
          });
    }
    TemplateModelIterator keys = ModelCall.unchecked(() -> hash.keys().iterator());
    return ModelCall.iterator(
        keys::hasNext,
        () -> {
          TemplateModel key = keys.next();
          return entry(
              models.valueOf(key),
              key instanceof TemplateScalarModel name
                  ? read(() -> hash.get(name.getAsString()))
                  : TemplateViews.note("not readable, since its key is not a string"));
        });
  }

  private static Map.Entry<?, ?> entry(@Nullable Object key, @Nullable Object value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }

  /** Reads one item, or returns its failure as a view, so that the other items are still shown. */
  @Nullable Object read(ModelCall<@Nullable TemplateModel> part) {
    try {
      return models.valueOf(part.call());
    } catch (TemplateModelException | RuntimeException thrown) {
      return ModelErrorViews.of(thrown);
    }
  }
}
