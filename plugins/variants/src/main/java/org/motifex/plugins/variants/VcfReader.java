package org.motifex.plugins.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.toolkit.Suggestions;

/** Reads VCF 4.0 to 4.5 line by line. Of the samples, only the one that was asked for is parsed. */
final class VcfReader {
    static final int INFO = 7;

    private static final List<String> FIXED = List.of("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO");
    private static final int FORMAT = 8;
    private static final Pattern VERSION = Pattern.compile("##fileformat=VCFv4\\.[0-5]\\s*");
    private static final Pattern GT = Pattern.compile("[/|]?+(\\d{1,9}+|\\.)([/|](\\d{1,9}+|\\.))*+");

    private final Optional<String> sample;
    private final Consumer<List<String>> headers;
    private final Consumer<VcfRecord> records;
    private final List<String> header = new ArrayList<>();

    /** The start of each column in the current line, and one past its end. Empty until the header is complete. */
    private int[] starts = {};

    private int sampleColumn;

    VcfReader(Optional<String> sample, Consumer<List<String>> headers, Consumer<VcfRecord> records) {
        this.sample = sample;
        this.headers = headers;
        this.records = records;
    }

    void accept(String line, Location where) {
        if (line.isBlank()) {
            return;
        }
        if (starts.length == 0) {
            readHeader(line, where);
        } else if (line.startsWith("##") || line.startsWith(FIXED.get(0))) {
            throw new InputException(
                    where, "a header line stands among the variants", "join VCF files with 'bcftools concat'");
        } else {
            records.accept(parse(line, where));
        }
    }

    /** Checks that the file had a whole header. */
    void end(String file) {
        if (starts.length == 0) {
            String cause = header.isEmpty() ? "the file is empty" : "the header ends without a #CHROM line";
            throw new InputException(Location.of(file), cause, "give a whole VCF file");
        }
    }

    private void readHeader(String line, Location where) {
        if (header.isEmpty() && !VERSION.matcher(line).matches()) {
            throw new InputException(
                    where,
                    "the first line is not ##fileformat=VCFv4.0 to VCFv4.5",
                    "give a VCF file with its header, and the genome with --genome");
        }
        header.add(line);
        if (line.startsWith("##")) {
            return;
        }
        List<String> names = Arrays.asList(line.stripTrailing().split("\t", -1));
        if (names.size() < FIXED.size() || !names.subList(0, FIXED.size()).equals(FIXED)) {
            throw new InputException(
                    where,
                    "this is not the line that names the columns",
                    "write " + String.join(" ", FIXED) + " with tabs between them, before the first variant");
        }
        List<String> samples = names.subList(Math.min(names.size(), FORMAT + 1), names.size());
        sample.ifPresent(name -> {
            if (!samples.contains(name)) {
                throw new InputException(
                        where,
                        "the file has no sample '" + name + "'" + Suggestions.forName(name, samples),
                        samples.isEmpty() ? "leave out --sample" : "list its samples with 'bcftools query -l'");
            }
            if (samples.indexOf(name) != samples.lastIndexOf(name)) {
                throw new InputException(
                        where, "two samples are named '" + name + "'", "rename one with 'bcftools reheader'");
            }
            sampleColumn = FORMAT + 1 + samples.indexOf(name);
        });
        starts = new int[names.size() + 1];
        headers.accept(List.copyOf(header));
    }

    private VcfRecord parse(String line, Location where) {
        int columns = 1;
        for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', tab + 1)) {
            starts[Math.min(columns++, starts.length - 1)] = tab + 1;
        }
        if (columns > FORMAT && columns < starts.length - 1 && header.get(0).contains("4.5")) {
            // This version lets samples be empty, and lines come without the tabs at their end.
            return parse(line + "\t".repeat(starts.length - 1 - columns), where);
        }
        if (columns != starts.length - 1) {
            throw new InputException(
                    where,
                    "the line has " + columns + " of the header's " + (starts.length - 1) + " columns",
                    "separate the columns by tabs, and check that the file is complete");
        }
        starts[columns] = line.length() + 1;
        String alt = field(line, 4);
        List<String> alts = alt.equals(".") ? List.of() : List.of(alt.split(",", -1));
        Genotype genotype = sample.isPresent() ? genotype(line, alts.size(), where) : Genotype.NONE;
        return new VcfRecord(
                line,
                where,
                field(line, 0),
                position(field(line, 1), where),
                field(line, 2),
                field(line, 3),
                alts,
                genotype);
    }

    private String field(String line, int column) {
        return line.substring(starts[column], starts[column + 1] - 1);
    }

    private static long position(String text, Location where) {
        try {
            long position = Long.parseLong(text);
            if (position >= 0) {
                return position;
            }
        } catch (NumberFormatException e) {
            // reported below, as a negative number is
        }
        throw new InputException(where, "the position '" + text + "' is not a whole number of 0 or more", "correct it");
    }

    private Genotype genotype(String line, int alts, Location where) {
        List<String> keys = List.of(field(line, FORMAT).split(":", -1));
        List<String> values = List.of(field(line, sampleColumn).split(":", -1));
        String text = value("GT", keys, values);
        if (!GT.matcher(text).matches()) {
            throw new InputException(where, "the genotype '" + text + "' is not one such as 0|1", "correct it");
        }
        List<Integer> alleles = new ArrayList<>();
        for (String allele : text.split("[/|]", -1)) {
            if (!allele.isEmpty()) {
                alleles.add(allele.equals(".") ? Genotype.MISSING : Integer.parseInt(allele));
            }
        }
        if (alleles.stream().anyMatch(allele -> allele > alts)) {
            throw new InputException(where, "the genotype " + text + " names an allele that ALT lacks", "correct it");
        }
        String phaseSet = value("PS", keys, values) + ":" + value("PSL", keys, values);
        return new Genotype(alleles, !text.contains("/"), phaseSet);
    }

    /** A sample may leave out its last values, and from VCF 4.5 on may leave one empty. */
    private static String value(String key, List<String> keys, List<String> values) {
        int index = keys.indexOf(key);
        return index < 0 || index >= values.size() || values.get(index).isEmpty() ? "." : values.get(index);
    }
}
