package org.tsutae.agent.commands;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** One command run in this process, with what it printed. */
record CommandRun(int status, String out, String err) {

    static CommandRun of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Tsutae.run(new PrintWriter(out), new PrintWriter(err), args);
        return new CommandRun(status, out.toString(), err.toString());
    }

    JsonNode json() {
        return Json.read(out, JsonNode.class);
    }
}
