<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tsutae</groupId>
    <artifactId>tsutae</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tsutae-agent</artifactId>
  <description>The program in the home: sources, sessions, bedside console and outbox.</description>

  <dependencies>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-protocol</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-frontend-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tsutae</groupId>
      <artifactId>tsutae-db-migrations</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.thymeleaf</groupId>
      <artifactId>thymeleaf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
