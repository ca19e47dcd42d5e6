<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.iir</groupId>
    <artifactId>iir-it</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>iir-demo</artifactId>
  <name>IIR demo</name>
  <description>Resamples a WAV file to 16 kHz, and shows how well a pulse keeps its shape.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.iir</groupId>
        <artifactId>iir-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <packageName>dev.iir.demo</packageName>
          <!-- Not the shared cache, which does not know of changes to the designer in this working tree. -->
          <cacheDirectory>${project.build.directory}/iir-cache</cacheDirectory>
        </configuration>
        <executions>
          <execution>
            <!-- Named only because the plugin comes from this reactor, where "mvn clean" cannot look it up. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <properties>
        <wav/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>dev.iir.demo.Demo</mainClass>
                  <arguments>
                    <argument>${project.build.directory}</argument>
                    <argument>${wav}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
