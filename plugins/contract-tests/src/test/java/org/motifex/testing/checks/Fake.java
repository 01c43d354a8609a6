package org.motifex.testing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.motifex.api.Plugin;

/** A plugin made of answers by method name, so that a test can spoil one answer of a sound plugin. */
record Fake(Class<? extends Plugin> kind, Map<String, Function<Object[], Object>> answers, List<String> samples) {

    static Fake of(Class<? extends Plugin> kind, String... samples) {
        return new Fake(kind, Map.of(), List.of(samples))
                .with("name", args -> "fake")
                .with("description", args -> "A fake");
    }

    Fake with(String method, Function<Object[], Object> answer) {
        Map<String, Function<Object[], Object>> more = new HashMap<>(answers);
        more.put(method, answer);
        return new Fake(kind, more, samples);
    }

    Plugin plugin() {
        InvocationHandler handler = (self, method, args) -> answers.containsKey(method.getName())
                ? answers.get(method.getName()).apply(args)
                : InvocationHandler.invokeDefault(self, method, args);
        Object plugin = Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, handler);
        return kind.cast(plugin);
    }

    List<Check> checks() {
        return Checks.of(plugin(), samples, List.of());
    }

    void passes() {
        assertThat(checks())
                .allSatisfy(check ->
                        assertThat(check.run().cause()).as(check.name()).isEmpty());
    }

    void fails(String name, String detail) {
        Outcome outcome = checks().stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow()
                .run();
        assertThat(outcome.verdict()).as(name).isEqualTo(Outcome.Verdict.FAILED);
        assertThat(outcome.detail()).contains(detail);
    }
}
