<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme-audio</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath/>
  </parent>
  <artifactId>build-cache</artifactId>

  <build>
    <plugins>
      <!-- Stands for the user who edits a spec. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <configuration>
          <target>
            <replace dir="src" token="order: 4" value="order: 6"/>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mended</id>
      <properties>
        <maven.build.cache.input.filters>src/main/filters</maven.build.cache.input.filters>
      </properties>
    </profile>
  </profiles>
</project>
