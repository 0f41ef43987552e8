package org.tsutae.server.importing;

/** Ends an import. Its detail may quote the file, and so is no part of the message, which could reach a log. */
final class ImportFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Fault fault;
    final String detail;

    ImportFailed(Fault fault) {
        this(fault, "");
    }

    ImportFailed(Fault fault, String detail) {
        super(fault.name());
        this.fault = fault;
        this.detail = detail;
    }
}
