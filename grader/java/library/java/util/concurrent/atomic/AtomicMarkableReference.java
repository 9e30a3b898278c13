package java.util.concurrent.atomic;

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
        enter(this);
        V found = reference;
        leave(this);
        return found;
    }

    @Uses("AtomicMarkableRef.isMarked")
    public boolean isMarked() {
        enter(this);
        boolean found = mark;
        leave(this);
        return found;
    }

    @Uses("AtomicMarkableRef.get")
    public V get(boolean[] holder) {
        enter(this);
        V found = reference;
        boolean foundMark = mark;
        leave(this);
        holder[0] = foundMark;
        return found;
    }

    @Uses("AtomicMarkableRef.set")
    public void set(V next, boolean nextMark) {
        enter(this);
        reference = next;
        mark = nextMark;
        leave(this);
    }

    @Uses("AtomicMarkableRef.compareAndSet")
    public boolean compareAndSet(V expected, V next, boolean expectedMark, boolean nextMark) {
        enter(this);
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
        enter(this);
        boolean matches = reference == expected;
        if (matches) mark = nextMark;
        leave(this);
        return matches;
    }
}
