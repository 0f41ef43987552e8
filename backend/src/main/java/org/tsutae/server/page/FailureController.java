package org.tsutae.server.page;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.access.RouteGuard;

/** Tells a failure as a page to people and as an RFC 9457 problem to programs, and never tells a fault's insides. */
@Controller
@NoAccount
class FailureController implements ErrorController {

    private final Refusals refusals;

    FailureController(Refusals refusals) {
        this.refusals = refusals;
    }

    @RequestMapping("/error")
    Object tell(HttpServletRequest request) {
        HttpStatusCode status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatusCode.valueOf(code)
                : HttpStatus.NOT_FOUND;
        String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        // A record out of scope answers as absent, so every route's 404 may be a refusal.
        if (status.value() == 401
                || status.value() == 403
                || (status.value() == 404 && RouteGuard.routeOf(request).isPresent())) {
            refusals.record(request, path, String.valueOf(status.value()));
        }
        if (BearerTokens.isForPrograms(path)) {
            return ResponseEntity.status(status)
                    .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                    .body(problem(status, request));
        }
        String kind = switch (status.value()) {
            case 403 -> "stale";
            case 404 -> "absent";
            case 413 -> "large";
            default -> status.is4xxClientError() ? "request" : "fault";
        };
        return new ModelAndView("server/error", Map.of("kind", kind), status);
    }

    private record Problem(String type, String title, int status, String detail) {}

    private static Problem problem(HttpStatusCode status, HttpServletRequest request) {
        String title = status instanceof HttpStatus known ? known.getReasonPhrase() : "Error";
        String detail = status.is4xxClientError()
                        && request.getAttribute(RequestDispatcher.ERROR_MESSAGE) instanceof String message
                        && !message.isBlank()
                ? message
                : title;
        return new Problem("about:blank", title, status.value(), detail);
    }
}
