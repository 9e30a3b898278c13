import java.util.*;
import java.util.stream.*;

public class Lists {
    static String list(long seed, List<Integer> list) {
        return Log.sequence(seed, 24, list, (operation, random) -> {
            int at = random.nextInt(list.size() + 2) - (list instanceof Vector ? 0 : 1);
            Integer item = random.nextInt(9);
            return switch (operation) {
                case 0, 1, 2, 3 -> list.add(item);
                case 4, 5 -> Log.run(() -> list.add(at, item));
                case 6 -> list.addAll(Math.max(0, Math.min(at, list.size())), List.of(item, 200));
                case 7, 8 -> list.remove(at);
                case 9 -> list.remove(item);
                case 10 -> list.get(at);
                case 11 -> list.set(at, item);
                case 12 -> list.indexOf(item) + " " + list.lastIndexOf(item) + list.contains(200) + list.hashCode();
                case 13 -> list.removeIf(each -> each % 7 == item);
                case 14 -> list.removeAll(Set.of(item, 200));
                case 15 -> Log.run(() -> list.sort(item < 4 ? null : Comparator.comparing(each -> each % 3)));
                case 16 -> Log.run(() -> list.subList(at, at + item / 3).clear());
                case 17 -> list.equals(new ArrayList<>(list)) + Arrays.toString(list.toArray(new Integer[item]));
                case 18 -> Log.run(() -> Collections.rotate(list, item - 4));
                case 19 -> Log.run(() -> { for (Integer each : list) if (each.equals(item)) list.remove(each); });
                case 20 -> Log.run(() -> { for (Integer each : list) if (each.equals(item)) list.set(0, 1); });
                case 21 -> (list.isEmpty() ? null : Collections.max(list)) + " " + Collections.frequency(list, item);
                default -> walk(list.listIterator(list.size() / 2), random);
            };
        });
    }

    static String walk(ListIterator<Integer> cursor, Random random) {
        String text = "";
        for (int step = 0; step < 5; step++)
            text += switch (random.nextInt(6)) {
                case 0, 1 -> cursor.hasNext() ? cursor.next() : "end";
                case 2 -> cursor.hasPrevious() ? cursor.previous() : "start";
                case 3 -> Log.run(cursor::remove);
                case 4 -> Log.run(() -> cursor.set(5));
                default -> Log.run(() -> cursor.add(6));
            } + "@" + cursor.nextIndex();
        return text.replace("java.lang.", "");
    }

    /** As a student would write one. */
    static class Own extends AbstractList<Integer> {
        final List<Integer> inner = new ArrayList<>();

        public int size() { return inner.size(); }
        public Integer get(int index) { return inner.get(index); }
        public Integer set(int index, Integer item) { return inner.set(index, item); }
        public void add(int index, Integer item) { inner.add(index, item); modCount += 100; }
        public Integer remove(int index) { modCount++; return inner.remove(index); }
    }

    static String seededArrayList(long seed) { return list(seed, new ArrayList<>()); }
    static String seededLinkedList(long seed) { return list(seed, new LinkedList<>()); }
    static String seededVector(long seed) { return list(seed, new Vector<>()); }
    static String seededOwnList(long seed) { return list(seed, Collections.synchronizedList(new Own())); }

    static String deque(long seed, Deque<Integer> deque) {
        return Log.sequence(seed, 18, deque, (operation, random) -> {
            int item = random.nextInt(9);
            return switch (operation) {
                case 0, 1, 2 -> deque.offer(item);
                case 3, 4 -> deque.offerFirst(item);
                case 5 -> Log.run(() -> deque.push(item == 0 ? null : item));
                case 6 -> deque.addAll(List.of(item, item));
                case 7 -> deque.poll();
                case 8 -> deque.pollLast();
                case 9 -> deque.pop();
                case 10 -> deque.removeLast();
                case 11 -> deque.peek() + " " + deque.peekLast() + deque.size();
                case 12 -> deque.element() + " " + deque.getLast();
                case 13 -> deque.remove(item);
                case 14 -> deque.removeLastOccurrence(item);
                case 15 -> deque.contains(item) + " " + deque.contains(null);
                default -> Log.run(() -> {
                    var backwards = deque.descendingIterator();
                    if (Objects.equals(backwards.next(), item) || item > 6) backwards.remove();
                });
            };
        });
    }

