package org.tsutae.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The root of Spring's component scan. The commands start it. */
@SpringBootApplication(proxyBeanMethods = false)
public class ServerApplication {}
