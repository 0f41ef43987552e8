package org.tsutae.server.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.web.filter.OncePerRequestFilter;

/** Security for routes that programs call: a token in each request, and no cookie. */
public final class BearerTokens extends OncePerRequestFilter {
    private static final String SCHEME = "Bearer ";

    private final Function<String, Optional<?>> ownerOfToken;

    private BearerTokens(Function<String, Optional<?>> ownerOfToken) {
        this.ownerOfToken = ownerOfToken;
    }

    /** Whether programs call this path, with a token, rather than people with a browser. */
    public static boolean isForPrograms(String path) {
        return path.startsWith("/api/") || path.startsWith("/sync/");
    }

    /** The token's owner becomes the request's principal. */
    public static HttpSecurity guard(HttpSecurity http, String routes, Function<String, Optional<?>> ownerOfToken) {
        return http.securityMatcher(routes)
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.httpStrictTransportSecurity(hsts -> hsts.disable()))
                // Even stateless, it would take each call for a sign-in, and renew the id of a browser's session.
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(
                        contexts -> contexts.securityContextRepository(new RequestAttributeSecurityContextRepository()))
                .requestCache(cache -> cache.requestCache(new NullRequestCache()))
                .addFilterBefore(new BearerTokens(ownerOfToken), AnonymousAuthenticationFilter.class)
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, e) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    response.sendError(
                            HttpStatus.UNAUTHORIZED.value(), "The bearer token is missing, unknown or revoked.");
                }));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            ownerOfToken
                    .apply(header.substring(SCHEME.length()).strip())
                    .map(owner -> new PreAuthenticatedAuthenticationToken(owner, "", List.of()))
                    .map(SecurityContextImpl::new)
                    .ifPresent(context -> {
                        SecurityContextHolder.setContext(context);
                        // For the error dispatch, which records a refusal under the owner's name.
                        new RequestAttributeSecurityContextRepository().saveContext(context, request, response);
                    });
        }
        chain.doFilter(request, response);
    }
}
