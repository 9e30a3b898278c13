package java.util.concurrent.atomic;

import static interleave.internal.Accesses.*;
import static interleave.internal.Intrinsics.*;

import interleave.internal.*;

@Uses("AtomicStampedRef")
public class AtomicStampedReference<V> {
    @Guarded private V reference;
    @Guarded private int stamp;

    public AtomicStampedReference(V initial, int initialStamp) {
        reference = initial;
        stamp = initialStamp;
    }

    @Uses("AtomicStampedRef.getReference")
    public V getReference() {
        accessPair(this, LOAD, VOLATILE);
        V found = reference;
        leave(this);
        return found;
    }

    @Uses("AtomicStampedRef.getStamp")
    public int getStamp() {
        accessPair(this, LOAD, VOLATILE);
        int found = stamp;
        leave(this);
        return found;
    }

    @Uses("AtomicStampedRef.get")
    public V get(int[] holder) {
        accessPair(this, LOAD, VOLATILE);
        V found = reference;
        int foundStamp = stamp;
        leave(this);
        holder[0] = foundStamp;
        return found;
    }

    @Uses("AtomicStampedRef.set")
    public void set(V next, int nextStamp) {
        accessPair(this, STORE, VOLATILE);
        reference = next;
        stamp = nextStamp;
        leave(this);
    }

    @Uses("AtomicStampedRef.compareAndSet")
    public boolean compareAndSet(V expected, V next, int expectedStamp, int nextStamp) {
        return swap(expected, next, expectedStamp, nextStamp, VOLATILE);
    }

    @Uses("AtomicStampedRef.compareAndSet")
    public boolean weakCompareAndSet(V expected, V next, int expectedStamp, int nextStamp) {
        return !WeakSwaps.fails() && swap(expected, next, expectedStamp, nextStamp, OPAQUE);
    }

    private boolean swap(V expected, V next, int expectedStamp, int nextStamp, String ordering) {
        accessPair(this, COMPARE, ordering);
        expectPair(expected, expectedStamp);
        boolean matches = stamp == expectedStamp && reference == expected;
        if (matches) {
            reference = next;
            stamp = nextStamp;
        }
        leave(this);
        return matches;
    }

    @Uses("AtomicStampedRef.compareAndSet")
    public boolean attemptStamp(V expected, int nextStamp) {
        accessPair(this, COMPARE, VOLATILE);
        expectPair(expected, hole());
        boolean matches = reference == expected;
        if (matches) stamp = nextStamp;
        leave(this);
        return matches;
    }
}
