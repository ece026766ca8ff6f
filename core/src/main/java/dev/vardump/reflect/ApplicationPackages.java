package dev.vardump.reflect;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root packages of the running application, such as {@code com.shop}: that of its main
 * class, and those that have classes in folders on the class path.
 */
final class ApplicationPackages {
  /** Many authors share these prefixes, so a root package under them has three segments. */
  private static final Set<String> SHARED_PREFIXES =
      Set.of(
          "io.github",
          "com.github",
          "io.gitlab",
          "com.gitlab",
          "org.bitbucket",
          "net.sourceforge",
          "net.sf",
          "org.apache",
          "org.eclipse",
          "org.codehaus",
          "org.jboss",
          "org.glassfish",
          "org.openjdk",
          "org.jetbrains",
          "org.springframework",
          "com.google",
          "com.sun");

  /** A root package also has three segments after a country code, as in {@code uk.co.acme}. */
  private static final Set<String> SECOND_LEVEL_DOMAINS =
      Set.of("co", "com", "org", "net", "ac", "edu", "gov", "govt");

  /** The packages of main classes that launch other people's applications. */
  private static final String LAUNCHERS =
      """
    org.apache.maven. org.codehaus.plexus. org.gradle. worker.org.gradle. org.apache.tools. sbt. xsbt.
    org.junit. org.testng. org.openjdk.jmh. org.pitest. io.cucumber. com.intellij. org.eclipse.jdt.
    org.springframework.boot. org.apache.catalina. org.eclipse.jetty. org.jboss.modules. com.ibm.ws.
    com.sun. jdk. org.glassfish. fish.payara. io.quarkus. io.vertx. io.ktor. org.eclipse.equinox.
    org.apache.karaf. org.apache.felix. org.apache.spark. org.apache.flink. org.apache.hadoop.
    org.apache.kafka. com.amazonaws. org.codehaus.groovy. groovy. clojure. scala. org.jetbrains.kotlin.
    """;

  private static final int MAX_FILES_SEARCHED = 10_000;

  private static final Map<ClassLoader, Map<String, Boolean>> ROOTS_IN_FOLDERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final String MAIN_ROOT = mainRootPackage();

  private ApplicationPackages() {}

  static boolean sharesRootWith(String packageName, @Nullable ClassLoader loader) {
    if (!MAIN_ROOT.isEmpty() && (packageName + ".").startsWith(MAIN_ROOT + ".")) {
      return true;
    }
    return loader != null
        && ROOTS_IN_FOLDERS
            .computeIfAbsent(loader, key -> new ConcurrentHashMap<>())
            .computeIfAbsent(rootPackageOf(packageName), root -> isInFolders(root, loader));
  }

  private static String rootPackageOf(String packageName) {
    List<String> segments = List.of(packageName.split("\\.", -1));
    if (segments.size() <= 2) {
      return packageName;
    }
    String two = segments.get(0) + "." + segments.get(1);
    boolean shared =
        SHARED_PREFIXES.contains(two)
            || (segments.get(0).length() == 2 && SECOND_LEVEL_DOMAINS.contains(segments.get(1)));
    return shared ? two + "." + segments.get(2) : two;
  }

  /** A folder with only resources in it, such as a library's messages, does not count. */
  private static boolean isInFolders(String root, ClassLoader loader) {
    String path = root.replace('.', '/') + "/";
    try {
      for (URL location : Collections.list(loader.getResources(path))) {
        if (location.getProtocol().equals("file")
            ? folderHasClass(location)
            : ClassOwnership.isApplicationFolder(location) && archiveHasClass(location, path)) {
          return true;
        }
      }
      return false;
    } catch (IOException | URISyntaxException | RuntimeException unreadable) {
      return false;
    }
  }

  private static boolean folderHasClass(URL folder) throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.walk(Path.of(folder.toURI()))) {
      return files.limit(MAX_FILES_SEARCHED).anyMatch(file -> file.toString().endsWith(".class"));
    }
  }

  private static boolean archiveHasClass(URL folder, String path) throws IOException {
    // The archive belongs to the class loader, so it is not closed here.
    return !(folder.openConnection() instanceof JarURLConnection archive)
        || archive.getJarFile().stream()
            .anyMatch(
                entry -> entry.getName().contains(path) && entry.getName().endsWith(".class"));
  }

  private static String mainRootPackage() {
    String main = mainClass();
    for (String launcher : LAUNCHERS.strip().replace('\n', ' ').split(" ", -1)) {
      if (main.startsWith(launcher)) {
        return "";
      }
    }
    return rootPackageOf(main.substring(0, Math.max(0, main.lastIndexOf('.'))));
  }

  private static String mainClass() {
    String command = System.getProperty("sun.java.command", "");
    String classPath = System.getProperty("java.class.path", "");
    // With -jar the class path is that file, whose name may have spaces in it.
    boolean jar =
        !classPath.isEmpty() && command.startsWith(classPath) && new File(classPath).isFile();
    String first = jar ? classPath : command.split(" ", -1)[0];
    if (!jar && !first.endsWith(".jar")) {
      return first.substring(first.indexOf('/') + 1);
    }
    try (JarFile archive = new JarFile(first, false)) {
      Attributes manifest = archive.getManifest().getMainAttributes();
      String start = manifest.getValue("Start-Class");
      return start != null
          ? start
          : Objects.requireNonNullElse(manifest.getValue("Main-Class"), "");
    } catch (IOException | RuntimeException noManifest) {
      return "";
    }
  }
}
