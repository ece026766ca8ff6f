package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.LIBRARIES;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.Duration;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Empty;
import com.google.protobuf.Field;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import com.google.protobuf.TextFormat;
import com.google.protobuf.Type;
import com.google.protobuf.UInt64Value;
import dev.vardump.Diff;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProtobufTest {
  private static final String SCHEMA =
      """
      name: "shop.proto" package: "shop" syntax: "proto3"
      enum_type { name: "Status" value { name: "NEW" number: 0 } value { name: "PAID" number: 1 } }
      message_type {
        name: "Order"
        field { name: "order_id" number: 1 type: TYPE_INT64 }
        field { name: "status" number: 2 type: TYPE_ENUM type_name: "Status" }
        field { name: "items" number: 3 type: TYPE_STRING label: LABEL_REPEATED }
        field { name: "iban" number: 4 type: TYPE_STRING options { debug_redact: true } }
        field { name: "api_key" number: 5 type: TYPE_BYTES }
        field { name: "note" number: 6 type: TYPE_STRING }
      }
      """;

  private static Message order(String fields) throws Exception {
    FileDescriptorProto file = TextFormat.parse(SCHEMA, FileDescriptorProto.class);
    Descriptor order =
        FileDescriptor.buildFrom(file, new FileDescriptor[0]).findMessageTypeByName("Order");
    DynamicMessage.Builder builder = DynamicMessage.newBuilder(order);
    TextFormat.merge(fields, builder);
    return builder.build();
  }

  private static Struct struct() throws Exception {
    return TextFormat.parse(
        """
        fields { key: "sizes" value { list_value { values { number_value: 2 } values { null_value: NULL_VALUE } } } }
        fields { key: "password" value { string_value: "x" } }
        """,
        Struct.class);
  }

  private static Type type() {
    return Type.newBuilder()
        .setName("Order")
        .addFields(Field.newBuilder().setKind(Field.Kind.TYPE_BOOL).setJsonName("paid"))
        .build();
  }

  @Test
  void aMessageShowsTheFieldsThatAreSetUnderTheirProtoNames() throws Exception {
    Docs.shows(
        LIBRARIES,
        "protobuf",
        each(
            order("order_id: 1042 status: PAID items: ['tea', 'jam'] iban: 'x' api_key: 'x'"),
            Duration.newBuilder().setSeconds(90),
            struct()));
    assertThat(text(type()))
        .isEqualTo(
            "Type { name: \"Order\", fields: [ Field { kind: TYPE_BOOL, json_name: \"paid\" } ] }");
  }

  @Test
  void numbersAndBytesReadAsTheSchemaMeansThem() {
    assertThat(
            each(
                UInt64Value.of(-1),
                ByteString.copyFromUtf8("hi"),
                Field.newBuilder().setKindValue(99).build()))
        .isEqualTo(
            """
            UInt64Value { value: 18446744073709551615 }
            ByteString(2) [ 68 69 |hi| ]
            Field { kind: UNKNOWN_ENUM_VALUE_Kind_99 }""");
  }

  @Test
  void aRedactedFieldIsMaskedInJsonToo() throws Exception {
    assertThat(Dumper.defaults().with("compress", true).json(order("status: PAID iban: 'x'")))
        .isEqualTo("{\"$type\":\"Order\",\"status\":\"PAID\",\"iban\":\"<redacted>\"}");
  }

  @Test
  void aMessageEqualsItsParsedCopy() throws Exception {
    for (Message message : List.of(type(), struct(), order("order_id: 1 iban: 'x'"))) {
      Diff diff =
          Dumper.defaults()
              .diff(message, message.getParserForType().parseFrom(message.toByteArray()));
      assertThat(diff.isEmpty() && diff.isComplete()).as("%s", diff).isTrue();
    }
  }

  @Test
  void redactedAndUnknownFieldsAreCompared() throws Exception {
    Empty one = Empty.parseFrom(Duration.newBuilder().setSeconds(1).build().toByteArray());
    Empty two = Empty.parseFrom(Duration.newBuilder().setSeconds(2).build().toByteArray());
    assertThat(text(one)).isEqualTo("Empty { 1 (unknown Varint): 1L }");
    assertThat(Dumper.defaults().diff(one, two).isEmpty()).isFalse();
    assertThat(Dumper.defaults().diff(order("iban: 'x'"), order("iban: 'y'")).isEmpty()).isFalse();
  }

  @Test
  void theLiteRuntimeReadsAlike() throws Exception {
    URL jar =
        Collections.list(
                getClass().getClassLoader().getResources("com/google/protobuf/Struct.class"))
            .stream()
            .filter(url -> url.getPath().contains("javalite"))
            .findFirst()
            .orElseThrow();
    URL root = new URI(jar.getPath().replaceFirst("!.*", "")).toURL();
    try (URLClassLoader lite = new URLClassLoader(new URL[] {root}, null)) {
      Empty unknown = Empty.parseFrom(Duration.newBuilder().setSeconds(1).build().toByteArray());
      for (Message full : List.of(type(), struct(), unknown)) {
        Object copy =
            lite.loadClass(full.getClass().getName())
                .getMethod("parseFrom", byte[].class)
                .invoke(null, (Object) full.toByteArray());
        assertThat(text(copy)).isEqualTo(text(full));
      }
    }
  }
}
