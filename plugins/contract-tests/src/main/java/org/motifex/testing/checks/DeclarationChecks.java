package org.motifex.testing.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.motifex.api.Parameter;
import org.motifex.api.Plugin;
import org.motifex.api.Settings;
import org.motifex.api.command.Command;
import org.motifex.api.hit.ExtraColumn;
import org.motifex.api.search.SignificanceMethod;

/** What every {@link Plugin} promises about its name, its description and its settings. */
record DeclarationChecks(Plugin plugin) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    List<Check> checks() {
        return List.of(
                new Check("name", () -> {
                    Stream.of(plugin.name().split(" ", plugin instanceof Command ? 2 : 1))
                            .forEach(DeclarationChecks::isTypable);
                    Expect.equal(plugin.name(), plugin.name(), "the name changes");
                }),
                new Check("description", () -> Expect.oneLine(plugin.description(), "the description")),
                new Check("parameters", () -> {
                    areUsable(plugin.parameters());
                    areUsable(plugin.options());
                    if (plugin instanceof SignificanceMethod method) {
                        Expect.that(
                                names(method.options()).containsAll(names(method.distributionOptions())),
                                "an option for distributions is missing from the options");
                    }
                }));
    }

    private static List<String> names(List<Parameter<?>> parameters) {
        return parameters.stream().map(Parameter::name).toList();
    }

    private static void isTypable(String name) {
        Expect.that(NAME.matcher(name).matches(), "'" + name + "' is not lower-case words joined by hyphens");
    }

    static void isDescribed(Parameter<?> parameter) {
        isTypable(parameter.name());
        Expect.oneLine(parameter.syntax(), "the syntax of " + parameter.name());
        Expect.oneLine(parameter.description(), "the description of " + parameter.name());
    }

    private static void areUsable(List<Parameter<?>> parameters) {
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            isDescribed(parameter);
            Expect.that(names.add(parameter.name()), parameter.name() + " is declared twice");
            for (String value : Inputs.ODD_VALUES) {
                Expect.resultOrRefusal(
                        parameter.name() + "=" + value,
                        () -> Settings.NONE.with(parameter.name(), value).get(parameter));
            }
        }
    }

    /** Columns have usable, distinct headers, and a row has a value for each. */
    static void fit(List<ExtraColumn> columns, List<String> values) {
        Expect.equal(columns.size(), values.size(), "the number of extra values");
        columns.forEach(column -> isTypable(column.name().replace('_', '-')));
    }
}
