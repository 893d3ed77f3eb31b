package org.pmuplan.cases.internal;

import com.powsybl.commons.xml.XmlUtil;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;

/** What the files of a CGMES model hold and what they lack, from one quick pass over each. */
final class CgmesSurvey {

    static final String BOUNDARY = "Boundary";

    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    /** The references that may lead into the boundary set. */
    private static final Set<String> LINKS = Set.of("Terminal.ConnectivityNode", "Terminal.TopologicalNode",
            "VoltageLevel.BaseVoltage", "ConductingEquipment.BaseVoltage", "TopologicalNode.BaseVoltage");
    private static final Set<String> LINKED = Set.of("ConnectivityNode", "TopologicalNode", "BaseVoltage");

    /** One file's header. */
    private static final class Model {
        private String id = "";
        private String authority = "";
        private final Set<String> profiles = new TreeSet<>();
        private final Set<String> dependencies = new TreeSet<>();
    }

    final CgmesPositions positions = new CgmesPositions();
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> byModelId = new HashMap<>();
    private final Map<String, Part> byRole = new HashMap<>();
    private final Set<String> profiles = new HashSet<>();
    private final Set<String> dependencies = new TreeSet<>();
    private final Set<String> classes = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> referred = new HashSet<>();

    /** The files, each model once: the boundary set often comes with every country's archive. */
    List<Part> parts() {
        return parts;
    }

    boolean hasProfile(String word) {
        return profiles.stream().anyMatch(profile -> profile.contains(word));
    }

    boolean hasClass(String name) {
        return classes.contains(name);
    }

    long unresolvedLinks() {
        return referred.stream().filter(id -> !defined.contains(id)).count();
    }

    List<String> missingModels() {
        return dependencies.stream().filter(id -> !byModelId.containsKey(id)).toList();
    }

    static boolean isBoundary(Part part) throws IOException {
        CgmesSurvey alone = new CgmesSurvey();
        alone.add(part);
        return alone.hasProfile(BOUNDARY);
    }

    void add(Part part) throws IOException {
        XmlGuard.check(part);
        Model model = new Model();
        try (InputStream in = part.open()) {
            XMLStreamReader xml = XmlUtil.getXMLInputFactory().createXMLStreamReader(in);
            xml.nextTag();
            requireCimVersion(part, xml);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    element(xml, model);
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(part.place() + ": can't be read as CGMES: " + Failures.describe(e), e);
        }
        Part same = model.id.isEmpty() ? null : byModelId.putIfAbsent(model.id, part);
        if (same == null || same.size() != part.size()) {
            requireOneSnapshot(part, model);
            parts.add(part);
            profiles.addAll(model.profiles);
            dependencies.addAll(model.dependencies);
        }
    }

    private static void requireCimVersion(Part part, XMLStreamReader root) {
        for (int i = 0; i < root.getNamespaceCount(); i++) {
            String namespace = String.valueOf(root.getNamespaceURI(i));
            if (namespace.matches(".*/CIM-schema-cim(?!16)\\d+#")) {
                throw new InputException(part.place() + ": CIM version " + namespace.replaceAll(".*cim|#", "")
                        + " isn't supported; export the model as CGMES 2.4.15 or 3.0");
            }
        }
    }

    /** PowSyBl would blend two hours' switch positions into one network. */
    private void requireOneSnapshot(Part part, Model model) {
        if (!model.dependencies.isEmpty()
                && model.profiles.stream().anyMatch(profile -> profile.contains("SteadyStateHypothesis"))) {
            Part other = byRole.putIfAbsent(model.authority + " " + model.dependencies, part);
            if (other != null) {
                throw new InputException(other.place() + " and " + part.place() + " are two states (SSH) of the same"
                        + " grid; give the files of one state only");
            }
        }
    }

    private void element(XMLStreamReader xml, Model model) throws XMLStreamException {
        String name = xml.getLocalName();
        if (LINKS.contains(name)) {
            referred.add(targetId(xml));
        } else if (LINKED.contains(name)) {
            defined.add(ownId(xml));
        }
        switch (name) {
            case "FullModel" -> model.id = ownId(xml);
            case "Model.DependentOn" -> model.dependencies.add(targetId(xml));
            case "Model.profile" -> model.profiles.add(xml.getElementText().strip());
            case "Model.modelingAuthoritySet" -> model.authority = xml.getElementText().strip();
            default -> {
                classes.add(name);
                positions.element(xml);
            }
        }
    }

    static String ownId(XMLStreamReader xml) {
        String id = xml.getAttributeValue(RDF, "ID");
        return id(id != null ? id : xml.getAttributeValue(RDF, "about"));
    }

    static String targetId(XMLStreamReader xml) {
        return id(xml.getAttributeValue(RDF, "resource"));
    }

    private static String id(@Nullable String reference) {
        if (reference == null) {
            return "";
        }
        String id = reference.substring(Math.max(reference.lastIndexOf('#'), reference.lastIndexOf(':')) + 1);
        return id.startsWith("_") ? id.substring(1) : id;
    }
}
