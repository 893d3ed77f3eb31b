package org.pmuplan.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Multigraph;
import org.pmuplan.internal.ints.Ints;

/**
 * Buses, branches and substations, which refer to each other by their index in these lists.
 *
 * <p>An <em>end</em> is one side of one branch, where a device can measure. Branch {@code b} has the ends {@code 2b},
 * at {@link Branch#from()}, and {@code 2b + 1}.
 */
public final class Grid {

    private final String id;
    private final List<Substation> substations;
    private final List<Bus> buses;
    private final List<Branch> branches;
    private final List<String> notes;
    private final List<RecordCount> records;
    private final int[] busOfEnd;
    private final int[][] endsOfBus;
    private final List<Object> attachments;

    private Grid(Builder builder) {
        id = builder.id;
        substations = List.copyOf(builder.substations);
        buses = List.copyOf(builder.buses);
        branches = List.copyOf(builder.branches);
        notes = List.copyOf(builder.notes);
        records = builder.records;
        busOfEnd = new int[2 * branches.size()];
        Arrays.setAll(busOfEnd, end -> end % 2 == 0 ? branches.get(branchOf(end)).from()
                : branches.get(branchOf(end)).to());
        endsOfBus = Ints.members(busOfEnd, buses.size());
        attachments = List.of();
    }

    private Grid(Grid grid, List<String> notes, List<Object> attachments) {
        id = grid.id;
        substations = grid.substations;
        buses = grid.buses;
        branches = grid.branches;
        this.notes = List.copyOf(notes);
        records = grid.records;
        busOfEnd = grid.busOfEnd;
        endsOfBus = grid.endsOfBus;
        this.attachments = attachments;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public static int branchOf(int end) {
        return end >> 1;
    }

    /** The other end of the same branch. */
    public static int opposite(int end) {
        return end ^ 1;
    }

    public String id() {
        return id;
    }

    public List<Substation> substations() {
        return substations;
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<Branch> branches() {
        return branches;
    }

    /** What was left out or assumed on the way from the network to this grid. */
    public List<String> notes() {
        return notes;
    }

    /** What became of each kind of record in the network's file. */
    public List<RecordCount> records() {
        return records;
    }

    public Grid withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Grid(this, more, attachments);
    }

    /** The same grid, with data that refer to its indices. A grid that is built from this one doesn't inherit them. */
    public Grid withAttachment(Object data) {
        return new Grid(this, notes, Stream.concat(Stream.of(data), attachments.stream()).toList());
    }

    /** The data of this type that were attached last. */
    public <T> Optional<T> attachment(Class<T> type) {
        return attachments.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public int busAt(int end) {
        return busOfEnd[end];
    }

    /** The bus at the other end of the same branch. */
    public int farBus(int end) {
        return busOfEnd[opposite(end)];
    }

    /** The lasting name of an end. */
    public Bay bay(int end) {
        Branch branch = branches.get(branchOf(end));
        String level = buses.get(busAt(end)).voltageLevel();
        return new Bay(branch.equipment(), level, branch.kind() == Branch.Kind.TRANSFORMER_LEG ? branch.winding()
                : level.equals(buses.get(farBus(end)).voltageLevel()) ? 1 + end % 2 : 0);
    }

    /** Of an end at a bus that is not fictitious. */
    public Yard yard(int end) {
        Bus bus = buses.get(busAt(end));
        return new Yard(substations.get(bus.substation()).id(), bus.nominalKv());
    }

    /** The number of branch ends at a bus. */
    public int degree(int bus) {
        return endsOfBus[bus].length;
    }

    /** The branch ends at a bus, in ascending order. */
    public int[] endsAt(int bus) {
        return endsOfBus[bus].clone();
    }

    /** Lines and tie lines. */
    public int lineCount() {
        return (int) branches.stream().filter(branch -> !branch.isTransformer()).count();
    }

    /** A three-winding transformer counts once. */
    public int transformerCount() {
        return (int) branches.stream().filter(Branch::isTransformer).map(Branch::equipment).distinct().count();
    }

    /** A new undirected graph, whose vertices are the indices of the buses, and whose edges those of the branches. */
    public Graph<Integer, Integer> toGraph() {
        Graph<Integer, Integer> graph = new Multigraph<>(null, null, false);
        IntStream.range(0, buses.size()).forEach(graph::addVertex);
        IntStream.range(0, branches.size()).forEach(branch -> graph.addEdge(busAt(2 * branch), farBus(2 * branch),
                branch));
        return graph;
    }

    /** The groups of buses that branches join, largest first. */
    public List<List<Integer>> islands() {
        return new ConnectivityInspector<>(toGraph()).connectedSets().stream()
                .map(island -> List.copyOf(new TreeSet<>(island)))
                .sorted((a, b) -> Integer.compare(b.size(), a.size()))
                .toList();
    }

    /** Each {@code add} returns the index of what it added. Add what an element refers to before the element. */
    public static final class Builder {

        private final String id;
        private final List<Substation> substations = new ArrayList<>();
        private final List<Bus> buses = new ArrayList<>();
        private final List<Branch> branches = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private List<RecordCount> records = List.of();

        private Builder(String id) {
            this.id = id;
        }

        public int add(Substation substation) {
            substations.add(substation);
            return substations.size() - 1;
        }

        public int add(Bus bus) {
            if (bus.substation() < Bus.NO_SUBSTATION || bus.substation() >= substations.size()) {
                throw new IllegalArgumentException("bus " + bus + " lies in a substation that was not added");
            }
            buses.add(bus);
            return buses.size() - 1;
        }

        public int add(Branch branch) {
            if (branch.from() == branch.to() || Math.min(branch.from(), branch.to()) < 0
                    || Math.max(branch.from(), branch.to()) >= buses.size()) {
                throw new IllegalArgumentException("branch " + branch + " must join two different buses of the grid");
            }
            branches.add(branch);
            return branches.size() - 1;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Builder records(List<RecordCount> value) {
            records = List.copyOf(value);
            return this;
        }

        public Grid build() {
            return new Grid(this);
        }
    }
}
