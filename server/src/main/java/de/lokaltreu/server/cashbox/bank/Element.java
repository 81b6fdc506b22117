package de.lokaltreu.server.cashbox.bank;

import de.lokaltreu.api.wire.FileNote;
import de.lokaltreu.api.wire.Upload;
import de.lokaltreu.server.cashbox.reading.Decoding;
import de.lokaltreu.server.cashbox.reading.Findings;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element of an XML file, which knows its line. Namespaces are ignored, as each version of CAMT has another. */
record Element(
        Findings.Spot spot, String name, @Nullable String currency, StringBuilder content, List<Element> children) {

    private static final int DEEPEST = 64;

    /** A document type is never followed, so a file can make the server read nothing else. */
    static Element read(Upload.Part file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Deque<Element> open = new ArrayDeque<>();
        open.push(new Element(
                new Findings.Spot(file.fileName(), null), "", null, new StringBuilder(), new ArrayList<>()));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(Decoding.text(file.bytes()).stripLeading()));
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement()) {
                    var child = new Element(
                            new Findings.Spot(file.fileName(), xml.getLocation().getLineNumber()),
                            xml.getLocalName(),
                            xml.getAttributeValue(null, "Ccy"),
                            new StringBuilder(0),
                            new ArrayList<>());
                    open.element().children.add(child);
                    open.push(child);
                    if (open.size() > DEEPEST) {
                        throw child.spot.fault(FileNote.Cause.DAMAGED);
                    }
                } else if (xml.isEndElement()) {
                    open.pop();
                } else if (xml.isCharacters()) {
                    open.element().content.append(xml.getText());
                }
            }
            return open.getLast();
        } catch (XMLStreamException malformed) {
            throw new Findings.Spot(
                            file.fileName(),
                            malformed.getLocation() == null
                                    ? null
                                    : malformed.getLocation().getLineNumber())
                    .fault(FileNote.Cause.DAMAGED);
        }
    }

    /** By a path such as {@code BookgDt/Dt}. */
    List<Element> all(String path) {
        Stream<Element> found = Stream.of(this);
        for (String step : path.split("/", -1)) {
            found = found.flatMap(parent -> parent.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    /** The first that one of these paths leads to and that has a text. */
    Optional<Element> first(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> all(path).stream())
                .filter(found -> !found.text().isEmpty())
                .findFirst();
    }

    Element required(String... paths) {
        return first(paths).orElseThrow(() -> spot.fault(FileNote.Cause.EMPTY, paths[0]));
    }

    String text() {
        return content.toString().strip();
    }
}
