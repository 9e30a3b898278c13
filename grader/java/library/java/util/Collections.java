package java.util;

import interleave.internal.Uses;
import java.util.concurrent.ThreadLocalRandom;

public class Collections {
    private Collections() {}

    public static <T> List<T> emptyList() { return (List<T>) Empty.EmptyList.ONLY; }
    public static <T> Set<T> emptySet() { return (Set<T>) Empty.EmptySet.ONLY; }
    public static <K, V> Map<K, V> emptyMap() { return (Map<K, V>) Empty.EmptyMap.ONLY; }
    public static <T> Iterator<T> emptyIterator() { return Collections.<T>emptyList().iterator(); }
    public static <T> List<T> singletonList(T item) { return nCopies(1, item); }
    public static <T> Set<T> singleton(T item) { return new ReadOnly.OfSet<>(singletonList(item)); }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Map<K, V> map = new HashMap<>();
        map.put(key, value);
        return unmodifiableMap(map);
    }

    public static <T> List<T> nCopies(int count, T item) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new AbstractList<>() {
            @Override public int size() { return count; }

            @Override
            public T get(int index) {
                if (index < 0 || index >= count) throw Ring.outside(index, count);
                return item;
            }
        };
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) { return new ReadOnly<>(items); }
    public static <T> List<T> unmodifiableList(List<? extends T> items) { return new ReadOnly.OfList<>(items); }
    public static <T> Set<T> unmodifiableSet(Set<? extends T> items) { return new ReadOnly.OfSet<>(items); }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) {
        return new ReadOnly.OfMap<>((Map<K, V>) map);
    }

    @Uses({"Mutex.lock", "Mutex.unlock"})

    public static <T> Collection<T> synchronizedCollection(Collection<T> items) {
        return new SynchronizedCollection<>(items, null);
    }

    @Uses({"Mutex.lock", "Mutex.unlock"})
    public static <T> List<T> synchronizedList(List<T> items) { return new SynchronizedList<>(items, null); }

    @Uses({"Mutex.lock", "Mutex.unlock"})
    public static <T> Set<T> synchronizedSet(Set<T> items) { return new SynchronizedSet<>(items, null); }

    @Uses({"Mutex.lock", "Mutex.unlock"})
    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) { return new SynchronizedMap<>(map); }

    public static <T> Set<T> newSetFromMap(Map<T, Boolean> map) {
        if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
        return new AbstractSet<>() {
            @Override public int size() { return map.size(); }
            @Override public boolean contains(Object item) { return map.containsKey(item); }
            @Override public boolean add(T item) { return map.put(item, true) == null; }
            @Override public boolean remove(Object item) { return map.remove(item) != null; }
            @Override public void clear() { map.clear(); }
            @Override public Iterator<T> iterator() { return map.keySet().iterator(); }
        };
    }

    public static <T> Enumeration<T> enumeration(Collection<T> items) {
        Iterator<T> rest = items.iterator();
        return new Enumeration<>() {
            @Override public boolean hasMoreElements() { return rest.hasNext(); }
            @Override public T nextElement() { return rest.next(); }
        };
    }

    public static <T> Comparator<T> reverseOrder() { return reverseOrder(null); }
    public static <T> Comparator<T> reverseOrder(Comparator<T> order) { return (x, y) -> Order.compare(order, y, x); }
    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return binarySearch((List<T>) list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return Order.search(0, list.size(), index -> Order.compare(order, list.get(index), key));
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) { return min(items, null); }
    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) { return max(items, null); }

    public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) {
        return min(items, reverseOrder(order));
    }

    public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) {
        Iterator<? extends T> rest = items.iterator();
        T least = rest.next();
        while (rest.hasNext()) {
            T item = rest.next();
            if (Order.compare(order, item, least) < 0) least = item;
        }
        return least;
    }

    public static int frequency(Collection<?> items, Object wanted) {
        int count = 0;
        for (Object item : items) if (Objects.equals(wanted, item)) count++;
        return count;
    }

    public static boolean disjoint(Collection<?> these, Collection<?> those) {
        for (Object item : these) if (those.contains(item)) return false;
        return true;
    }

    public static <T> boolean addAll(Collection<? super T> target, T... items) {
        boolean changed = false;
        for (T item : items) changed |= target.add(item);
        return changed;
    }

    public static <T> void fill(List<? super T> list, T item) {
        for (int index = list.size() - 1; index >= 0; index--) list.set(index, item);
    }

    public static void swap(List<?> list, int one, int other) {
        List<Object> items = (List<Object>) list;
        items.set(one, items.set(other, items.get(one)));
    }

    public static void reverse(List<?> list) {
        for (int low = 0, high = list.size() - 1; low < high; low++, high--) swap(list, low, high);
    }

    public static void rotate(List<?> list, int distance) {
        Object[] items = list.toArray();
        for (int index = 0; index < items.length; index++)
            ((List<Object>) list).set(Math.floorMod((long) index + distance, items.length), items[index]);
    }

    public static void shuffle(List<?> list) { shuffle(list, ThreadLocalRandom.current()); }

    public static void shuffle(List<?> list, Random random) {
        for (int last = list.size() - 1; last > 0; last--) swap(list, last, random.nextInt(last + 1));
    }
}
