package org.tsutae.server.page;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.WebUtils;

/** English or Japanese: by {@code ?lang=}, else by the cookie that remembers it, else by the browser's wish. */
@Component(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
class PageLanguage implements LocaleResolver, WebMvcConfigurer, HandlerInterceptor {
    private static final String COOKIE = "tsutae-server-language";
    private static final Map<String, Locale> OFFERED = Map.of("en", Locale.ENGLISH, "ja", Locale.JAPANESE);

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        Stream<String> wished = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                ? Stream.empty()
                : Collections.list(request.getLocales()).stream().map(Locale::getLanguage);
        return Stream.of(switchedTo(request).stream(), Stream.ofNullable(cookie).map(Cookie::getValue), wished)
                .flatMap(Function.identity())
                .flatMap(language -> Stream.ofNullable(OFFERED.get(language)))
                .findFirst()
                .orElse(Locale.ENGLISH);
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        if (response != null && locale != null) {
            ResponseCookie cookie = ResponseCookie.from(COOKIE, locale.getLanguage())
                    .path("/")
                    .maxAge(Duration.ofDays(365))
                    .httpOnly(true)
                    .sameSite("Lax")
                    .build();
            response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        }
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        switchedTo(request).ifPresent(language -> setLocale(request, response, OFFERED.get(language)));
        return true;
    }

    /** From the query alone: asking for a parameter would consume the body of a post. */
    private static Optional<String> switchedTo(HttpServletRequest request) {
        String query = "&" + request.getQueryString() + "&";
        return OFFERED.keySet().stream()
                .filter(language -> query.contains("&lang=" + language + "&"))
                .findFirst();
    }
}
