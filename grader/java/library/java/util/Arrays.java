package java.util;

import interleave.internal.*;
import java.util.function.*;
import java.util.stream.*;

/** An array of primitives is boxed for all but filling and copying, so that each algorithm is written once. */
public final class Arrays {
    private Arrays() {}

    public static <T> List<T> asList(T... items) { return new ArrayView<>(Objects.requireNonNull(items)); }
    public static <T> Stream<T> stream(T[] array) { return Pipeline.indexed(0, array.length, index -> array[index]); }
    public static IntStream stream(int[] array) { return IntStream.range(0, array.length).map(index -> array[index]); }
    public static LongStream stream(long[] array) { return IntStream.range(0, array.length).mapToLong(index -> array[index]); }

    public static <T> T[] copyOf(T[] array, int length) { return (T[]) ArrayTools.resized(array, length); }
    public static int[] copyOf(int[] array, int length) { return (int[]) ArrayTools.resized(array, length); }
    public static long[] copyOf(long[] array, int length) { return (long[]) ArrayTools.resized(array, length); }
    public static double[] copyOf(double[] array, int length) { return (double[]) ArrayTools.resized(array, length); }
    public static float[] copyOf(float[] array, int length) { return (float[]) ArrayTools.resized(array, length); }
    public static char[] copyOf(char[] array, int length) { return (char[]) ArrayTools.resized(array, length); }
    public static short[] copyOf(short[] array, int length) { return (short[]) ArrayTools.resized(array, length); }
    public static byte[] copyOf(byte[] array, int length) { return (byte[]) ArrayTools.resized(array, length); }
    public static boolean[] copyOf(boolean[] array, int length) { return (boolean[]) ArrayTools.resized(array, length); }

    public static <T> T[] copyOfRange(T[] array, int from, int to) { return (T[]) ArrayTools.copyOfRange(array, from, to); }
    public static int[] copyOfRange(int[] array, int from, int to) { return (int[]) ArrayTools.copyOfRange(array, from, to); }
    public static long[] copyOfRange(long[] array, int from, int to) { return (long[]) ArrayTools.copyOfRange(array, from, to); }

    public static double[] copyOfRange(double[] array, int from, int to) {
        return (double[]) ArrayTools.copyOfRange(array, from, to);
    }

    public static float[] copyOfRange(float[] array, int from, int to) {
        return (float[]) ArrayTools.copyOfRange(array, from, to);
    }

    public static char[] copyOfRange(char[] array, int from, int to) { return (char[]) ArrayTools.copyOfRange(array, from, to); }

    public static short[] copyOfRange(short[] array, int from, int to) {
        return (short[]) ArrayTools.copyOfRange(array, from, to);
    }

    public static byte[] copyOfRange(byte[] array, int from, int to) { return (byte[]) ArrayTools.copyOfRange(array, from, to); }

    public static boolean[] copyOfRange(boolean[] array, int from, int to) {
        return (boolean[]) ArrayTools.copyOfRange(array, from, to);
    }

    public static void fill(Object[] array, Object value) { fill(array, 0, array.length, value); }
    public static void fill(int[] array, int value) { fill(array, 0, array.length, value); }
    public static void fill(long[] array, long value) { fill(array, 0, array.length, value); }
    public static void fill(double[] array, double value) { fill(array, 0, array.length, value); }
    public static void fill(float[] array, float value) { fill(array, 0, array.length, value); }
    public static void fill(char[] array, char value) { fill(array, 0, array.length, value); }
    public static void fill(short[] array, short value) { fill(array, 0, array.length, value); }
    public static void fill(byte[] array, byte value) { fill(array, 0, array.length, value); }
    public static void fill(boolean[] array, boolean value) { fill(array, 0, array.length, value); }

