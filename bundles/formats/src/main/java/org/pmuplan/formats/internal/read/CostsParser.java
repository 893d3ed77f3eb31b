package org.pmuplan.formats.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Place;
import org.pmuplan.internal.text.Values;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;

/** Reads the price list. */
final class CostsParser {

    /** Ten times the highest default: a price from here on is real money, and not so many relays. */
    private static final double REAL_MONEY = 200;

    private final Sources sources;
    private final Pairs pairs;
    private final Set<String> given = new HashSet<>();
    private double highest;

    CostsParser(Sources sources) {
        this.sources = sources;
        pairs = new Pairs(sources);
    }

    Costs parse(Fields fields, Place place, Costs defaults) {
        Costs.Builder costs = defaults.toBuilder();
        price(fields, "outage", costs::outage);
        price(fields, "concentrator", costs::concentrator);
        price(fields, "relay", costs::relay);
        fields.text("devices", text -> costs.devices(Values.choice("devices", text, DeviceKinds.class)));
        fields.get("pmus").ifPresent(value -> costs.pmus(models(value)));
        fields.get("substations").ifPresent(value -> costs.substations(single(value, Column.PRICE)));
        List<CostLine> lines = new ArrayList<>();
        Set<String> withFirstDevice = new HashSet<>();
        for (LineKind kind : LineKind.values()) {
            List<CostLine> own = fields.get(kind.key()).map(value -> lines(value, kind)).orElse(kind.linesIn(defaults));
            lines.addAll(own);
            if (kind == LineKind.PER_NEW_SUBSTATION) {
                own.forEach(line -> withFirstDevice.add(line.name()));
            }
        }
        return place.locate(() -> costs.lines(lines).firstDeviceLines(withFirstDevice).build());
    }

    private void price(Fields fields, String key, Function<Double, Costs.Builder> use) {
        fields.get(key).map(value -> value.scalar(key)).ifPresent(typed -> {
            double amount = amount(key, typed);
            typed.place().locate(() -> use.apply(amount));
            given.add(key);
        });
    }

    private double amount(String what, Node.Scalar typed) {
        double amount = sources.price(what, typed);
        highest = Math.max(highest, amount);
        return amount;
    }

    private List<Valued> single(Node node, Column column) {
        List<Valued> prices = pairs.prices(node, column);
        prices.forEach(price -> highest = Math.max(highest, price.value()));
        return prices;
    }

    private List<PmuModel> models(Node node) {
        given.add("pmus");
        List<PmuModel> models = new ArrayList<>();
        for (Node entry : Equipment.entries(node)) {
            Fields fields = Fields.of(entry, "a PMU model", "price", "channels", "name");
            Node.Scalar price = fields.require("price").scalar("price");
            Node.Scalar channels = fields.require("channels").scalar("channels");
            double amount = amount("price", price);
            int count = channels.place().locate(() -> Values.integer("channels", channels.text()));
            PmuModel model = entry.place().locate(() -> PmuModel.of(amount, count));
            models.add(fields.get("name").map(name -> model.withName(name.scalar("name").text())).orElse(model));
        }
        return models;
    }

    private List<CostLine> lines(Node node, LineKind kind) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place().error(kind.key() + " needs names with prices, such as 'labour: 15000'");
        }
        return mapping.entries().stream().map(entry -> {
            String name = entry.key().text().strip();
            Optional<Fields> parts = Optional.of(entry.value()).filter(Node.Mapping.class::isInstance)
                    .map(value -> Fields.of(value, "the cost line '" + name + "'", "price", "substations"));
            double price = amount(name, parts.map(fields -> fields.require("price")).orElse(entry.value())
                    .scalar(name));
            List<Valued> single = parts.flatMap(fields -> fields.get("substations"))
                    .map(value -> single(value, Column.priceOf(name))).orElse(List.of());
            return entry.key().place().locate(() -> new CostLine(name, kind.per(), price, single));
        }).toList();
    }

    /** Warns where prices in relays are left beside a currency, or beside prices that must be in one. */
    void warnOfDefaults(Study study) {
        Costs costs = study.costs();
        Costs usual = Costs.defaults();
        Map<String, String> left = new LinkedHashMap<>();
        if (costs.outage() == usual.outage()) {
            left.put("outage", "an outage costs " + Words.number(usual.outage()));
        }
        if (costs.concentrator() == usual.concentrator()) {
            left.put("concentrator", "a concentrator costs " + Words.number(usual.concentrator()));
        }
        if (costs.pmus().equals(usual.pmus()) && costs.devices() != DeviceKinds.RELAYS) {
            left.put("pmus", "a PMU costs " + Words.number(usual.pmus().get(0).price()));
        }
        if (costs.relay() == usual.relay() && costs.devices() != DeviceKinds.PMUS) {
            left.put("relay", "a relay costs " + Words.number(usual.relay()));
        }
        left.keySet().removeAll(given);
        if (!left.isEmpty() && (highest >= REAL_MONEY || study.currency().isPresent())) {
            sources.warn("costs: " + study.currency().map(currency -> "the currency is " + currency)
                    .orElse("prices go up to " + Words.number(highest)) + ", but by default "
                    + Words.list(List.copyOf(left.values())) + "; set " + Words.list(List.copyOf(left.keySet()))
                    + " too");
        }
    }
}
