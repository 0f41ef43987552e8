package org.tsutae.sync;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One version of a study's rules for the bedside.
 *
 * @param sessionsPerWeek in any seven days
 */
public record StudyProtocol(int version, List<Method> methods, int timeLimitMinutes, int sessionsPerWeek) {
    /** An allowed way of hearing answers, such as {@code nirs} by {@code paper}, with every one of its parameters. */
    public record Method(String channel, String name, Map<String, Double> parameters) {}

    public Optional<Method> method(String channel, String name) {
        return methods.stream()
                .filter(method ->
                        method.channel().equals(channel) && method.name().equals(name))
                .findFirst();
    }
}
