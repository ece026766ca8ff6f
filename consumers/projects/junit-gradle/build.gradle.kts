// docs/builds.md quotes parts of this file, and BuildsManualTest keeps the two the same.
plugins { java }

repositories {
    mavenCentral()
    mavenLocal()
}
dependencies {
    testImplementation("dev.vardump:vardump-junit:0.3.0")
    testImplementation("org.junit.jupiter:junit-jupiter:6.1.3")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}
tasks.withType<Test>().configureEach { useJUnitPlatform() }

tasks.test {
    forkEvery = 1
    exclude("**/*IT.class")
}
tasks.register<Test>("integrationTest") {
    testClassesDirs = sourceSets.test.get().output.classesDirs
    classpath = sourceSets.test.get().runtimeClasspath
    include("**/*IT.class")
}

class ReportPrinter : TestListener {
    override fun afterTest(test: TestDescriptor, result: TestResult) {
        result.exceptions.flatMap { it.suppressed.asList() }
            .filter { it.toString().startsWith("dev.vardump.") }
            .forEach { println(it.message) }
    }
    override fun beforeTest(test: TestDescriptor) {}
    override fun beforeSuite(suite: TestDescriptor) {}
    override fun afterSuite(suite: TestDescriptor, result: TestResult) {}
}

if (hasProperty("tuned")) {
    tasks.withType<Test>().configureEach {
        // Pass on settings such as -Dvardump.junit.lines=60.
        systemProperties(providers.systemPropertiesPrefixedBy("vardump.").get())
        // Load the agent at start-up.
        val agent = configurations.testRuntimeClasspath.get().filter { it.name.startsWith("vardump-junit") }
        jvmArgumentProviders.add(CommandLineArgumentProvider { listOf("-javaagent:${agent.singleFile}") })
        // Print each report on the console.
        addTestListener(ReportPrinter())
    }
    // Without -javaagent, there would be no local variables.
    tasks.test { jvmArgs("-XX:+DisableAttachMechanism") }
}
