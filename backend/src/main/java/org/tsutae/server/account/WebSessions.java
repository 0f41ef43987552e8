package org.tsutae.server.account;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseCookie;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;
import org.tsutae.server.secret.Secrets;

/** Opens web sessions. Between password and code a session holds no authentication at all, so it can reach nothing. */
@Component
class WebSessions {
    private static final String AWAITING = WebSessions.class.getName() + ".awaiting";
    private static final Duration TIME_FOR_CODE = Duration.ofMinutes(5);
    private static final String BROWSER_COOKIE = "tsutae-server-browser";

    private final HttpSessionSecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final RequestCache askedPages = pagesOnly();
    private final SignIns signIns;
    private final KnownBrowsers browsers;
    private final Clock clock;

    WebSessions(SignIns signIns, KnownBrowsers browsers, Clock clock) {
        this.signIns = signIns;
        this.browsers = browsers;
        this.clock = clock;
    }

    private record Awaiting(Pass pass, Instant until) implements Serializable {}

    RequestCache askedPages() {
        return askedPages;
    }

    SignIns.Caller caller(HttpServletRequest request) {
        return new SignIns.Caller(request.getRemoteAddr(), browserOf(request));
    }

    void awaitCode(Pass pass, HttpServletRequest request) {
        renew(request).setAttribute(AWAITING, new Awaiting(pass, clock.instant().plus(TIME_FOR_CODE)));
    }

    Optional<Pass> awaitingCode(HttpServletRequest request) {
        return Optional.ofNullable((Awaiting) WebUtils.getSessionAttribute(request, AWAITING))
                .filter(awaiting -> clock.instant().isBefore(awaiting.until()))
                .map(Awaiting::pass)
                .filter(pass -> signIns.viewer(pass).isPresent());
    }

    /** Returns the page to go on to. */
    String open(Pass pass, HttpServletRequest request, HttpServletResponse response) {
        renew(request);
        keep(pass, request, response);
        knowBrowser(pass.accountId(), request, response);
        SavedRequest asked = askedPages.getRequest(request, response);
        askedPages.removeRequest(request, response);
        return asked == null ? "/" : asked.getRedirectUrl();
    }

    /** Lets this session, under a new id, outlive the ending of the account's others. */
    void keep(Pass pass, HttpServletRequest request, HttpServletResponse response) {
        request.changeSessionId();
        contexts.saveContext(
                new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(pass, "", List.of())),
                request,
                response);
    }

    /** After its user has shown that the account is theirs. */
    void knowBrowser(UUID accountId, HttpServletRequest request, HttpServletResponse response) {
        String browser = browserOf(request);
        browsers.remember(accountId, browser);
        ResponseCookie cookie = ResponseCookie.from(BROWSER_COOKIE, browser)
                .path("/")
                .maxAge(KnownBrowsers.LIFE)
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    private static String browserOf(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, BROWSER_COOKIE);
        return cookie != null && cookie.getValue().matches("\\p{XDigit}{64}") ? cookie.getValue() : Secrets.token();
    }

    /** A new id and CSRF token, and nothing of whoever had the session before but the page that they asked for. */
    private static HttpSession renew(HttpServletRequest request) {
        HttpSession session = request.getSession();
        request.changeSessionId();
        for (String name : Collections.list(session.getAttributeNames())) {
            if (!(session.getAttribute(name) instanceof SavedRequest)) {
                session.removeAttribute(name);
            }
        }
        return session;
    }

    /** After signing in a person returns to the page they asked for, never to a script's request for waves. */
    @SuppressWarnings("NullAway") // Spring documents null as "add no parameter"
    private static RequestCache pagesOnly() {
        HttpSessionRequestCache cache = new HttpSessionRequestCache();
        cache.setMatchingRequestParameterName(null);
        cache.setRequestMatcher(request -> request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML_VALUE));
        return cache;
    }
}
