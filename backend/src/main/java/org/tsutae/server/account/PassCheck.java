package org.tsutae.server.account;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.tsutae.server.access.Viewer;

/** Trades a session's {@link Pass} for the account as it is now, on every request, or ends the session. */
final class PassCheck extends OncePerRequestFilter {
    private final SignIns signIns;

    PassCheck(SignIns signIns) {
        this.signIns = signIns;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Authentication stored = SecurityContextHolder.getContext().getAuthentication();
        if (stored != null && stored.getPrincipal() instanceof Pass pass) {
            Optional<Viewer> viewer = signIns.viewer(pass);
            if (viewer.isPresent()) {
                SecurityContextHolder.setContext(
                        new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(viewer.get(), "", List.of())));
            } else {
                SecurityContextHolder.clearContext();
                request.getSession().invalidate();
            }
        }
        chain.doFilter(request, response);
    }

    /** An error page shows who is signed in, and a refusal is recorded under their name. */
    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }
}
