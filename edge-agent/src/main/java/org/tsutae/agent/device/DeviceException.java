package org.tsutae.agent.device;

import org.tsutae.agent.source.Outage;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;

/** A device cannot be reached or read. The message says what to do, in English. */
public final class DeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Outage outage;

    public DeviceException(Outage.Cause cause, String detail) {
        this(new Outage(cause, detail));
    }

    public DeviceException(Outage outage) {
        super(outage.advice(Messages.in(Language.EN)));
        this.outage = outage;
    }

    public Outage outage() {
        return outage;
    }
}
