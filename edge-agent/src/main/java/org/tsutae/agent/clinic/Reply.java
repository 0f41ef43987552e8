package org.tsutae.agent.clinic;

import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import tools.jackson.databind.JsonNode;

/** The server's whole answer to one call. */
record Reply(int status, String body) {

    /** The message that a successful call carries. */
    <T> T read(Class<T> type) throws CallFailure {
        if (status / 100 != 2) {
            throw unexpected();
        }
        try {
            return Json.read(body, type);
        } catch (ProtocolException e) {
            throw new CallFailure(CallFailure.Kind.GARBLED, "the answer is not a Tsutae server's", e);
        }
    }

    /** Whether the fault lies with what was sent, so that sending it again would not help. */
    boolean refusesContent() {
        return status == 400 || status == 409 || status == 413 || status == 422;
    }

    /** A text member of an RFC 9457 problem; empty if the body is not one. */
    String problem(String member) {
        try {
            JsonNode value = Json.read(body, JsonNode.class).path(member);
            return value.isString() ? value.stringValue() : "";
        } catch (ProtocolException notJson) {
            return "";
        }
    }

    String describe() {
        return ("the server answered " + status + " " + problem("detail")).strip();
    }

    CallFailure unexpected() {
        boolean notNow = status >= 500 || status == 408 || status == 429;
        return new CallFailure(notNow ? CallFailure.Kind.AWAY : CallFailure.Kind.GARBLED, describe());
    }
}
