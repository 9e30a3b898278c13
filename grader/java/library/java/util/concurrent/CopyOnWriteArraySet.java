package java.util.concurrent;

import interleave.internal.*;
import java.util.*;
import java.util.function.Predicate;

@ForPrograms @ReadyMade
public class CopyOnWriteArraySet<E> extends AbstractSet<E> {
    private final CopyOnWriteArrayList<E> list = new CopyOnWriteArrayList<>();

    public CopyOnWriteArraySet() {}

    @Override public int size() { return list.size(); }
    @Override public Iterator<E> iterator() { return list.iterator(); }
    @Override public boolean add(E item) { return list.addIfAbsent(item); }
    @Override public boolean remove(Object item) { return list.remove(item); }
    @Override public boolean removeAll(Collection<?> items) { return list.removeAll(items); }
    @Override public boolean retainAll(Collection<?> items) { return list.retainAll(items); }
    @Override public boolean removeIf(Predicate<? super E> isUnwanted) { return list.removeIf(isUnwanted); }
    @Override public void clear() { list.clear(); }
}
