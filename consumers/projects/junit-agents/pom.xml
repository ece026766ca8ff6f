<?xml version="1.0" encoding="UTF-8"?>
<!-- Beside JaCoCo and Mockito, which rewrite the same classes, and an ASM of the project's own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.shop</groupId>
  <artifactId>junit-agents</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <junit.version>6.1.3</junit.version>
    <run>attached</run>
    <vardump.agent/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.vardump</groupId>
      <artifactId>vardump-junit</artifactId>
      <version>0.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-junit-jupiter</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>5.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <testFailureIgnore>true</testFailureIgnore>
          <argLine>@{argLine} ${vardump.agent} -Dvardump.junit.in-exception=false</argLine>
          <reportsDirectory>target/reports/${run}</reportsDirectory>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>0.8.16</version>
        <configuration>
          <append>false</append>
          <outputDirectory>target/reports/${run}</outputDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
          </execution>
          <execution>
            <id>report</id>
            <phase>test</phase>
            <goals>
              <goal>report</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>javaagent</id>
      <properties>
        <run>javaagent</run>
        <vardump.agent>-javaagent:${settings.localRepository}/dev/vardump/vardump-junit/0.3.0/vardump-junit-0.3.0.jar</vardump.agent>
      </properties>
    </profile>
    <profile>
      <!-- Mockito's agent comes before Vardump's, so Vardump is given classes that it has changed. -->
      <id>mockito-first</id>
      <properties>
        <run>mockito-first</run>
        <vardump.agent>-javaagent:${settings.localRepository}/org/mockito/mockito-core/5.24.0/mockito-core-5.24.0.jar -Dvardump.junit.packages=com.shop</vardump.agent>
      </properties>
    </profile>
    <profile>
      <!-- The results and the coverage that the other runs must match. -->
      <id>off</id>
      <properties>
        <run>off</run>
        <vardump.agent>-Dvardump.junit.locals=false</vardump.agent>
      </properties>
    </profile>
  </profiles>
</project>
