package org.tsutae.erp;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A trained classifier, in the form in which it is stored. A higher score speaks for an attended stimulus. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Linear.class, name = "linear"),
    @JsonSubTypes.Type(value = Quadratic.class, name = "quadratic"),
    @JsonSubTypes.Type(value = Xdawn.class, name = "xdawn"),
    @JsonSubTypes.Type(value = Limited.class, name = "limited")
})
sealed interface Scorer permits Linear, Quadratic, Xdawn, Limited {
    double[] scores(List<double[]> epochs);
}
