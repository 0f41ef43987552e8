package org.tsutae.imagery;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.eeg.EegFault;

/** A trained model of either Riemannian method. */
public sealed interface ImageryModel permits PublishedModel, PooledModel {
    /**
     * What a model makes of a trial.
     *
     * @param score above 0 for yes
     * @param pYes absent when the method gives a bare yes or no
     */
    record Reading(double score, @Nullable Double pYes) {
        public boolean yes() {
            return score > 0;
        }
    }

    /** Why this trial should not be read. */
    Optional<EegFault> faultIn(Covariances trial);

    Reading read(Covariances trial);

    byte[] toJson();
}
