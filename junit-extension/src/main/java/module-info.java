/** Makes a failed test explain itself. Start at {@link dev.vardump.junit.DumpOnFailure}. */
module dev.vardump.junit {
  requires transitive dev.vardump;
  requires java.instrument;
  requires java.management;
  requires org.junit.jupiter.api;

  // Needed only by those who use the package for it.
  requires static org.assertj.core;
  requires static org.hamcrest;

  // For the compiler alone: ASM is copied into the jar, and only a second JVM attaches.
  requires static jdk.attach;
  requires static org.jspecify;
  requires static org.objectweb.asm.commons;

  exports dev.vardump.assertj;
  exports dev.vardump.hamcrest;
  exports dev.vardump.junit;
  exports dev.vardump.junit.agent to
      java.instrument;

  provides org.junit.jupiter.api.extension.Extension with
      dev.vardump.junit.DumpOnFailure;
}
