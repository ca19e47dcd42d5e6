<?xml version="1.0" encoding="UTF-8"?>
<!-- The invoker needs a project. The guide's own is made by verify.groovy. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.iir.it</groupId>
  <artifactId>guide</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
</project>
