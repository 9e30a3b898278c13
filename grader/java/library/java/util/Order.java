package java.util;

import java.util.function.IntUnaryOperator;

/** Comparing, sorting and searching. A null order is the natural one. */
final class Order {
    private Order() {}

    static int compare(Comparator<?> order, Object x, Object y) {
        return order == null ? ((Comparable<Object>) x).compareTo(y) : ((Comparator<Object>) order).compare(x, y);
    }

    /** A merge sort, which is stable, and reads each of the items once. */
    static Object[] sorted(Object[] items, int from, int to, Comparator<?> order) {
        if (to - from < 2) return from == to ? new Object[0] : new Object[] {items[from]};
        Object[] left = sorted(items, from, from + to >>> 1, order), right = sorted(items, from + to >>> 1, to, order);
        Object[] all = new Object[to - from];
        for (int l = 0, r = 0; l + r < all.length; ) {
            boolean takesRight = l == left.length || r < right.length && compare(order, right[r], left[l]) < 0;
            all[l + r] = takesRight ? right[r++] : left[l++];
        }
        return all;
    }

    /** As Arrays.binarySearch. `compareAt` compares the item at an index with the key. */
    static int search(int from, int to, IntUnaryOperator compareAt) {
        while (from < to) {
            int middle = from + to - 1 >>> 1, sign = compareAt.applyAsInt(middle);
            if (sign == 0) return middle;
            if (sign < 0) from = middle + 1;
            else to = middle;
        }
        return ~from;
    }
}
