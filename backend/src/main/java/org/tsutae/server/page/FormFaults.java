package org.tsutae.server.page;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.context.MessageSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.text.InvalidInput;

/** Sends a refused form back to its page, with the cause and what was typed, so that no controller has to. */
@ControllerAdvice(basePackages = "org.tsutae")
class FormFaults {
    private static final Pattern SECRET_FIELD = Pattern.compile("(?i).*(password|code|_csrf).*");

    private final MessageSource messages;
    private final Refusals refusals;

    FormFaults(MessageSource messages, Refusals refusals) {
        this.messages = messages;
        this.refusals = refusals;
    }

    @ExceptionHandler
    Object invalid(InvalidInput fault, HttpServletRequest request, Locale locale) {
        String cause = fault.explain(messages, locale);
        if (BearerTokens.isForPrograms(request.getRequestURI())) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, cause);
        }
        refusals.record(request, request.getRequestURI(), String.valueOf(fault.getMessage()));
        Optional<String> page = pageOfTheForm(request);
        if (page.isEmpty()) {
            return new ModelAndView(
                    "server/error", Map.of("kind", "request", "invalid", cause), HttpStatus.BAD_REQUEST);
        }
        Map<String, List<String>> typed = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> typed.put(name, List.of(values)));
        typed.keySet().removeIf(SECRET_FIELD.asMatchPredicate());
        RequestContextUtils.getOutputFlashMap(request)
                .putAll(Map.of("invalid", cause, "typed", Json.write(typed), "typedInto", request.getRequestURI()));
        RedirectView back = new RedirectView(page.get());
        back.setExpandUriTemplateVariables(false);
        return new ModelAndView(back);
    }

    @ExceptionHandler
    Object malformed(MethodArgumentTypeMismatchException e, HttpServletRequest request, Locale locale) {
        if (e.getParameter().hasParameterAnnotation(PathVariable.class)
                && !BearerTokens.isForPrograms(request.getRequestURI())) {
            return new ModelAndView("server/error", Map.of("kind", "absent"), HttpStatus.NOT_FOUND);
        }
        return invalid(new InvalidInput("field", e.getName()), request, locale);
    }

    @ExceptionHandler
    Object missing(MissingServletRequestParameterException e, HttpServletRequest request, Locale locale) {
        return invalid(new InvalidInput("field", e.getParameterName()), request, locale);
    }

    @ExceptionHandler
    Object unbound(MethodArgumentNotValidException e, HttpServletRequest request, Locale locale) {
        FieldError field = e.getFieldError();
        return invalid(
                new InvalidInput("field", field == null ? e.getObjectName() : field.getField()), request, locale);
    }

    /** Only the path and query of one of our own pages, so that it can lead nowhere else. */
    private static Optional<String> pageOfTheForm(HttpServletRequest request) {
        String own = request.getScheme() + "://" + request.getHeader(HttpHeaders.HOST);
        return Optional.ofNullable(request.getHeader(HttpHeaders.REFERER))
                .filter(referrer -> request.getMethod().equals("POST") && referrer.startsWith(own))
                .map(referrer -> referrer.substring(own.length()))
                .filter(path -> path.matches("/[a-z][\\w/?=&%.+-]*"));
    }
}