    public static void fill(Object[] array, int from, int to, Object value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(int[] array, int from, int to, int value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(long[] array, int from, int to, long value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(double[] array, int from, int to, double value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(float[] array, int from, int to, float value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(char[] array, int from, int to, char value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(short[] array, int from, int to, short value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(byte[] array, int from, int to, byte value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static void fill(boolean[] array, int from, int to, boolean value) {
        for (int index = checkRange(from, to, array.length); index < to; index++) array[index] = value;
    }

    public static <T> void setAll(T[] array, IntFunction<? extends T> valueAt) {
        for (int index = 0; index < array.length; index++) array[index] = valueAt.apply(index);
    }

    public static void setAll(int[] array, IntUnaryOperator valueAt) {
        for (int index = 0; index < array.length; index++) array[index] = valueAt.applyAsInt(index);
    }

    public static void setAll(long[] array, IntToLongFunction valueAt) {
        for (int index = 0; index < array.length; index++) array[index] = valueAt.applyAsLong(index);
    }

    public static boolean equals(Object[] x, Object[] y) {
        return x == y || x != null && y != null && asList(x).equals(asList(y));
    }

    public static boolean equals(int[] x, int[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(long[] x, long[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(double[] x, double[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(float[] x, float[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(char[] x, char[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(short[] x, short[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(byte[] x, byte[] y) { return equals(boxed(x), boxed(y)); }
    public static boolean equals(boolean[] x, boolean[] y) { return equals(boxed(x), boxed(y)); }

    public static int hashCode(Object[] array) { return array == null ? 0 : asList(array).hashCode(); }
    public static int hashCode(int[] array) { return hashCode(boxed(array)); }
    public static int hashCode(long[] array) { return hashCode(boxed(array)); }
    public static int hashCode(double[] array) { return hashCode(boxed(array)); }
    public static int hashCode(float[] array) { return hashCode(boxed(array)); }
    public static int hashCode(char[] array) { return hashCode(boxed(array)); }
    public static int hashCode(short[] array) { return hashCode(boxed(array)); }
    public static int hashCode(byte[] array) { return hashCode(boxed(array)); }
    public static int hashCode(boolean[] array) { return hashCode(boxed(array)); }

    public static String toString(Object[] array) { return array == null ? "null" : asList(array).toString(); }
    public static String toString(int[] array) { return toString(boxed(array)); }
    public static String toString(long[] array) { return toString(boxed(array)); }
    public static String toString(double[] array) { return toString(boxed(array)); }
    public static String toString(float[] array) { return toString(boxed(array)); }
    public static String toString(char[] array) { return toString(boxed(array)); }
    public static String toString(short[] array) { return toString(boxed(array)); }
    public static String toString(byte[] array) { return toString(boxed(array)); }
    public static String toString(boolean[] array) { return toString(boxed(array)); }

    public static void sort(Object[] array) { sort(array, null); }
    public static void sort(Object[] array, int from, int to) { sort(array, from, to, null); }
    public static <T> void sort(T[] array, Comparator<? super T> order) { sort(array, 0, array.length, order); }
    public static void sort(int[] array) { sort(array, 0, array.length); }
    public static void sort(long[] array) { sort(array, 0, array.length); }
    public static void sort(double[] array) { sort(array, 0, array.length); }
    public static void sort(char[] array) { sort(array, 0, array.length); }

    public static <T> void sort(T[] array, int from, int to, Comparator<? super T> order) {
        Object[] sorted = sorted(array, from, to, order);
        for (int index = from; index < to; index++) array[index] = (T) sorted[index - from];
    }

    public static void sort(int[] array, int from, int to) {
        int index = checkRange(from, to, array.length);
        for (Object item : sorted(boxed(array, from, to), 0, to - from, null)) array[index++] = (Integer) item;
    }

    public static void sort(long[] array, int from, int to) {
        int index = checkRange(from, to, array.length);
        for (Object item : sorted(boxed(array, from, to), 0, to - from, null)) array[index++] = (Long) item;
    }

    public static void sort(double[] array, int from, int to) {
        int index = checkRange(from, to, array.length);
        for (Object item : sorted(boxed(array, from, to), 0, to - from, null)) array[index++] = (Double) item;
    }

    public static void sort(char[] array, int from, int to) {
        int index = checkRange(from, to, array.length);
        for (Object item : sorted(boxed(array, from, to), 0, to - from, null)) array[index++] = (Character) item;
    }

    public static int binarySearch(Object[] array, Object key) { return binarySearch(array, key, null); }

    public static int binarySearch(int[] array, int key) {
        return Order.search(0, array.length, at -> Integer.compare(array[at], key));
    }

    public static int binarySearch(long[] array, long key) {
        return Order.search(0, array.length, at -> Long.compare(array[at], key));
    }

    public static int binarySearch(int[] array, int from, int to, int key) {
        return Order.search(checkRange(from, to, array.length), to, at -> Integer.compare(array[at], key));
    }

    public static <T> int binarySearch(T[] array, T key, Comparator<? super T> order) {
        return Order.search(0, array.length, at -> Order.compare(order, array[at], key));
    }

    public static String deepToString(Object[] array) { return String.valueOf(nested(array)); }
    public static boolean deepEquals(Object[] x, Object[] y) { return Objects.equals(nested(x), nested(y)); }
    public static int deepHashCode(Object[] array) { return Objects.hashCode(nested(array)); }

    /** With a list in place of each array. */
    private static Object nested(Object value) {
        if (value == null || !Intrinsics.isArray(value)) return value;
        List<Object> items = new ArrayList<>();
        for (Object item : value instanceof Object[] objects ? objects : boxed(value)) items.add(nested(item));
        return items;
    }

    private static Object[] sorted(Object[] array, int from, int to, Comparator<?> order) {
        return Order.sorted(array, checkRange(from, to, array.length), to, order);
    }

    private static Object[] boxed(Object array) {
        return array == null ? null : boxed(array, 0, Intrinsics.asArray(array).length);
    }

    private static Object[] boxed(Object array, int from, int to) {
        Object[] boxes = new Object[to - from];
        for (int index = from; index < to; index++) boxes[index - from] = boxAt(array, index);
        return boxes;
    }

    private static Object boxAt(Object array, int index) {
        if (array instanceof int[] ints) return ints[index];
        if (array instanceof long[] longs) return longs[index];
        if (array instanceof boolean[] booleans) return booleans[index];
        if (array instanceof double[] doubles) return doubles[index];
        if (array instanceof float[] floats) return floats[index];
        // The shared instances of these three would make every program that gets here build hundreds of objects.
        if (array instanceof char[] chars) return new Character(chars[index]);
        if (array instanceof short[] shorts) return new Short(shorts[index]);
        return new Byte(((byte[]) array)[index]);
    }

    /** Gives `from`. */
    private static int checkRange(int from, int to, int length) {
        if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        if (from < 0 || to > length) throw new ArrayIndexOutOfBoundsException(from < 0 ? from : to);
        return from;
    }

    private static final class ArrayView<E> extends AbstractList<E> implements RandomAccess {
        private final E[] items;

        ArrayView(E[] items) { this.items = items; }

        @Override public int size() { return items.length; }
        @Override public E get(int index) { return items[index]; }

        @Override
        public E set(int index, E item) {
            E old = items[index];
            items[index] = item;
            return old;
        }
    }
}
