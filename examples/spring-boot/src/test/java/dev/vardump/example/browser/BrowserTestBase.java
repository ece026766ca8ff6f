package dev.vardump.example.browser;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Gives its subclasses one shared Chromium, which is slow to start. */
abstract class BrowserTestBase {
  static Chromium chromium;

  @BeforeEach
  final void resetTheBrowser() throws IOException {
    if (chromium == null) {
      chromium = Chromium.start();
      Runtime.getRuntime().addShutdownHook(new Thread(chromium::close));
    }
    chromium.driver.executeCdpCommand(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    chromium.prefer("light");
    chromium.setSize(900, 800);
  }

  static WebElement find(String selector) {
    return chromium.driver.findElement(By.cssSelector(selector));
  }

  /** Returns the line of a dump that has this path in its tooltip. */
  static WebElement at(String path) {
    return find("[title^='" + path + " :']");
  }

  static Object script(String code, Object... arguments) {
    return chromium.driver.executeScript(code, arguments);
  }

  static void press(CharSequence... keys) {
    new Actions(chromium.driver).sendKeys(keys).perform();
  }

  static String clipboard() {
    return (String) script("return (window.realClipboard ?? navigator.clipboard).readText()");
  }

  static boolean isShown(String path) {
    return (Boolean) script("return arguments[0].checkVisibility()", at(path));
  }
}
