<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSX, UTC} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="de.lokaltreu" level="INFO"/>
  <!-- These report what the server itself turns into one sentence, or quote addresses that hold codes. -->
  <logger name="io.javalin" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.redisson" level="OFF"/>
  <logger name="io.netty" level="ERROR"/>
  <logger name="org.eclipse.jetty" level="ERROR"/>
  <logger name="org.flywaydb" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="errors"/>
  </root>
</configuration>
