<?xml version="1.0" encoding="UTF-8"?>
<!-- Only lets the invoker find this project. verify.groovy runs the Gradle that is on the PATH. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.shop</groupId>
  <artifactId>junit-gradle</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
</project>
