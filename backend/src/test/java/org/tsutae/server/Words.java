package org.tsutae.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A person at one dictionary's pages. */
record Words(Client client, String path) {

    Document page() throws Exception {
        return client.open(path).page();
    }

    /** Each as its text, reading, topics and weight. */
    List<String> listed() throws Exception {
        return listed("");
    }

    List<String> listed(String query) throws Exception {
        return client.open(path + query).page().select("#words tbody tr").stream()
                .map(row -> row.select("> :not(.row-action)").text().replaceAll(" +", " "))
                .toList();
    }

    Client.Reply add(String text, String reading) throws Exception {
        return client.post(path, "text", text, "reading", reading);
    }

    String idOf(String text) throws Exception {
        String link =
                page().select("#words tr:has(th:contains(" + text + ")) a").attr("href");
        return client.open(link).page().select("[name=word]").val();
    }

    Client.Reply upload(String csv) throws Exception {
        return upload(csv.getBytes(UTF_8));
    }

    Client.Reply upload(byte[] file) throws Exception {
        return client.postFile(path + "/imports", "file", file);
    }

    /** Sends the preview's form as it stands, but for these fields. */
    Client.Reply confirm(Client.Reply preview, String... namesAndValues) throws Exception {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element field : preview.page().select("main form [name]:not([name=_csrf])")) {
            fields.put(field.attr("name"), field.val());
        }
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return client.postFrom(preview.path(), preview.path(), ConsentDesk.flat(fields));
    }

    byte[] export(String query) throws Exception {
        return client.download(path + "/export" + query);
    }
}
