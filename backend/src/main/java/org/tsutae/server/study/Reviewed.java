package org.tsutae.server.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Texts;

/** A version of a protocol or a form. It is in force from its approval until a later one is approved. */
public interface Reviewed {
    enum Decision {
        APPROVED,
        REJECTED
    }

    int version();

    /** Absent while it waits. */
    @Nullable
    Decision decision();

    static <V extends Reviewed> Optional<V> inForce(List<V> versions) {
        return versions.stream()
                .filter(each -> each.decision() == Decision.APPROVED)
                .max(Comparator.comparingInt(Reviewed::version));
    }

    /** Returns the remark to keep, if this version of those may now be so decided. */
    default String requireDecidable(List<? extends Reviewed> versions, Decision wanted, String remark) {
        InvalidInput.unless(decision() == null, "decided");
        if (wanted == Decision.REJECTED) {
            return Texts.require(remark);
        }
        InvalidInput.unless(inForce(versions).map(Reviewed::version).orElse(0) < version(), "superseded");
        return Texts.optional(remark);
    }
}
