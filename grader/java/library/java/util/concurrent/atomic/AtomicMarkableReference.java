package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@Uses("AtomicMarkableRef")
public class AtomicMarkableReference<V> {
    @Guarded private V reference;
    @Guarded private boolean mark;

    public AtomicMarkableReference(V initial, boolean initialMark) {
        reference = initial;
        mark = initialMark;
    }

    @Uses("AtomicMarkableRef.getReference")
    public V getReference() {
        accessPair(this, LOAD, VOLATILE);
        V found = reference;
        leave(this);
        return found;
    }

    @Uses("AtomicMarkableRef.isMarked")
    public boolean isMarked() {
        accessPair(this, LOAD, VOLATILE);
        boolean found = mark;
        leave(this);
        return found;
    }

    @Uses("AtomicMarkableRef.get")
    public V get(boolean[] holder) {
        accessPair(this, LOAD, VOLATILE);
        V found = reference;
        boolean foundMark = mark;
        leave(this);
        holder[0] = foundMark;
        return found;
    }

    @Uses("AtomicMarkableRef.set")
    public void set(V next, boolean nextMark) {
        accessPair(this, STORE, VOLATILE);
        reference = next;
        mark = nextMark;
        leave(this);
    }

    @Uses("AtomicMarkableRef.compareAndSet")
    public boolean compareAndSet(V expected, V next, boolean expectedMark, boolean nextMark) {
        return swap(expected, next, expectedMark, nextMark, VOLATILE);
    }

    @Uses("AtomicMarkableRef.compareAndSet")
    public boolean weakCompareAndSet(V expected, V next, boolean expectedMark, boolean nextMark) {
        return !WeakSwaps.fails() && swap(expected, next, expectedMark, nextMark, OPAQUE);
    }

    private boolean swap(V expected, V next, boolean expectedMark, boolean nextMark, String ordering) {
        accessPair(this, COMPARE, ordering);
        expectPair(expected, expectedMark);
        boolean matches = mark == expectedMark && reference == expected;
        if (matches) {
            reference = next;
            mark = nextMark;
        }
        leave(this);
        return matches;
    }

    @Uses("AtomicMarkableRef.attemptMark")
    public boolean attemptMark(V expected, boolean nextMark) {
        accessPair(this, COMPARE, VOLATILE);
        expectPair(expected, hole());
        boolean matches = reference == expected;
        if (matches) mark = nextMark;
        leave(this);
        return matches;
    }
}
