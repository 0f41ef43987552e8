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
</project>
