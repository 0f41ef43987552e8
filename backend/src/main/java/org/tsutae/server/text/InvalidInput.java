package org.tsutae.server.text;

import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;

/** A form that must be filled in again. */
public final class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes the end of a {@code server.invalid.…} message key. */
    public InvalidInput(String fault) {
        super(fault);
    }

    public ModelAndView shownOn(ModelAndView form) {
        form.setStatus(HttpStatus.BAD_REQUEST);
        return form.addObject("invalid", getMessage());
    }
}
