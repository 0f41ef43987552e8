package org.tsutae.server.account;

import jakarta.servlet.DispatcherType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.security.web.context.SecurityContextHolderFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.tls.PublicAddress;

/** People sign in with a form and a cookie; scripts with a token. Neither works in the other's place. */
@Configuration(proxyBeanMethods = false)
class SignInSecurity {
    private static final String CONTENT_SECURITY_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** Two requests of one browser may both be the first to leave a notice in its session. */
    @Bean
    PostgreSqlJdbcIndexedSessionRepositoryCustomizer sessionUpserts() {
        return new PostgreSqlJdbcIndexedSessionRepositoryCustomizer();
    }

    @Bean
    @Order(2)
    SecurityFilterChain api(HttpSecurity http, ApiTokens tokens) {
        return BearerTokens.guard(http, "/api/**", tokens::owner)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/api/v1/openapi.json")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .build();
    }

    @Bean
    @Order(3)
    SecurityFilterChain pages(HttpSecurity http, PublicAddress address, SignIns signIns, WebSessions sessions) {
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/login", "/login/code", "/pair", "/health", Invitations.PATH + "*")
                        .permitAll()
                        .requestMatchers("/css/**", "/js/**", "/webjars/**", "/favicon.ico")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .addFilterAfter(new PassCheck(signIns), SecurityContextHolderFilter.class)
                .exceptionHandling(
                        failures -> failures.authenticationEntryPoint(new LoginUrlAuthenticationEntryPoint("/login")))
                .logout(logout -> logout.addLogoutHandler((request, response, who) -> {
                    if (who != null && who.getPrincipal() instanceof Viewer viewer) {
                        signIns.signOut(viewer);
                    }
                }))
                .requestCache(cache -> cache.requestCache(sessions.askedPages()))
                .headers(headers -> {
                    headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_SECURITY_POLICY));
                    headers.referrerPolicy(
                            policy -> policy.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN));
                    // HSTS covers every port of a host, so on localhost it would shut a browser out of the console.
                    if (address.key() != null
                            || "localhost".equals(address.url().getHost())) {
                        headers.httpStrictTransportSecurity(hsts -> hsts.disable());
                    }
                })
                .build();
    }
}
