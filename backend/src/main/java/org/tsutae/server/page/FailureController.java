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

/** Tells a failure as a page to people and as an RFC 9457 problem to programs, and never tells a fault's insides. */
@Controller
class FailureController implements ErrorController {

    @RequestMapping("/error")
    Object tell(HttpServletRequest request) {
        HttpStatusCode status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? HttpStatusCode.valueOf(code)
                : HttpStatus.NOT_FOUND;
        String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        if (path.startsWith("/api/") || path.startsWith("/sync/")) {
            return ResponseEntity.status(status)
                    .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                    .body(problem(status, request));
        }
        String kind = switch (status.value()) {
            case 403 -> "stale";
            case 404 -> "absent";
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
