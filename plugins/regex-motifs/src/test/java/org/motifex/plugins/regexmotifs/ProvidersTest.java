package org.motifex.plugins.regexmotifs;

import java.util.List;
import org.motifex.api.Plugin;
import org.motifex.api.motif.MotifClass;
import org.motifex.testing.junit.ProvidersContract;

class ProvidersTest extends ProvidersContract {

    @Override
    protected List<String> samples(Plugin plugin) {
        return switch (plugin.name()) {
            case "regex" -> List.of("regex ^A+|C(GT)*T$");
            case "prosite" ->
                List.of(
                        plugin instanceof MotifClass
                                ? "prosite C-x(2,4)-[DE]"
                                : "ID   GLYCO; PATTERN.\nAC   PS00001;\nPA   N-{P}-[ST]-{P}.\n//\n");
            case "elm" -> List.of("Accession\tELMIdentifier\tRegex\nE1\tMOD_X\tN[^P][ST]\n");
            default -> List.of();
        };
    }
}
