package org.tsutae.server.intake;

import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.text.Names;

@RestControllerAdvice(annotations = RestController.class)
class UnreadableMessages {
    @ExceptionHandler
    ProblemDetail unreadable(ProtocolException e) {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, Names.clip(String.valueOf(e.getMessage()), 300));
    }
}
