package org.maxsection.rounding.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.maxsection.rounding.GraphFormat;
import org.maxsection.rounding.text.Separator;
import org.maxsection.rounding.text.TextInput;

/**
 * GraphML. A vertex is named by its id, and an edge weighs its attribute {@code weight}. Nested
 * graphs are flattened. No DTD is read and no entity is resolved.
 */
final class GraphMlReader {
  private final Source source;
  private final XMLStreamReader xml;
  private final XmlText text;
  private final Listing listing;
  private final DeclaredNodes nodes;
  private final Set<String> weightKeys = new HashSet<>();
  private double defaultWeight = 1;
  private int graphs;
  private int graphDepth;

  private GraphMlReader(Source source, XMLStreamReader xml, XmlText text) {
    this.source = source;
    this.xml = xml;
    this.text = text;
    listing = new Listing(source);
    nodes = new DeclaredNodes(source, listing);
  }

  static ParsedGraph read(Source source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &amp; towards these limits, which guard against entities we never read.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try (InputStream bytes = source.bytes();
        XmlText text = new XmlText(source, bytes)) {
      return parse(source, factory, text);
    } catch (IOException e) {
      throw TextInput.unreadable(source.name(), e);
    }
  }

  private static ParsedGraph parse(Source source, XMLInputFactory factory, XmlText text)
      throws IOException {
    try {
      return new GraphMlReader(source, factory.createXMLStreamReader(text), text).readFile();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException fault) {
        throw fault;
      }
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.error(text.fileLine(line), "bad XML: " + cause.replaceAll("\\s+", " "));
    } catch (MissingResourceException e) {
      // The JDK's parser has no message for some faults in a document type.
      throw source.error(text.fileLine(1), "bad XML in the document type");
    }
  }

  private ParsedGraph readFile() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        text.allowEnd();
        readElement();
      } else if (event == XMLStreamConstants.END_ELEMENT && name().equals("graph")) {
        graphDepth--;
      }
    }
    if (graphs == 0) {
      throw source.error(1, "this XML holds no <graph> of GraphML");
    }
    return listing.finish(GraphFormat.GRAPHML, nodes.ids());
  }

  private void readElement() throws XMLStreamException {
    switch (name()) {
      case "graph" -> {
        if (graphDepth++ == 0 && ++graphs > 1) {
          throw source.error(line(), "a second graph starts here; give one graph a file");
        }
      }
      case "key" -> readKey();
      case "node" -> nodes.declare(attribute("id"), line());
      case "edge" -> readEdge();
      case "data" -> readChildren(() -> false, 0);
      case "hyperedge" -> throw source.error(line(), "a hyperedge is no edge of a graph");
      case "gexf" -> throw source.error(line(), "this is GEXF; export the graph as GraphML");
      default -> {}
    }
  }

  private void readKey() throws XMLStreamException {
    String meaning = attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name");
    if (meaning.equalsIgnoreCase("weight") && attribute("for").matches("(?i)edge|all|")) {
      weightKeys.add(attribute("id"));
      defaultWeight = readChildren(() -> name().equals("default"), defaultWeight);
    }
  }

  private void readEdge() throws XMLStreamException {
    long line = line();
    int tail = nodes.mention(attribute("source"), line);
    int head = nodes.mention(attribute("target"), line);
    String inline = attribute("weight");
    double weight =
        readChildren(
            () -> name().equals("data") && isWeightKey(attribute("key")),
            inline.isEmpty() ? defaultWeight : listing.weight(inline, line));
    listing.add(tail, head, weight, line);
  }

  private boolean isWeightKey(String key) {
    return weightKeys.contains(key) || key.equalsIgnoreCase("weight");
  }

  /** Reads to the end of this element, and returns the number in the child that passes the test. */
  private double readChildren(BooleanSupplier holdsWeight, double otherwise)
      throws XMLStreamException {
    double weight = otherwise;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && depth == 1 && holdsWeight.getAsBoolean()) {
        weight = listing.weight(Separator.strip(xml.getElementText()), line());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
    return weight;
  }

  private String name() {
    return xml.getLocalName().toLowerCase(Locale.ROOT);
  }

  /** The attribute of this element, in any letter case, or the empty string. */
  private String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return Separator.strip(xml.getAttributeValue(i));
      }
    }
    return "";
  }

  private long line() {
    return text.fileLine(xml.getLocation().getLineNumber());
  }
}
