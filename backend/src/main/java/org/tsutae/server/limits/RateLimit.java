package org.tsutae.server.limits;

import io.github.bucket4j.Bucket;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.secret.Secrets;

/**
 * Counts requests on this server, before any of them reaches the database. A token or cookie that has proved good has
 * its own allowance. All else counts against its address, so that inventing tokens gains nothing.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
class RateLimit extends OncePerRequestFilter implements WebMvcConfigurer, HandlerInterceptor {
    private static final int BURST = 2000;
    private static final int A_SECOND = 50;
    private static final int MOST_REMEMBERED = 20_000;

    private final Map<String, Bucket> callers = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Bucket> eldest) {
            return size() > MOST_REMEMBERED;
        }
    });

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Bucket own = callers.get(credentialOf(request));
        if ((own == null ? callers.computeIfAbsent(request.getRemoteAddr(), RateLimit::allowance) : own)
                .tryConsume(1)) {
            chain.doFilter(request, response);
        } else {
            Busy.refuse(
                    response,
                    HttpStatus.TOO_MANY_REQUESTS,
                    "A caller may make " + A_SECOND + " requests a second, after a burst of " + BURST + ".");
        }
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getUserPrincipal() != null) {
            callers.computeIfAbsent(credentialOf(request), RateLimit::allowance);
        }
        return true;
    }

    /** Only what signs the request in, so that nothing else can be varied to get a new allowance. */
    private static String credentialOf(HttpServletRequest request) {
        String token =
                String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)).strip();
        return Secrets.hash(
                BearerTokens.isForPrograms(request.getRequestURI())
                        ? token.substring(token.lastIndexOf(' ') + 1)
                        : Stream.ofNullable(request.getCookies())
                                .flatMap(Stream::of)
                                .filter(cookie -> cookie.getName().startsWith("tsutae-session-"))
                                .map(Cookie::getValue)
                                .collect(Collectors.joining(";", "cookie ", "")));
    }

    private static Bucket allowance(String caller) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(BURST).refillGreedy(A_SECOND, Duration.ofSeconds(1)))
                .build();
    }
}
