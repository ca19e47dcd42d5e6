<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme-audio</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>
  <artifactId>odd-path</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>mes filtres à café</module>
  </modules>
</project>
