package org.tsutae.agent.conversation;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.ChoiceEvent.Subject;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/** Begins each kind of choice, in the patient's language. */
public final class Choices {
    private final Messages phrases;

    public Choices(Language spoken) {
        this.phrases = Messages.in(spoken);
    }

    public ChoiceStarted yesOrNo(String question) {
        return new ChoiceStarted(
                UUID.randomUUID(),
                Subject.YES_OR_NO,
                question,
                List.of(
                        new Option(Option.YES, phrases.get("say.option.yes")),
                        new Option(Option.NO, phrases.get("say.option.no"))),
                null);
    }

    /** Needs are numbered, so that no text of the partner's can be taken for "none of these". */
    public ChoiceStarted needs(List<String> needs) {
        return withOther(
                Subject.NEEDS,
                phrases.get("say.needs"),
                IntStream.range(0, needs.size())
                        .mapToObj(i -> new Option(String.valueOf(i + 1), needs.get(i)))
                        .toList(),
                null);
    }

    /** Takes each written form to ask about, with how the partner tells it from the others by ear. */
    public ChoiceStarted homophones(WordConcluded word, List<Option> described) {
        if (described.isEmpty()
                || described.stream().map(Option::label).distinct().count() < described.size()) {
            throw new Refusal("meanings");
        }
        return withOther(
                Subject.HOMOPHONES, phrases.get("say.homophones", word.word().reading()), described, word.wordId());
    }

    private ChoiceStarted withOther(Subject subject, String prompt, List<Option> options, @Nullable UUID wordId) {
        return new ChoiceStarted(
                UUID.randomUUID(),
                subject,
                prompt,
                Stream.concat(options.stream(), Stream.of(new Option(Option.NONE, phrases.get("say.option.none"))))
                        .toList(),
                wordId);
    }
}
