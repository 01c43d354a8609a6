package org.motifex.plugins.structuredformats;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.motifex.api.InputException;
import org.motifex.api.Location;
import org.motifex.api.motif.TextFile;

/** An element of an XML document, with the line on which its start tag ends. */
record XmlElement(
        String name, Map<String, String> attributes, StringBuilder text, List<XmlElement> children, Location location) {

    /**
     * Parses a file from the offset of its root element in its joined lines. The parser never sees what stands before
     * that, so no DTD is read and no entity can be declared.
     */
    static XmlElement parse(TextFile file, int rootOffset) {
        String text = String.join("\n", file.lines());
        String prolog = text.substring(0, rootOffset).replaceAll("[^\n]+", "");
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return root(factory.createXMLStreamReader(new StringReader(prolog + text.substring(rootOffset))), file);
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
            throw new InputException(
                    new Location(
                            file.name(),
                            e.getLocation() == null ? 0 : e.getLocation().getLineNumber()),
                    "the XML is broken (" + cause.replaceAll("\\s+", " ").strip() + ")",
                    "copy the file again, or give the text output of the same run");
        }
    }

    private static XmlElement root(XMLStreamReader reader, TextFile file) throws XMLStreamException {
        XmlElement document = new XmlElement("", Map.of(), new StringBuilder(), new ArrayList<>(), file.at(0));
        Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    XmlElement element = startedAt(reader, file);
                    open.element().children.add(element);
                    open.push(element);
                }
                case XMLStreamConstants.CHARACTERS -> open.element().text.append(reader.getText());
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                default -> {}
            }
        }
        return document.children.get(0);
    }

    private static XmlElement startedAt(XMLStreamReader reader, TextFile file) {
        Map<String, String> attributes = new HashMap<>();
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            attributes.put(reader.getAttributeLocalName(index), reader.getAttributeValue(index));
        }
        return new XmlElement(
                reader.getLocalName(),
                Map.copyOf(attributes),
                new StringBuilder(0),
                new ArrayList<>(),
                file.at(reader.getLocation().getLineNumber() - 1));
    }

    /** The elements that a path of names leads to, in the document's order. */
    List<XmlElement> all(String... path) {
        List<XmlElement> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    /** The first of these attributes that has a value. */
    Optional<String> attribute(String... names) {
        return Stream.of(names)
                .map(key -> attributes.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    InputException error(String cause, String remedy) {
        return new InputException(location, cause, remedy);
    }
}
