package java.util.concurrent.atomic;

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
        enter(this);
        V found = reference;
        leave(this);
        return found;
    }

    @Uses("AtomicStampedRef.getStamp")
    public int getStamp() {
        enter(this);
        int found = stamp;
        leave(this);
        return found;
    }

    @Uses("AtomicStampedRef.get")
    public V get(int[] holder) {
        enter(this);
        V found = reference;
        int foundStamp = stamp;
        leave(this);
        holder[0] = foundStamp;
        return found;
    }

    @Uses("AtomicStampedRef.set")
    public void set(V next, int nextStamp) {
        enter(this);
        reference = next;
        stamp = nextStamp;
        leave(this);
    }

    @Uses("AtomicStampedRef.compareAndSet")
    public boolean compareAndSet(V expected, V next, int expectedStamp, int nextStamp) {
        enter(this);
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
        enter(this);
        boolean matches = reference == expected;
        if (matches) stamp = nextStamp;
        leave(this);
        return matches;
    }
}
