package de.lokaltreu.server.areas.cashbox.bank;

import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.areas.cashbox.reading.BoundedXml;
import de.lokaltreu.server.areas.cashbox.reading.Decoding;
import de.lokaltreu.server.areas.cashbox.reading.ImportFindings;
import de.lokaltreu.server.areas.cashbox.reading.ImportLimit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An element of an XML file, which knows its line. Namespaces are ignored, as each version of CAMT has another. */
record XmlElement(
        ImportFindings.Spot spot,
        String name,
        @Nullable String currency,
        StringBuilder content,
        List<XmlElement> children) {

    /**
     * Hands over the elements at the wanted paths one by one, so that the file is never in memory whole. Returns whether it has
     * any of the {@code parents}.
     */
    static boolean forEach(
            Upload.Part file, Set<String> parents, Set<String> wanted, BiConsumer<String, XmlElement> action) {
        try {
            var xml =
                    new BoundedXml(Decoding.strippedText(file.bytes()), new ImportFindings.Spot(file.fileName(), null));
            String path = "";
            boolean found = false;
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement() && wanted.contains(path + "/" + xml.getLocalName())) {
                    action.accept(path, read(xml));
                } else if (xml.isStartElement()) {
                    path = path + "/" + xml.getLocalName();
                    found |= parents.contains(path);
                } else if (xml.isEndElement()) {
                    path = path.substring(0, path.lastIndexOf('/'));
                }
            }
            return found;
        } catch (XMLStreamException malformed) {
            throw new ImportFindings.Spot(
                            file.fileName(),
                            malformed.getLocation() == null
                                    ? null
                                    : malformed.getLocation().getLineNumber())
                    .fault(FileNote.Cause.DAMAGED);
        }
    }

    /** The element that has just started, with all that is in it. */
    private static XmlElement read(BoundedXml xml) throws XMLStreamException {
        XmlElement whole = startedIn(xml);
        Deque<XmlElement> open = new ArrayDeque<>(List.of(whole));
        int elements = 0;
        long characters = 0;
        while (!open.isEmpty()) {
            xml.next();
            if (xml.isStartElement()) {
                ImportLimit.ENTRY_ELEMENTS.check(++elements, whole.spot);
                XmlElement child = startedIn(xml);
                open.element().children.add(child);
                open.push(child);
            } else if (xml.isEndElement()) {
                open.pop();
            } else if (xml.isCharacters()
                    && !(xml.isWhiteSpace() && open.element().content.isEmpty())) {
                characters += xml.getTextLength();
                ImportLimit.VALUE_CHARACTERS.check(characters, whole.spot);
                open.element().content.append(xml.getText());
            }
        }
        return whole;
    }

    private static XmlElement startedIn(BoundedXml xml) {
        return new XmlElement(
                xml.spot(),
                xml.getLocalName(),
                xml.getAttributeValue(null, "Ccy"),
                new StringBuilder(0),
                new ArrayList<>());
    }

    /** By a path such as {@code BookgDt/Dt}. */
    List<XmlElement> all(String path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String step : path.split("/", -1)) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** The first that one of these paths leads to and that has a text. */
    Optional<XmlElement> first(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> all(path).stream())
                .filter(found -> !found.text().isEmpty())
                .findFirst();
    }

    XmlElement required(String... paths) {
        return first(paths).orElseThrow(() -> spot.fault(FileNote.Cause.EMPTY, paths[0]));
    }

    String text() {
        return content.toString().strip();
    }
}
