<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssX,UTC} %level %logger{0}: %msg%n%ex{12}</pattern>
    </encoder>
  </appender>
  <!-- A failed start is told in one line by the command. -->
  <logger name="org.springframework.boot" level="OFF"/>
  <logger name="org.apache.catalina.util.LifecycleBase" level="OFF"/>
  <!-- Their warnings quote what was sent. -->
  <logger name="org.springframework.web" level="ERROR"/>
  <logger name="org.springframework.security" level="ERROR"/>
  <logger name="org.apache.tomcat.util.http" level="ERROR"/>
  <logger name="io.jhdf" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
