<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tsutae</groupId>
    <artifactId>tsutae</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tsutae-frontend-templates</artifactId>
  <description>Pages, styles, scripts and messages for both programs.</description>

  <dependencies>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>htmx.org</artifactId>
      <version>2.0.10</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>picocss__pico</artifactId>
      <version>2.1.1</version>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-protocol</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-signal</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.thymeleaf</groupId>
      <artifactId>thymeleaf</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Lints the JavaScript with Closure Compiler, which needs no Node: syntax, imports, undefined and unused
         variables, unreachable and suspicious code. Types and JSDoc are not demanded. -->
    <profile>
      <id>checks</id>
      <dependencies>
        <dependency>
          <groupId>com.google.javascript</groupId>
          <artifactId>closure-compiler</artifactId>
          <!-- Current releases need Java 21. -->
          <version>v20240317</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>lint-javascript</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-XX:TieredStopAtLevel=1</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>com.google.javascript.jscomp.CommandLineRunner</argument>
                    <argument>--checks_only</argument>
                    <argument>--language_in=UNSTABLE</argument>
                    <argument>--warning_level=VERBOSE</argument>
                    <argument>--jscomp_off=checkTypes</argument>
                    <argument>--jscomp_off=missingProperties</argument>
                    <argument>--jscomp_error=checkVars</argument>
                    <argument>--jscomp_error=es5Strict</argument>
                    <argument>--jscomp_error=lintVarDeclarations</argument>
                    <argument>--jscomp_error=moduleLoad</argument>
                    <argument>--jscomp_error=suspiciousCode</argument>
                    <argument>--jscomp_error=undefinedVars</argument>
                    <argument>--jscomp_error=unusedLocalVariables</argument>
                    <argument>--jscomp_error=uselessCode</argument>
                    <argument>--js=src/lint/globals.js</argument>
                    <argument>--js=src/main/**.js</argument>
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