    static String seededArrayDeque(long seed) { return deque(seed, new ArrayDeque<>()); }
    static String seededLinkedDeque(long seed) { return deque(seed, new LinkedList<>()); }

    static String seededPriorityQueue(long seed) {
        var queue = new PriorityQueue<Integer>(Comparator.comparingInt(item -> item / 10));
        return Log.sequence(seed, 10, queue, (operation, random) -> {
            int item = random.nextInt(50);
            return switch (operation) {
                case 0, 1, 2, 3 -> queue.add(item);
                case 4 -> queue.poll();
                case 5 -> queue.remove();
                case 6, 7 -> queue.remove(item);
                case 8 -> new PriorityQueue<>(new ArrayList<>(queue)) + " " + new PriorityQueue<>(queue).peek();
                default -> {
                    var copy = new PriorityQueue<>(queue);
                    copy.removeIf(each -> each % 3 == 0);
                    yield Stream.generate(copy::poll).limit(copy.size()).map(each -> each / 10).toList();
                }
            };
        });
    }

    static String seededBitSet(long seed) {
        var bits = new BitSet(10);
        return Log.sequence(seed, 10, bits, (operation, random) -> {
            int at = random.nextInt(140) - 2, to = at + random.nextInt(6) - 1;
            return switch (operation) {
                case 0, 1 -> Log.run(() -> bits.set(at));
                case 2 -> Log.run(() -> bits.set(at, to));
                case 3 -> Log.run(() -> bits.clear(at, to + 20));
                case 4 -> Log.run(() -> bits.flip(at, to));
                case 5 -> bits.get(at) + " " + bits.nextSetBit(at) + " " + bits.nextClearBit(at);
                case 6 -> bits.previousSetBit(at) + " " + bits.previousClearBit(at);
                case 7 -> bits.length() + " " + bits.cardinality() + " " + bits.hashCode() + bits.equals(bits.clone());
                case 8 -> Log.run(() -> bits.andNot(bits.get(at, to + 30)));
                default -> bits.intersects(bits.get(1, 100));
            };
        });
    }

    static String testStack() {
        var stack = new Stack<String>();
        return Log.all(Log.of(stack::pop), stack.empty(), stack.push("a"), stack.push("b"), stack.search("a"), stack.search("c"), stack.peek(),
                stack.elements().nextElement(), stack.pop(), stack.lastElement(), Log.run(() -> stack.setSize(3)), stack.toString());
    }

    static String testArrays() {
        int[] ints = {5, 300, -1, 5, 2};
        String[] words = {"b", "C", "a"};
        long[][] grid = new long[2][2];
        Arrays.fill(grid[1], 7);
        int[] sorted = ints.clone();
        Arrays.sort(sorted, 1, 5);
        Arrays.sort(words, String::compareToIgnoreCase);
        Arrays.asList(words).set(0, null);
        System.arraycopy(ints, 0, ints, 1, 3);
        return Log.all(Arrays.toString(ints), Arrays.toString(sorted), Arrays.toString(words), Arrays.deepToString(grid), Arrays.hashCode(ints),
                Arrays.equals(ints, Arrays.copyOf(ints, 5)), Arrays.deepEquals(grid, new long[][] {{0, 0}, {7, 7}}), Arrays.binarySearch(sorted, 1, 5, 3),
                Arrays.toString(Arrays.copyOf(new boolean[] {true}, 2)), Arrays.toString(Arrays.copyOfRange(words, 2, 4)), Arrays.toString(new char[] {'x'}),
                Log.of(() -> Arrays.copyOf(ints, -1)), Log.of(() -> Arrays.copyOfRange(ints, 3, 2)), Log.run(() -> Arrays.fill(ints, 1, 9, 0)),
                Log.run(() -> System.arraycopy(ints, 3, ints, 0, 3)), Log.run(() -> System.arraycopy(ints, 0, words, 0, 1)),
                Log.run(() -> System.arraycopy(words, 0, words, -1, 1)), Log.run(() -> System.arraycopy(null, 0, ints, 0, 0)),
                Log.run(() -> System.arraycopy("", 0, ints, 0, 0)), Log.of(() -> Arrays.asList(words).add("d")));
    }

