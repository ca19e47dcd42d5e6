<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.iir</groupId>
    <artifactId>iir-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>iir-it</artifactId>
  <packaging>pom</packaging>
  <name>IIR integration tests</name>
  <description>Users' projects, built with the plugin by the invoker.</description>

  <modules>
    <module>demo</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
    <unlessAsked>kotlin/pom.xml</unlessAsked>
    <unlessSweeping>many-specs/pom.xml</unlessSweeping>
    <maven3.version>3.9.16</maven3.version>
    <maven4.version>4.0.0-rc-4</maven4.version>
  </properties>

  <dependencies>
    <!-- Builds the plugin first, and has the invoker install it. -->
    <dependency>
      <groupId>dev.iir</groupId>
      <artifactId>iir-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <inherited>false</inherited>
        <configuration>
          <projectsDirectory>projects</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <cloneClean>true</cloneClean>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>projects/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <scope>test</scope>
          <setupIncludes>
            <setupInclude>parent/pom.xml</setupInclude>
            <!-- It fetches the plugins that the others share, so that no two fetch one file at once. -->
            <setupInclude>no-specs/pom.xml</setupInclude>
          </setupIncludes>
          <pomExcludes>
            <pomExclude>${unlessAsked}</pomExclude>
            <pomExclude>${unlessSweeping}</pomExclude>
          </pomExcludes>
          <parallelThreads>2</parallelThreads>
          <!-- These runs end before the optimising JIT would pay for itself. -->
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <goals>
            <goal>compile</goal>
          </goals>
          <preBuildHookScript>setup</preBuildHookScript>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
        </configuration>
        <executions>
          <execution>
            <id>this-maven</id>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sweeps</id>
      <properties>
        <unlessSweeping>none</unlessSweeping>
      </properties>
    </profile>
    <!-- The Kotlin compiler is a large download. -->
    <profile>
      <id>kotlin</id>
      <properties>
        <unlessAsked>none</unlessAsked>
      </properties>
    </profile>
    <!-- Builds the same projects with Maven 3.9 and Maven 4. -->
    <profile>
      <id>other-mavens</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <inherited>false</inherited>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/mavens</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.apache.maven</groupId>
                      <artifactId>apache-maven</artifactId>
                      <version>${maven3.version}</version>
                      <type>tar.gz</type>
                      <classifier>bin</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.maven</groupId>
                      <artifactId>apache-maven</artifactId>
                      <version>${maven4.version}</version>
                      <type>tar.gz</type>
                      <classifier>bin</classifier>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <inherited>false</inherited>
            <executions>
              <execution>
                <id>maven-3.9</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <mavenHome>${project.build.directory}/mavens/apache-maven-${maven3.version}</mavenHome>
                  <cloneProjectsTo>${project.build.directory}/projects-maven-3.9</cloneProjectsTo>
                  <reportsDirectory>${project.build.directory}/invoker-reports-maven-3.9</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>maven-4</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <mavenHome>${project.build.directory}/mavens/apache-maven-${maven4.version}</mavenHome>
                  <cloneProjectsTo>${project.build.directory}/projects-maven-4</cloneProjectsTo>
                  <reportsDirectory>${project.build.directory}/invoker-reports-maven-4</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
