<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.vardump</groupId>
  <artifactId>vardump-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Vardump</name>
  <description>Shows a person what is inside any Java value.</description>

  <modules>
    <module>core</module>
    <module>spring-boot</module>
    <module>freemarker-plugin</module>
    <module>thymeleaf-plugin</module>
    <module>junit-extension</module>
    <module>examples</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>

    <assertj.version>3.27.7</assertj.version>
    <freemarker.version>2.3.35</freemarker.version>
    <gson.version>2.15.0</gson.version>
    <h2.version>2.5.252</h2.version>
    <hamcrest.version>3.0</hamcrest.version>
    <jackson.version>2.23.0</jackson.version>
    <jsoup.version>1.24.1</jsoup.version>
    <junit.version>5.14.5</junit.version>
    <kotlin.version>2.4.21</kotlin.version>
    <mockito.version>5.24.0</mockito.version>
    <spring-boot.version>3.5.16</spring-boot.version>
    <thymeleaf.version>3.1.7.RELEASE</thymeleaf.version>

    <!-- The jars, quick, bench and demo profiles replace these two to compile without Error Prone. -->
    <lint.main>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR</lint.main>
    <lint.test>-Xplugin:ErrorProne -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF -XepOpt:NullAway:OnlyNullMarked=true</lint.test>
    <classes.directory>${project.build.directory}/classes</classes.directory>
    <argLine/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <outputDirectory>${classes.directory}</outputDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <parameters>true</parameters>
          <compilerArgs>
            <!-- Off: warnings about modules built later, about hosts that are automatic modules,
                 and about annotations that are not needed at run time. -->
            <arg>-Xlint:all,-processing,-module,-requires-automatic,-requires-transitive-automatic,-exports,-classfile</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${lint.main}</arg>
                <!-- Linking each string concatenation at run time would slow the first dump. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compilerArgs combine.children="append">
                <arg>${lint.test}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>@{argLine} -Xmx512m</argLine>
        </configuration>
      </plugin>
      <!-- The source and Javadoc jars are built in the install phase, so that verify does not wait for them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <phase>install</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <doclint>all,-missing</doclint>
          <quiet>true</quiet>
          <!-- The core's internal packages, some of which are exported to the adapters. -->
          <excludePackageNames>
            dev.vardump.builtin,dev.vardump.builtin.*,dev.vardump.caller,dev.vardump.capture,
            dev.vardump.cli,dev.vardump.compare,dev.vardump.config,dev.vardump.filter.shape,
            dev.vardump.inspect,dev.vardump.option.table,dev.vardump.page,dev.vardump.print,
            dev.vardump.reflect,dev.vardump.render,dev.vardump.render.*,dev.vardump.secret,
            dev.vardump.session,dev.vardump.source,dev.vardump.syntax,dev.vardump.template,
            dev.vardump.template.*,dev.vardump.tree,dev.vardump.type
          </excludePackageNames>
          <detectOfflineLinks>false</detectOfflineLinks>
        </configuration>
        <executions>
          <execution>
            <phase>install</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <executions>
          <execution>
            <id>default-install</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>install-with-sources-and-javadoc</id>
            <goals>
              <goal>install</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- These modules are in a profile, so that the demo and jars profiles can leave them out. -->
      <id>everything</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>examples/spring-boot</module>
        <module>benchmarks</module>
      </modules>
    </profile>
    <profile>
      <!-- For users who only want the jars installed: no tests, linters or Javadoc. -->
      <id>jars</id>
      <properties>
        <lint.main>-proc:none</lint.main>
        <maven.test.skip>true</maven.test.skip>
        <maven.javadoc.skip>true</maven.javadoc.skip>
        <spotless.check.skip>true</spotless.check.skip>
        <!-- Kept apart, or the next build would consider these classes up to date and lint nothing. -->
        <classes.directory>${project.build.directory}/unlinted-classes</classes.directory>
      </properties>
    </profile>
    <profile>
      <!-- For the edit-and-test loop: no linter, no format check. -->
      <id>quick</id>
      <modules>
        <module>examples/spring-boot</module>
        <module>benchmarks</module>
      </modules>
      <properties>
        <lint.main>-proc:none</lint.main>
        <lint.test>-proc:none</lint.test>
        <spotless.check.skip>true</spotless.check.skip>
      </properties>
    </profile>
    <profile>
      <id>bench</id>
      <modules>
        <module>benchmarks</module>
      </modules>
      <properties>
        <lint.main>-proc:none</lint.main>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <!-- Kept apart, as in the jars profile. -->
        <directory>${project.basedir}/target/unlinted</directory>
      </build>
    </profile>
    <profile>
      <id>demo</id>
      <properties>
        <lint.main>-proc:none</lint.main>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/unlinted</directory>
      </build>
    </profile>
  </profiles>
</project>
