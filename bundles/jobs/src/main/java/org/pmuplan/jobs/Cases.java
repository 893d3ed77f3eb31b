package org.pmuplan.jobs;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.cases.LoadedCase;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.internal.runtime.Log;

/** The states in a job's cases, read one by one as they are asked for. Only a single state is kept. */
final class Cases implements Iterable<NetworkState> {

    /** Hears of the first pass through the cases. A verification makes a second. */
    interface Listener {
        void onReading(String what);

        void onRead(List<Path> files);

        void onLastRead();
    }

    private final Iterable<LoadedCase> cases;
    private final List<String> names;
    private final @Nullable String fromStep;
    private final Listener listener;
    private @Nullable NetworkState only;
    private boolean allRead;
    private long nanos;

    /** @param fromStep null for today's grid */
    Cases(List<String> names, @Nullable String fromStep, Map<String, String> importParameters, Listener listener) {
        cases = CaseReader.states(names, importParameters);
        this.names = names;
        this.fromStep = fromStep;
        this.listener = listener;
    }

    @Override
    public Iterator<NetworkState> iterator() {
        if (only != null) {
            return List.of(only).iterator();
        }
        Iterator<LoadedCase> unread = cases.iterator();
        return new Iterator<>() {
            private int number;

            @Override
            public boolean hasNext() {
                return unread.hasNext();
            }

            @Override
            public NetworkState next() {
                return read(unread, ++number);
            }
        };
    }

    private NetworkState read(Iterator<LoadedCase> unread, int number) {
        String what = number == 1 && names.size() == 1 ? "reading " + names.get(0)
                : "reading state " + number + (number <= names.size() ? " of " + names.size() : "");
        Log.phase(Cases.class, "{}", what);
        if (!allRead) {
            listener.onReading(what);
        }
        long start = System.nanoTime();
        LoadedCase loaded = unread.next();
        NetworkState named = NetworkState.of(loaded.network()).withName(loaded.name());
        NetworkState state = fromStep == null ? named : named.fromStep(fromStep);
        if (!allRead) {
            nanos += System.nanoTime() - start;
            listener.onRead(loaded.files());
            if (!unread.hasNext()) {
                only = number == 1 ? state : null;
                allRead = true;
                listener.onLastRead();
            }
        }
        return state;
    }

    double readSeconds() {
        return nanos / 1e9;
    }
}
