package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.vardump.assertj.DumpRepresentation;
import dev.vardump.freemarker.DumpDirective;
import dev.vardump.hamcrest.DumpMatchers;
import dev.vardump.thymeleaf.DumpDialect;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Shows each use of Vardump. Its one argument is the folder to write pages to. */
public final class Demo {
  /** A class without {@code toString}, which AssertJ and Hamcrest alone print as Parcel@1b2c. */
  @SuppressWarnings("unused")
  private static final class Parcel {
    private final String to = "Dunedin";
    private final int grams = 450;
  }

  private Demo() {}

  public static void main(String[] arguments) throws IOException, TemplateException {
    Path folder = Files.createDirectories(Path.of(arguments[0])).toAbsolutePath();
    heading("A failing test");
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(PricingTest.class))
                .configurationParameter("vardump.junit.directory", folder.toString())
                .build());
    heading("Dump.p(order)");
    PrintAnOrder.run();
    heading("AssertJ, with DumpRepresentation");
    printFailure(
        () ->
            assertThat(List.of(new Parcel()))
                .withRepresentation(new DumpRepresentation())
                .isEmpty());
    heading("Hamcrest, with DumpMatchers.assertThat");
    printFailure(() -> DumpMatchers.assertThat(List.of(new Parcel()), empty()));
    heading("A template with a mistake, after DumpDialect.explainErrors(engine)");
    printMistake();
    heading("Templates: open these in a browser");
    System.out.println(freemarker(folder.resolve("freemarker.html")).toUri());
    System.out.println(thymeleaf(folder.resolve("thymeleaf.html")).toUri());
  }

  private static void heading(String title) {
    System.out.println("\n== " + title + " ==");
  }

  private static void printFailure(Runnable assertion) {
    try {
      assertion.run();
    } catch (AssertionError failure) {
      System.out.println(String.valueOf(failure.getMessage()).strip());
    }
  }

  private static void printMistake() {
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(new ClassLoaderTemplateResolver());
    DumpDialect.explainErrors(engine);
    Receipt receipt = new Receipt(1042, new Receipt.Customer("Mira Osei", "hunter2"));
    try {
      engine.process(
          "templates/receipt.html", new Context(Locale.ROOT, Map.of("receipt", receipt)));
    } catch (TemplateProcessingException failure) {
      // A log would print this below the stack trace.
      System.out.println(failure.getSuppressed()[0].getMessage());
    }
  }

  private static Path freemarker(Path page) throws IOException, TemplateException {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Demo.class, "/templates");
    DumpDirective.register(configuration);
    try (Writer out = Files.newBufferedWriter(page)) {
      configuration.getTemplate("order.ftlh").process(Map.of("order", Order.load()), out);
    }
    return page;
  }

  private static Path thymeleaf(Path page) throws IOException {
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(new ClassLoaderTemplateResolver());
    engine.addDialect(new DumpDialect());
    return Files.writeString(
        page,
        engine.process(
            "templates/order.html", new Context(Locale.ROOT, Map.of("order", Order.load()))));
  }
}
