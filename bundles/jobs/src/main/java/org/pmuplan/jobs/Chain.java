package org.pmuplan.jobs;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Goes through several iterables in turn. Unlike a flattened stream, it asks for no element ahead of its turn. */
final class Chain<T> implements Iterator<T> {

    private final Iterator<Iterable<T>> waiting;
    private Iterator<T> current = Collections.emptyIterator();

    Chain(List<Iterable<T>> parts) {
        waiting = parts.iterator();
    }

    @Override
    public boolean hasNext() {
        while (!current.hasNext() && waiting.hasNext()) {
            current = waiting.next().iterator();
        }
        return current.hasNext();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return current.next();
    }
}
