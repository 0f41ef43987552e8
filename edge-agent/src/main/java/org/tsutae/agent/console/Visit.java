package org.tsutae.agent.console;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Partner;

/** One request: who makes it, in which language, and what they typed. */
final class Visit {
    static final String PARTNER_COOKIE = "partner";
    static final String LANGUAGE_COOKIE = "language";

    private static final int LONGEST_QUESTION = 300;
    private static final int COOKIE_SECONDS = (int) Duration.ofDays(365).toSeconds();

    private final Context context;
    private final @Nullable Partner partner;

    Visit(Context context, Partners partners) {
        this.context = context;
        this.partner = cookie(PARTNER_COOKIE).flatMap(partners::byToken).orElse(null);
    }

    Context context() {
        return context;
    }

    Optional<Partner> signedIn() {
        return Optional.ofNullable(partner);
    }

    Partner partner() {
        return Refusal.required(partner);
    }

    /** The language of the pages, which need not be the patient's. */
    Language language() {
        String wanted =
                cookie(LANGUAGE_COOKIE).orElse(Objects.requireNonNullElse(context.header("Accept-Language"), ""));
        return wanted.startsWith(Language.JA.code()) ? Language.JA : Language.EN;
    }

    Messages messages() {
        return Messages.in(language());
    }

    String revision() {
        return field("revision");
    }

    /** One line, trimmed; empty when the field is absent. */
    String field(String name) {
        return oneLine(Objects.requireNonNullElse(context.formParam(name), ""));
    }

    String text(String name, int mostCharacters) {
        String text = field(name);
        if (text.length() > mostCharacters) {
            throw new Refusal("tooLong", mostCharacters);
        }
        return text;
    }

    /** A question of the partner's, which may not be empty. */
    String question(String name) {
        String text = text(name, LONGEST_QUESTION);
        if (text.isEmpty()) {
            throw new Refusal("noQuestion");
        }
        return text;
    }

    int number(String name, int least, int most) {
        String digits = field(name);
        int number = digits.matches("-?[0-9]{1,6}") ? Integer.parseInt(digits) : least - 1;
        if (number < least || number > most) {
            throw new Refusal("number", least, most);
        }
        return number;
    }

    /** Times that the page's script measured. */
    List<Double> figures(String name) {
        List<String> figures = List.of(field(name).split(",", -1));
        if (!figures.stream().allMatch(figure -> figure.matches("\\d{1,6}(\\.\\d{1,9})?"))) {
            throw new Refusal("onsets");
        }
        return figures.stream().map(Double::valueOf).toList();
    }

    double figure(String name) {
        return figures(name).get(0);
    }

    /** The choice that a field names, out of those the page offered. */
    <T> T choice(String name, List<T> offered, Function<T, String> naming) {
        return offered.stream()
                .filter(item -> naming.apply(item).equals(field(name)))
                .findFirst()
                .orElseThrow(Refusal::notNow);
    }

    Language languageField() {
        return choice("language", List.of(Language.values()), Language::code);
    }

    /** The console's own page that the request came from. */
    String previousPage() {
        String own = "http://" + context.header("Host");
        String referrer = Objects.requireNonNullElse(context.header("Referer"), "");
        String path = referrer.startsWith(own) ? referrer.substring(own.length()) : "";
        return path.matches("/[a-z][\\w/?=&-]*") ? path : "/";
    }

    Optional<String> cookie(String name) {
        return Optional.ofNullable(context.cookie(cookieName(name)));
    }

    void setCookie(String name, String value) {
        context.cookie(new Cookie(cookieName(name), value, "/", COOKIE_SECONDS, false, true, null, SameSite.LAX));
    }

    static String oneLine(String typed) {
        return typed.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    /** Browsers share cookies between ports, and one computer may run two agents. */
    private String cookieName(String name) {
        return "tsutae-" + context.req().getLocalPort() + "-" + name;
    }
}
