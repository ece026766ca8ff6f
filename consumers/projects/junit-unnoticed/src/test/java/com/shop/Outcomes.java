package com.shop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.FileEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the cases, or one class of them, and writes down how each test and container ended. */
public final class Outcomes implements TestExecutionListener {
  private final List<String> outcomes = new ArrayList<>();
  private final List<String> attached = new ArrayList<>();

  public static void main(String[] arguments) throws IOException {
    Outcomes listener = new Outcomes();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    arguments.length == 0
                        ? DiscoverySelectors.selectPackage("com.shop.cases")
                        : DiscoverySelectors.selectClass(arguments[0]))
                .configurationParameter(
                    "junit.jupiter.testclass.order.default",
                    "org.junit.jupiter.api.ClassOrderer$ClassName")
                .configurationParameter(
                    "junit.jupiter.testmethod.order.default",
                    "org.junit.jupiter.api.MethodOrderer$MethodName")
                .build(),
            listener);
    Files.write(Path.of("outcomes"), listener.outcomes);
    Files.write(Path.of("attached"), listener.attached);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    String thrown =
        result
            .getThrowable()
            .map(each -> " " + each + " " + List.of(each.getSuppressed()))
            .orElse("");
    outcomes.add(result.getStatus() + " " + test.getDisplayName() + thrown.replace('\n', ' '));
  }

  @Override
  public void fileEntryPublished(TestIdentifier test, FileEntry file) {
    attached.add(file.getPath().toString());
  }
}
