package org.tsutae.server.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.tsutae.server.access.BearerTokens;

/** Tells a program to come back when no connection to the database is to be had: it is down, or all are in use. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 4)
class DatabaseAway extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseAway.class);

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !BearerTokens.isForPrograms(request.getServletPath());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException e) {
            if (response.isCommitted()
                    || Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                            .noneMatch(SQLTransientConnectionException.class::isInstance)) {
                throw e;
            }
            LOG.warn("a call was put off, as the database is away or busy");
            response.reset();
            Busy.refuse(response, HttpStatus.SERVICE_UNAVAILABLE, "The server cannot reach its database just now.");
        }
    }
}
