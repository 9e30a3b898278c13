package java.util.concurrent;

import static interleave.internal.Intrinsics.*;

import interleave.internal.*;
import java.util.*;
import java.util.function.*;

/** A change is made to a copy, and made again if another has come first. */
@ForPrograms @ReadyMade
public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable {
    /** Never changed once it is here. */
    @Guarded private List<E> current;

    public CopyOnWriteArrayList() { current = new ArrayList<>(); }
    public CopyOnWriteArrayList(Collection<? extends E> items) { current = new ArrayList<>(items); }
    public CopyOnWriteArrayList(E[] items) { this(Arrays.asList(items)); }

    private List<E> snapshot() {
        step(this);
        return current;
    }

    private <R> R change(Function<List<E>, R> edit) {
        for (;;) {
            List<E> old = snapshot(), copy = new ArrayList<>(old);
            R result = edit.apply(copy);
            if (compareAndSwap(this, slot("current"), old, copy)) return result;
        }
    }

    @Override public int size() { return snapshot().size(); }
    @Override public boolean isEmpty() { return snapshot().isEmpty(); }
    @Override public E get(int index) { return snapshot().get(index); }
    @Override public boolean contains(Object item) { return snapshot().contains(item); }
    @Override public boolean containsAll(Collection<?> items) { return snapshot().containsAll(items); }
    @Override public int indexOf(Object item) { return snapshot().indexOf(item); }
    @Override public int lastIndexOf(Object item) { return snapshot().lastIndexOf(item); }
    @Override public Object[] toArray() { return snapshot().toArray(); }
    @Override public <T> T[] toArray(T[] target) { return snapshot().toArray(target); }
    @Override public Iterator<E> iterator() { return listIterator(0); }
    @Override public ListIterator<E> listIterator() { return listIterator(0); }
    @Override public ListIterator<E> listIterator(int index) { return Collections.unmodifiableList(snapshot()).listIterator(index); }
    @Override public boolean equals(Object other) { return other == this || snapshot().equals(other); }
    @Override public int hashCode() { return snapshot().hashCode(); }
    @Override public String toString() { return snapshot().toString(); }
    public Object clone() { return new CopyOnWriteArrayList<>(this); }

    @Override public boolean add(E item) { return change(list -> list.add(item)); }
    public boolean addIfAbsent(E item) { return change(list -> !list.contains(item) && list.add(item)); }
    @Override public E set(int index, E item) { return change(list -> list.set(index, item)); }
    @Override public E remove(int index) { return change(list -> list.remove(index)); }
    @Override public boolean remove(Object item) { return change(list -> list.remove(item)); }
    @Override public boolean addAll(Collection<? extends E> items) { return change(list -> list.addAll(items)); }
    @Override public boolean addAll(int index, Collection<? extends E> items) { return change(list -> list.addAll(index, items)); }
    @Override public boolean removeAll(Collection<?> items) { return change(list -> list.removeAll(items)); }
    @Override public boolean retainAll(Collection<?> items) { return change(list -> list.retainAll(items)); }
    @Override public boolean removeIf(Predicate<? super E> isUnwanted) { return change(list -> list.removeIf(isUnwanted)); }
    @Override public void add(int index, E item) { change(list -> { list.add(index, item); return null; }); }
    @Override public void clear() { change(list -> { list.clear(); return null; }); }
    @Override public void sort(Comparator<? super E> order) { change(list -> { list.sort(order); return null; }); }
    @Override public void replaceAll(UnaryOperator<E> edit) { change(list -> { list.replaceAll(edit); return null; }); }

    @Override
    public List<E> subList(int from, int to) {
        forbid("CopyOnWriteArrayList.subList(int, int) is not supported. Copy the list into an ArrayList first.");
        return null;
    }
}
