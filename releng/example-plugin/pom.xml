<?xml version="1.0" encoding="UTF-8"?>
<!-- Built apart from Groundline, against its update site, as any other plug-in would be. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.groundline.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <groundline>${maven.multiModuleProjectDirectory}</groundline>
  </properties>

  <modules>
    <module>org.groundline.example</module>
    <module>org.groundline.example.feature</module>
    <module>site</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${groundline}/target-platform/target-platform.target</file>
            <file>${groundline}/releng/example-plugin/groundline.target</file>
          </target>
          <executionEnvironment>JavaSE-21</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <!-- Using an internal package is a warning, so it fails the build. -->
            <showWarnings>true</showWarnings>
            <failOnWarning>true</failOnWarning>
            <useProjectSettings>false</useProjectSettings>
            <compilerArgs>
              <arg>-properties</arg>
              <arg>${groundline}/releng/lint/compiler.prefs</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-ds-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration><enabled>true</enabled></configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
