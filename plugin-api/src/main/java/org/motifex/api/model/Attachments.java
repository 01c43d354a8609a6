package org.motifex.api.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The attachments of a model. Of two that have one type, the later counts. */
record Attachments(List<Attachment> latestFirst) {
    static final Attachments NONE = new Attachments(List.of());

    Attachments with(Attachment attachment) {
        return new Attachments(
                Stream.concat(Stream.of(attachment), latestFirst.stream()).toList());
    }

    <T> Optional<T> find(Class<T> type) {
        for (Attachment attachment : latestFirst) {
            if (type.isInstance(attachment)) {
                return Optional.of(type.cast(attachment));
            }
        }
        return Optional.empty();
    }
}
