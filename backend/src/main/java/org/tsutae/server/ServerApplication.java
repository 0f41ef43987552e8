package org.tsutae.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;

/** The root of Spring's component scan. The commands start it. */
// Left in, that part of Spring Boot would make a user with a generated password.
@SpringBootApplication(proxyBeanMethods = false, exclude = UserDetailsServiceAutoConfiguration.class)
public class ServerApplication {}
