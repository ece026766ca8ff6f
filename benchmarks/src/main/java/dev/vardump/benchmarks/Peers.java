package dev.vardump.benchmarks;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** The pretty printers to compare with, both reading fields as Vardump does. */
final class Peers {
  private Peers() {}

  static ObjectWriter jackson() {
    return new ObjectMapper()
        .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
        .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
        .writerWithDefaultPrettyPrinter();
  }

  static Gson gson() {
    return new GsonBuilder().setPrettyPrinting().create();
  }
}
