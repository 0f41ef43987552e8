package org.tsutae.server.account;

/** An account that the sign-in page gives away. Only the demo has one. */
public record SignInHint(String username, String password) {}
