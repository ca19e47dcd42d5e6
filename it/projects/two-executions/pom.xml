<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme-audio</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>
  <artifactId>two-executions</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.iir</groupId>
        <artifactId>iir-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>extra</id>
            <goals><goal>generate</goal></goals>
            <configuration>
              <sourceDirectory>src/main/${extra}</sourceDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
