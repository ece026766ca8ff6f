package dev.vardump.benchmarks;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** The pretty printers to compare with, both reading fields and writing dates as Vardump does. */
final class Peers {
  private Peers() {}

  static ObjectWriter jackson() {
    return prettyFields(
        new ObjectMapper()
            .registerModules(new Jdk8Module(), new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS));
  }

  static ObjectWriter prettyFields(ObjectMapper mapper) {
    return mapper
        .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
        .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
        .writerWithDefaultPrettyPrinter();
  }

  static Gson gson() {
    AsText asText = new AsText();
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .registerTypeAdapter(LocalDate.class, asText)
        .registerTypeAdapter(Instant.class, asText)
        .registerTypeHierarchyAdapter(Optional.class, asText)
        .create();
  }

  /** The cheapest way for Gson to write dates and optional strings. */
  private static final class AsText extends TypeAdapter<Object> {
    @Override
    public void write(JsonWriter out, Object value) throws IOException {
      Object content = value instanceof Optional<?> optional ? optional.orElse(null) : value;
      out.value(content == null ? null : content.toString());
    }

    @Override
    public Object read(JsonReader in) {
      throw new UnsupportedOperationException("The benchmarks only write.");
    }
  }
}
