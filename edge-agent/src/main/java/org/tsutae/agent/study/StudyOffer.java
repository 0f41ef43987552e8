package org.tsutae.agent.study;

import org.jspecify.annotations.Nullable;
import org.tsutae.sync.StudyTerms;

/**
 * One of the patient's studies, as it stands just now.
 *
 * @param bar absent if a session may start
 * @param sessionsThisWeek those begun in the last seven days, however they ended
 */
public record StudyOffer(StudyTerms terms, @Nullable Bar bar, int sessionsThisWeek) {}
