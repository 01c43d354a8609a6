package org.motifex.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motifex.cli.Packaged;

/** Headless Chromium, driven over WebDriver through a chromedriver of its own on the loopback interface. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String TAB = "\uE004";

    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private final String session;

    /** Starts a browser. With none installed the test is skipped, but under CI it fails. */
    Browser() throws IOException {
        Optional<Path> chromium = onPath("chromium");
        Optional<Path> chromedriver = onPath("chromedriver");
        assumeTrue(
                (chromium.isPresent() && chromedriver.isPresent()) || "true".equals(System.getenv("CI")),
                "chromium and chromedriver are not on the PATH");
        assertThat(chromium).as("chromium on the PATH").isPresent();
        assertThat(chromedriver).as("chromedriver on the PATH").isPresent();
        driver = new ProcessBuilder(chromedriver.orElseThrow().toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + port() + "/session";
            Map<String, Object> capabilities = Map.of(
                    "goog:chromeOptions",
                            Map.of("binary", chromium.orElseThrow().toString(), "args", flags()),
                    "goog:loggingPrefs", Map.of("browser", "ALL"));
            String created = send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", capabilities)));
            session = sessions + "/" + fields("sessionId", created).get(0);
        } catch (RuntimeException | AssertionError e) {
            Packaged.kill(driver);
            throw e;
        }
    }

    void open(Path page) {
        post("/url", Map.of("url", page.toUri().toString()));
    }

    void click(String selector) {
        post(element(selector) + "/click", Map.of());
    }

    /** Gives an element the focus and presses keys. */
    void type(String selector, String keys) {
        post(element(selector) + "/value", Map.of("text", keys));
    }

    /** The value of an expression for each element {@code e} that a selector finds. */
    List<String> each(String selector, String expression) {
        String script = "return Array.from(document.querySelectorAll(arguments[0]), e => ({text: encodeURIComponent("
                + expression + ")}))";
        return fields("text", post("/execute/sync", Map.of("script", script, "args", List.of(selector)))).stream()
                .map(text -> URLDecoder.decode(text, StandardCharsets.UTF_8))
                .toList();
    }

    List<String> texts(String selector) {
        return each(selector, "e.textContent");
    }

    /** The script errors and breaches of the page's policy since the last call. */
    List<String> complaints() {
        return fields("message", post("/se/log", Map.of("type", "browser")));
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, Map.of());
        } finally {
            driver.destroy();
        }
    }

    private static Optional<Path> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static List<String> flags() {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1000"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox"); // Chromium does not start as root without it
        }
        return flags;
    }

    private String port() {
        Stream<MatchResult> ports = driver.inputReader()
                .lines()
                .flatMap(line -> STARTED.matcher(line).results());
        return CompletableFuture.supplyAsync(ports::findFirst)
                .orTimeout(1, TimeUnit.MINUTES)
                .join()
                .orElseThrow()
                .group(1);
    }

    private String element(String selector) {
        String found = post("/element", Map.of("using", "css selector", "value", selector));
        return "/element/" + fields("element-[-\\w]+", found).get(0);
    }

    private String post(String path, Map<String, ?> body) {
        return send("POST", session + path, body);
    }

    private String send(String method, String address, Map<String, ?> body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofString(json(body)))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    private static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Browser::json).collect(Collectors.joining(",", "[", "]"));
        }
        return '"' + value.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The strings under a key, anywhere in an answer. They are only read as far as their first quotation mark. */
    private static List<String> fields(String key, String answer) {
        return Pattern.compile('"' + key + "\":\"([^\"]*)")
                .matcher(answer)
                .results()
                .map(field -> field.group(1))
                .toList();
    }
}
