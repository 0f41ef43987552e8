package org.tsutae.server.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Applies each route's rule before its controller runs. Which records a role then reaches is up to the services. */
@Component
public class RouteGuard implements WebMvcConfigurer, HandlerInterceptor {
    private static final String ROUTE = RouteGuard.class.getName() + ".route";

    private final Viewers viewers;

    RouteGuard(Viewers viewers) {
        this.viewers = viewers;
    }

    /** The method and pattern that a request matched, which unlike its path holds no secret. */
    public static Optional<String> routeOf(HttpServletRequest request) {
        return Optional.ofNullable((String) request.getAttribute(ROUTE));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && route.getBeanType().getPackageName().startsWith("org.tsutae.")
                && request.getDispatcherType() != DispatcherType.ERROR) {
            request.setAttribute(
                    ROUTE,
                    request.getMethod() + " " + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
            if (!admits(route.getMethod()).or(() -> admits(route.getBeanType())).orElse(false)) {
                throw new Absent();
            }
        }
        return true;
    }

    /** Empty where no rule is stated. */
    private Optional<Boolean> admits(AnnotatedElement place) {
        if (place.isAnnotationPresent(NoAccount.class)) {
            return Optional.of(true);
        } else if (place.isAnnotationPresent(AnyRole.class)) {
            return Optional.of(viewers.current().isPresent());
        }
        return Optional.ofNullable(place.getAnnotation(Allowed.class))
                .map(allowed -> viewers.current()
                        .filter(viewer -> List.of(allowed.value()).contains(viewer.role()))
                        .isPresent());
    }
}
