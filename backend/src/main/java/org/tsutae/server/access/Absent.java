package org.tsutae.server.access;

import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A record that does not exist or is out of scope. The answer never tells which. */
public final class Absent extends ResponseStatusException {
    private static final long serialVersionUID = 1L;

    public Absent() {
        super(HttpStatus.NOT_FOUND, "There is no such record.");
    }
}
