package org.tsutae.server.intake;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.logout.LogoutFilter;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.device.Devices;
import org.tsutae.sync.Sync;

@Configuration(proxyBeanMethods = false)
class SyncSecurity {
    @Bean
    @Order(1)
    SecurityFilterChain sync(HttpSecurity http, Devices devices) {
        return BearerTokens.guard(http, "/sync/**", devices::holderOf)
                .addFilterBefore(SyncSecurity::refusePlainHttp, LogoutFilter.class)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(Sync.PAIRINGS)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .build();
    }

    private static void refusePlainHttp(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.isSecure() || request.getDispatcherType() == DispatcherType.ERROR) {
            chain.doFilter(request, response);
        } else {
            ((HttpServletResponse) response).sendError(HttpStatus.FORBIDDEN.value(), "Sync needs HTTPS.");
        }
    }
}
