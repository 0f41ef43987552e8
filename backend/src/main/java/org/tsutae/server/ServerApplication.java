package org.tsutae.server;

import java.time.Clock;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The root of Spring's component scan. The commands start it. */
@SpringBootApplication(proxyBeanMethods = false)
public class ServerApplication {
    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }
}
