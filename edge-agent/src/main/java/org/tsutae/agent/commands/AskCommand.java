package org.tsutae.agent.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.conversation.ClaimWording;
import org.tsutae.commandline.Output;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.guided.Aspect;
import org.tsutae.guided.Claim;
import org.tsutae.guided.Lexicon;
import org.tsutae.guided.Outlook;
import org.tsutae.guided.WordFinder;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.WordEvent.Candidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "ask",
        description = "Find words by guided questions, with the patient's answers typed in.",
        sortOptions = false,
        footer = {
            "",
            "Reply to each question with yes, no or unclear (y, n, u), or with new to give up the word.",
            "The end of input ends the program. Nothing is stored; the bedside console keeps a record."
        })
final class AskCommand implements Callable<Integer> {
    private static final int GUESSES_PRINTED = 3;
    private static final double UNLISTED_TOLD_FROM = 0.9;

    record Asked(
            String type, String text, String kind, @Nullable Integer position, List<String> among, boolean negated) {}

    /** Its {@code word} is the likeliest of the {@code homophones}, which the answers cannot tell apart. */
    record Confirmed(
            String type,
            String word,
            String reading,
            int answers,
            double probability,
            double chance,
            List<String> homophones) {}

    @Option(names = "--lang", required = true, paramLabel = "ja|en", description = "The patient's language.")
    private String languageCode;

    @Option(
            names = "--dictionary",
            paramLabel = "F",
            description =
                    "A CSV file with the columns word and reading, and perhaps weight and topics. It replaces the built-in words.")
    private @Nullable Path dictionaryFile;

    @Option(
            names = "--topic",
            paramLabel = "T",
            completionCandidates = WordsCommand.TopicIds.class,
            description = "Favour the words of one topic: ${COMPLETION-CANDIDATES}.")
    private @Nullable String topicName;

    @Option(
            names = "--accuracy",
            paramLabel = "A",
            description =
                    "How often you expect an answer to be right. It is only a start: the real figure is inferred. Default: ${DEFAULT-VALUE}.")
    private double accuracy = 0.75;

    @Option(
            names = "--spell",
            description = "Spell out a word that is in no dictionary. In Japanese this adds the kinds kana and mark.")
    private boolean spell;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Seed of the coin that reverses questions. Default: a new one each run.")
    private long seed = new SecureRandom().nextLong();

    @Mixin
    private Output output;

    @ParentCommand
    private Tsutae program;

    @Override
    public Integer call() throws IOException {
        Language language = Language.of(languageCode);
        if (!(accuracy > 0.5 && accuracy <= 1)) {
            throw new IllegalArgumentException("--accuracy must be above 0.5 and at most 1, not " + accuracy);
        }
        Lexicon lexicon = Lexicon.of(
                dictionaryFile == null
                        ? Dictionary.builtIn(language)
                        : DictionaryFile.read(dictionaryFile, language, output::note),
                topicName == null ? null : Topic.of(topicName));
        Replies replies = new Replies(program.input());
        SplittableRandom coin = new SplittableRandom(seed);
        if (!output.isJson()) {
            output.note("Think of a word. Reply y, n or u (unclear), or new to give it up. Ctrl-D ends.");
        }
        boolean more = true;
        while (more) {
            more = findWord(lexicon, replies, coin);
        }
        return 0;
    }

    /** Returns false at the end of the input. */
    private boolean findWord(Lexicon lexicon, Replies replies, SplittableRandom coin) throws IOException {
        WordFinder finder = new WordFinder(lexicon, spell ? WordFinder.Unlisted.SPELLED : WordFinder.Unlisted.NOTICED);
        Outlook outlook = finder.outlook();
        while (!outlook.confirmed()) {
            Claim claim = finder.next();
            // Tossed only after a clear answer, so that "unclear" cannot be used to pick a polarity.
            boolean negated = coin.nextBoolean();
            Replies.Reply reply = Replies.Reply.UNCLEAR;
            while (reply == Replies.Reply.UNCLEAR) {
                put(claim, negated, lexicon, outlook);
                reply = nextReply(replies).orElse(null);
            }
            if (reply == null || reply == Replies.Reply.NEW) {
                return reply != null;
            }
            finder.hear(claim, (reply == Replies.Reply.YES) != negated ? accuracy : 1 - accuracy);
            outlook = finder.outlook();
        }
        announce(outlook, lexicon);
        return true;
    }

    private Optional<Replies.Reply> nextReply(Replies replies) throws IOException {
        for (Optional<String> line = replies.nextLine(); line.isPresent(); line = replies.nextLine()) {
            Optional<Replies.Reply> reply = Replies.meaningOf(line.get());
            if (reply.isPresent()) {
                return reply;
            }
            String problem = "a reply is yes, no, unclear or new, not '" + line.get() + "'";
            // A program's stray line would put every later answer out of step, but a person's slip must not cost the
            // word.
            if (output.isJson()) {
                throw new IllegalArgumentException(problem);
            }
            output.note("Try again: " + problem.replaceAll("\\p{Cntrl}", " "));
        }
        return Optional.empty();
    }

    private void put(Claim claim, boolean negated, Lexicon lexicon, Outlook outlook) {
        String text = new ClaimWording(lexicon.language())
                .question(claim, negated, reading -> new Candidate(lexicon.written(reading), reading))
                .text();
        output.print(
                new Asked(
                        "question",
                        text,
                        claim.aspect().name().toLowerCase(Locale.ROOT),
                        claim.aspect() == Aspect.WORD ? null : claim.position(),
                        claim.among(),
                        negated),
                () -> (outlook.answers() == 0 ? "" : guesses(outlook) + System.lineSeparator())
                        + (outlook.answers() + 1) + ". " + text);
    }

    private String guesses(Outlook outlook) {
        return outlook.guesses().stream()
                        .limit(GUESSES_PRINTED)
                        .map(guess -> guess.meaning() + " " + Percent.of(guess.probability()))
                        .collect(Collectors.joining(
                                ", ", "   Guesses: ", "; no signal " + Percent.of(outlook.noSignal())))
                + (!spell && outlook.unlisted() > UNLISTED_TOLD_FROM
                        ? ". It may be in no dictionary: try --spell."
                        : "");
    }

    private void announce(Outlook outlook, Lexicon lexicon) {
        String reading = outlook.best().meaning();
        List<String> forms = lexicon.writtenForms(reading);
        List<String> homophones = forms.size() > 1 ? forms : List.of();
        output.print(
                new Confirmed(
                        "confirmed",
                        forms.isEmpty() ? reading : forms.get(0),
                        reading,
                        outlook.answers(),
                        outlook.best().probability(),
                        outlook.chance(1),
                        homophones),
                () -> String.format(
                        Locale.ROOT,
                        "%nConfirmed: %s%s%nAnswers: %d. Probability: %s. Chance does this well: %s at most.%n",
                        lexicon.written(reading),
                        homophones.isEmpty() ? "" : ", which may be " + String.join(" or ", homophones),
                        outlook.answers(),
                        Percent.of(outlook.best().probability()),
                        Percent.of(outlook.chance(1))));
    }
}
