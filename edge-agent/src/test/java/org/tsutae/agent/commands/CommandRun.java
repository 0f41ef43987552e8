package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** One command run in this process, with what it printed. */
record CommandRun(int status, String out, String err) {

    static CommandRun of(String... args) {
        return withInput("", args);
    }

    static CommandRun withInput(String input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Tsutae.run(
                new BufferedReader(new StringReader(input)), new PrintWriter(out), new PrintWriter(err), args);
        return new CommandRun(status, out.toString(), err.toString());
    }

    void assertRefused(String cause) {
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).contains(cause);
    }

    JsonNode json() {
        return Json.read(out, JsonNode.class);
    }
}
