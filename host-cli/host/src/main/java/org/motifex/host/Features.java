package org.motifex.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.biojava.nbio.core.sequence.features.FeatureInterface;
import org.biojava.nbio.core.sequence.features.Qualifier;
import org.biojava.nbio.core.sequence.features.TextFeature;
import org.biojava.nbio.core.sequence.template.AbstractSequence;
import org.biojava.nbio.core.sequence.template.Compound;
import org.biojava.nbio.core.sequence.template.Sequence;
import org.motifex.api.hit.Hit;
import org.motifex.api.hit.HitPart;
import org.motifex.api.model.Score;

/**
 * Hits as BioJava features. Each is a {@code misc_feature} on its hit's strand, with the source {@code motifex}, the
 * qualifiers {@code label}, {@code motif}, {@code score}, {@code p_value} and {@code match}, and the {@link Hit} as its
 * user object. The {@linkplain Hit#parts parts} of a hit are its child features, from left to right.
 */
public final class Features {
    private static final String TYPE = "misc_feature";
    private static final int P_VALUE_DIGITS = 5;

    private Features() {}

    /**
     * Adds the hits of a sequence to its features, in O(n log n) time for n features. Like any change to a BioJava
     * sequence, this is not safe while another thread uses it. The features of a gene, or of a part of one, get the
     * positions of its chromosome, in which BioJava counts them.
     *
     * @return the new features, in the order of the hits
     * @throws IllegalArgumentException if a hit lies outside the sequence; nothing is added then
     */
    public static <C extends Compound> List<FeatureInterface<AbstractSequence<C>, C>> attach(
            AbstractSequence<C> sequence, Stream<Hit> hits) {
        return attach(sequence, sequence, hits);
    }

    /**
     * Likewise for the hits of a view, which holds no features itself: they go where they lie in the viewed sequence.
     *
     * @param view made from the sequence by any series of {@code getSubSequence} and {@code getReverseComplement}, or a
     *     gene of it or a part of such a gene
     * @return the new features, in the order of the hits
     * @throws IllegalArgumentException if a hit lies outside the view, or the view reads along neither strand of the
     *     sequence; nothing is added then
     */
    public static <C extends Compound> List<FeatureInterface<AbstractSequence<C>, C>> attach(
            AbstractSequence<C> sequence, Sequence<?> view, Stream<Hit> hits) {
        ViewMapping mapping = ViewMapping.of(view, sequence);
        List<FeatureInterface<AbstractSequence<C>, C>> features =
                hits.map(hit -> Features.<C>feature(hit, mapping)).toList();
        addAll(sequence, features);
        return features;
    }

    /**
     * {@code addFeature} sorts two lists on every call. So the first call makes the list for our type, most features go
     * straight into the lists, and the last call sorts them.
     */
    private static <C extends Compound> void addAll(
            AbstractSequence<C> sequence, List<FeatureInterface<AbstractSequence<C>, C>> features) {
        int last = features.size() - 1;
        if (last >= 0) {
            sequence.addFeature(features.get(0));
        }
        if (last > 0) {
            sequence.getFeatures().addAll(features.subList(1, last));
            sequence.getFeaturesByType(TYPE).addAll(features.subList(1, last));
            sequence.addFeature(features.get(last));
        }
    }

    private static <C extends Compound> FeatureInterface<AbstractSequence<C>, C> feature(Hit hit, ViewMapping mapping) {
        FeatureInterface<AbstractSequence<C>, C> feature = labelled(hit.motif().name(), hit);
        feature.setLocation(mapping.locate(hit.start(), hit.end(), hit));
        qualify(feature, "motif", hit.motif().id());
        qualify(feature, "score", Score.format(hit.thousandths()));
        qualify(feature, "p_value", hit.pValue().format(P_VALUE_DIGITS));
        qualify(feature, "match", hit.match());
        for (HitPart part : hit.parts()) {
            FeatureInterface<AbstractSequence<C>, C> child = labelled(part.name(), hit);
            child.setLocation(mapping.locate(part.start(), part.end(), hit));
            child.setParentFeature(feature);
            feature.getChildrenFeatures().add(child);
        }
        feature.getChildrenFeatures().sort(TextFeature.LOCATION_LENGTH);
        return feature;
    }

    private static <C extends Compound> FeatureInterface<AbstractSequence<C>, C> labelled(String label, Hit hit) {
        FeatureInterface<AbstractSequence<C>, C> feature =
                new TextFeature<>(TYPE, "motifex", label, hit.motif().id());
        feature.setUserObject(hit);
        // BioJava writes qualifiers in the order of this map.
        feature.setQualifiers(new LinkedHashMap<>());
        qualify(feature, "label", label);
        return feature;
    }

    /** BioJava's GenBank writer does not escape quotes. */
    private static void qualify(FeatureInterface<?, ?> feature, String name, String value) {
        if (!value.isBlank()) {
            feature.addQualifier(name, new Qualifier(name, value.replace('"', '\''), true));
        }
    }
}
