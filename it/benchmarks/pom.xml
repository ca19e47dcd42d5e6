<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.iir</groupId>
    <artifactId>iir-it</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>iir-benchmarks</artifactId>
  <name>IIR benchmarks</name>
  <description>Speed of the kernels, the solver, the designer and the build. See docs/reference/benchmarks.md.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <benchmark.java>${java.home}/bin/java</benchmark.java>
    <benchmark.flags/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.iir</groupId>
      <artifactId>iir-core</artifactId>
    </dependency>
    <dependency>
      <groupId>uk.me.berndporr</groupId>
      <artifactId>iirj</artifactId>
    </dependency>
    <!-- It is under the GPL, so it belongs here alone. -->
    <dependency>
      <groupId>com.github.st-h</groupId>
      <artifactId>TarsosDSP</artifactId>
      <version>2.4.1</version>
    </dependency>
    <!-- Calls libsoxr, where that is installed. -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.17.0</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmark</id>
      <activation>
        <property>
          <name>benchmark</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${benchmark.java}</executable>
                  <commandlineArgs>-Xmx256m --add-modules=jdk.incubator.vector ${benchmark.flags} -classpath %classpath dev.iir.benchmarks.Benchmarks ${benchmark} ${project.version}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