    static String testReadOnly() {
        var source = new ArrayList<>(List.of(1, 2));
        var view = Collections.unmodifiableList(source);
        source.add(3);
        return Log.all(view, view.equals(List.of(1, 2, 3)), Log.of(() -> view.remove(0)), Log.run(view::clear), Log.of(() -> List.of(1, null)),
                Log.of(() -> List.of(1).add(2)), Log.of(() -> List.of(1).contains(null)), Log.of(() -> Set.of(1, 1)), Set.of(1, 2).equals(Set.of(2, 1)),
                Map.of(1, "a"), Log.of(() -> Map.of(1, 2).put(3, 4)), Log.of(() -> Map.of(1, 2, 1, 3)), List.copyOf(source), Collections.nCopies(2, "x"),
                Collections.emptyList(), Collections.singleton(1).equals(Set.of(1)), Collections.emptyMap().get(1), Collections.binarySearch(view, 5),
                Log.of(() -> Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2))).entrySet().iterator().next().setValue(3)));
    }

    static String testOptionals() {
        Optional<String> none = Optional.empty(), some = Optional.of("a");
        return Log.all(none, some.map(String::length), some.filter(String::isEmpty), none.or(() -> some), none.orElse("b"), Log.of(none::get),
                Log.of(() -> none.orElseThrow(Error::new)), some.equals(Optional.ofNullable("a")), OptionalInt.of(3), Objects.hash(1, null, "a"),
                Objects.requireNonNullElse(null, 1), Log.of(() -> Objects.checkIndex(2, 2)));
    }

    static String testEmptiesAreOneObject() {
        return Log.all(Optional.empty() == Optional.ofNullable(null), OptionalInt.empty() == OptionalInt.empty(),
                OptionalLong.empty() == OptionalLong.empty(), OptionalDouble.empty() == OptionalDouble.empty(),
                List.of() == List.of(), Set.of() == Set.of(), Map.of() == Map.of(), List.of() == Collections.emptyList(),
                Collections.emptyList() == Collections.emptyList(), Collections.emptySet() == Collections.emptySet(),
                Collections.emptyMap() == Collections.emptyMap());
    }

    static String testStreams() {
        var words = List.of("one", "three", "two", "one");
        var seen = new ArrayList<String>();
        var used = words.stream();
        return Log.all(words.stream().peek(seen::add).filter(word -> word.length() > 3).findFirst(), seen, used.count(), Log.of(used::count),
                words.stream().distinct().sorted(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder())).toList(),
                words.stream().skip(1).collect(Collectors.joining("-")), words.stream().collect(Collectors.groupingBy(String::length)),
                Log.of(() -> words.stream().collect(Collectors.toMap(word -> word, String::length))), words.stream().allMatch(word -> word.contains("e")),
                words.stream().flatMap(word -> Stream.of(word, "|")).limit(3).collect(Collectors.toSet()), words.stream().mapToInt(String::length).average(),
                Arrays.stream(new int[] {3, 9, 4}).max(), IntStream.range(0, 0).min(), IntStream.rangeClosed(1, 4).map(x -> x * x).sum(),
                Arrays.toString(LongStream.range(2, 5).toArray()), Arrays.toString(Stream.iterate(1, x -> 2 * x).limit(4).toArray(Integer[]::new)));
    }
}
