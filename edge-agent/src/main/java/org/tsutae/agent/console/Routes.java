package org.tsutae.agent.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.protocol.Json;

/** Adds routes, with what all share: a partner must be signed in, a form ends in a redirect, a refusal is explained. */
final class Routes {
    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
    private static final String SIGN_IN = "/partner";

    private final RoutesConfig routes;
    private final Partners partners;
    private final Bedside bedside;
    private final Templates templates = new Templates();

    /** Carried over one redirect. There is one bedside, so one is enough. */
    private final AtomicReference<@Nullable Refused> refused = new AtomicReference<>();

    Routes(RoutesConfig routes, Partners partners, Bedside bedside) {
        this.routes = routes;
        this.bedside = bedside;
        this.partners = partners;
        routes.exception(Exception.class, (e, context) -> {
            LOG.error("{} {} failed", context.method(), context.path(), e);
            Visit visit = new Visit(context.status(HttpStatus.INTERNAL_SERVER_ERROR), partners);
            show(visit, new Screen("trouble").with("cause", Objects.requireNonNullElse(e.getMessage(), e.toString())));
        });
    }

    void page(String path, Function<Visit, Screen> page) {
        routes.get(path, context -> signedIn(context, visit -> show(visit, page.apply(visit))));
    }

    void openPage(String path, Function<Visit, Screen> page) {
        routes.get(path, context -> {
            Visit visit = new Visit(context, partners);
            show(visit, page.apply(visit));
        });
    }

    /** The action returns the page to go to. */
    void action(String path, Function<Visit, String> action) {
        routes.post(path, context -> signedIn(context, visit -> perform(visit, action)));
    }

    /** An action below a page, which leads back to it. */
    void step(String page, String path, Consumer<Visit> step) {
        action(page + path, visit -> {
            step.accept(visit);
            return page;
        });
    }

    void openAction(String path, Function<Visit, String> action) {
        routes.post(path, context -> perform(new Visit(context, partners), action));
    }

    void json(String path, Function<Visit, Object> value) {
        routes.get(path, context -> {
            Visit visit = new Visit(context, partners);
            if (visit.signedIn().isEmpty()) {
                context.status(HttpStatus.UNAUTHORIZED);
            } else {
                context.contentType("application/json")
                        .result(Json.write(value.apply(visit)).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    private void signedIn(Context context, Consumer<Visit> handler) {
        Visit visit = new Visit(context, partners);
        if (visit.signedIn().isPresent()) {
            handler.accept(visit);
        } else {
            context.redirect(SIGN_IN, HttpStatus.SEE_OTHER);
        }
    }

    private void perform(Visit visit, Function<Visit, String> action) {
        String next;
        try {
            next = action.apply(visit);
        } catch (Refusal refusal) {
            Map<String, String> typed = new HashMap<>();
            visit.context().formParamMap().keySet().forEach(name -> typed.put(name, visit.field(name)));
            typed.remove("pin");
            refused.set(new Refused(refusal, typed));
            next = visit.previousPage();
        }
        visit.context().redirect(next, HttpStatus.SEE_OTHER);
    }

    private void show(Visit visit, Screen screen) {
        Refused last = refused.getAndSet(null);
        screen.with("partner", visit.signedIn())
                .with("running", Optional.ofNullable(bedside.now().session()).map(Session::started))
                .with("problem", last == null ? null : last.refusal().explain(visit.messages()))
                .with("typed", last == null ? new HashMap<String, String>() : last.typed());
        visit.context()
                .contentType("text/html; charset=utf-8")
                .result(templates.render(screen, visit.language()).getBytes(StandardCharsets.UTF_8));
    }

    private record Refused(Refusal refusal, Map<String, String> typed) {}
}
