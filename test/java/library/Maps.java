import java.util.*;
import java.util.function.IntFunction;

public class Maps {
    static <K> String map(long seed, Map<K, Integer> map, IntFunction<K> keyOf) {
        return Log.sequence(seed, 22, map, (operation, random) -> {
            K key = keyOf.apply(random.nextInt(40));
            int value = random.nextInt(5);
            return switch (operation) {
                case 0, 1, 2, 3, 4 -> map.put(key, value);
                case 5 -> map.putIfAbsent(key, value);
                case 6 -> map.computeIfAbsent(key, same -> value == 0 ? null : value);
                case 7 -> map.merge(key, value, (old, given) -> old < given ? null : old + given);
                case 8 -> map.compute(key, (same, old) -> old == null ? (Integer) value : null);
                case 9 -> map.computeIfPresent(key, (same, old) -> old + 1);
                case 10 -> map.remove(key);
                case 11 -> map.keySet().remove(key);
                case 12 -> map.get(key) + " " + map.getOrDefault(key, -1) + map.containsKey(key) + map.containsValue(value);
                case 13 -> map.replace(key, value);
                case 14 -> map.values().remove(value);
                case 15 -> map.entrySet().removeIf(entry -> entry.setValue(entry.getValue() + 1) == 7);
                case 16 -> map.hashCode() + " " + map.size() + new HashMap<>(map).equals(map);
                case 17 -> new HashMap<>(map).keySet() + " " + new HashSet<>(map.keySet());
                case 18 -> Log.run(() -> { for (K each : map.keySet()) if (each.equals(key)) map.remove(key); });
                case 19 -> Log.run(() -> { for (K each : map.keySet()) map.put(each, value); });
                case 20 -> map.isEmpty() ? null : Log.run(() -> map.putAll(Collections.singletonMap(key, value)));
                default -> map.entrySet().contains(new AbstractMap.SimpleEntry<>(key, value));
            };
        });
    }

    static String seededIntegerKeys(long seed) { return map(seed, new HashMap<>(), number -> number * number * 997 - 5000); }
    static String seededStringKeys(long seed) { return map(seed, Collections.synchronizedMap(new HashMap<>(2)), number -> "k" + number); }
    static String seededInsertionOrder(long seed) { return map(seed, new LinkedHashMap<>(), number -> number); }
    static String seededTreeMap(long seed) { return map(seed, new TreeMap<Integer, Integer>(Comparator.reverseOrder()), number -> number); }

    static String seededCache(long seed) {
        return map(seed, new LinkedHashMap<Integer, Integer>(4, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) { return size() > 6; }
        }, number -> number / 4);
    }

    static String seededViews(long seed) {
        var whole = new TreeSet<Integer>();
        return Log.sequence(seed, 14, whole, (operation, random) -> {
            NavigableSet<Integer> view = whole;
            for (int depth = random.nextInt(3); depth > 0; depth--) {
                int bound = random.nextInt(30);
                view = switch (random.nextInt(4)) {
                    case 0 -> view.descendingSet();
                    case 1 -> view.headSet(bound, random.nextBoolean());
                    case 2 -> view.tailSet(bound, random.nextBoolean());
                    default -> view.subSet(bound / 2, random.nextBoolean(), bound + 5, random.nextBoolean());
                };
            }
            int item = random.nextInt(30);
            return switch (operation) {
                case 0, 1, 2, 3, 4, 5 -> view.add(item);
                case 6 -> view.remove(item);
                case 7 -> view.pollFirst() + " " + view.pollLast();
                case 8 -> view.first() + " " + view.last();
                case 9, 10 -> view.lower(item) + " " + view.floor(item) + " " + view.ceiling(item) + " " + view.higher(item);
                case 11 -> view.removeIf(each -> each % 11 == item);
                default -> view + " " + view.size() + view.contains(item) + new TreeSet<>(view);
            };
        });
    }

    static String testSpecialKeys() {
        var hashed = new HashMap<Object, Object>();
        var sorted = new TreeMap<Object, Object>();
        return Log.all(hashed.put(null, null), hashed.containsKey(null), hashed.getOrDefault(null, 1), hashed.putIfAbsent(null, hashed), hashed.toString(),
                Log.of(() -> sorted.get(null)), Log.of(() -> sorted.put(new Object(), 1)), Log.of(sorted::firstKey), sorted.put(1, 2), sorted.firstEntry(),
                Log.of(() -> sorted.get("text")), Log.of(() -> sorted.lastEntry().setValue(3)), Log.of(() -> sorted.keySet().add(4)),
                Log.of(() -> hashed.computeIfAbsent(1, key -> hashed.put(2, 3))), Log.of(() -> new HashMap<>(-1)), new HashMap<>(1 << 20).put(1, 2));
    }

    static String testCrowdedBucket() {
        var set = new HashSet<Integer>();
        for (int index = 0; index < 11; index++) set.add(16 * index);
        return set.toString();
    }

    static String testThousands() {
        var set = new HashSet<Integer>();
        var sorted = new TreeSet<Integer>();
        for (int index = 0; index < 1000; index++) if (set.add(index * 7919)) sorted.add(-index);
        for (int index = 0; index < 1000; index += 3) sorted.remove(-index);
        return Log.all(new ArrayList<>(set).hashCode(), new ArrayList<>(sorted).hashCode());
    }
}
