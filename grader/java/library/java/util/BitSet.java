package java.util;

public class BitSet implements Cloneable, java.io.Serializable {
    /** The indices of the bits that are set, ascending. */
    private Tree<Integer> ones;
    /** Only size() tells of it. */
    private int capacity;

    public BitSet() { this(64); }

    public BitSet(int bits) {
        if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
        capacity = bits + 63 & -64;
    }

    private static int search(Tree<Integer> all, int index) { return Tree.search(all, one -> Integer.compare(index, one)); }

    private static int checkIndex(int index, String role) {
        if (index < 0) throw new IndexOutOfBoundsException(role + " < 0: " + index);
        return index;
    }

    private static int checkRange(int from, int to) {
        if (checkIndex(from, "fromIndex") > checkIndex(to, "toIndex"))
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        return from;
    }

    public boolean get(int index) { return search(ones, checkIndex(index, "bitIndex")) >= 0; }
    public void set(int index) { set(index, true); }
    public void clear(int index) { set(index, false); }
    public void flip(int index) { set(index, !get(index)); }
    public void set(int from, int to) { set(from, to, true); }
    public void clear(int from, int to) { set(from, to, false); }
    public void clear() { ones = null; }

    public void set(int index, boolean value) {
        Tree<Integer> all = ones;
        int place = search(all, checkIndex(index, "bitIndex"));
        if (value && index >= capacity) capacity = Math.max(2 * capacity, index + 64 & -64);
        ones = value == place >= 0 ? all : value ? Tree.with(all, ~place, index) : Tree.without(all, place);
    }

    public void set(int from, int to, boolean value) {
        checkRange(from, to);
        for (int index = (value ? to : Math.min(to, length())) - 1; index >= from; index--) set(index, value);
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        for (int index = to - 1; index >= from; index--) flip(index);
    }

    public BitSet get(int from, int to) {
        var part = new BitSet(to - checkRange(from, to));
        for (int one : indices()) if (one >= from && one < to) part.set(one - from);
        return part;
    }

    public int size() { return capacity; }
    public int cardinality() { return Tree.size(ones); }
    public boolean isEmpty() { return ones == null; }
    public int length() { return previousSetBit(Integer.MAX_VALUE) + 1; }

    public int nextSetBit(int from) {
        Tree<Integer> all = ones;
        int place = search(all, checkIndex(from, "fromIndex"));
        return place >= 0 ? from : ~place < Tree.size(all) ? Tree.get(all, ~place) : -1;
    }

    public int previousSetBit(int from) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        Tree<Integer> all = ones;
        int place = search(all, from);
        return place >= 0 ? from : ~place > 0 ? Tree.get(all, ~place - 1) : -1;
    }

    public int nextClearBit(int from) { return clearBitFrom(checkIndex(from, "fromIndex"), 1); }

    public int previousClearBit(int from) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        return clearBitFrom(from, -1);
    }

    private int clearBitFrom(int index, int stride) {
        for (Tree<Integer> all = ones; search(all, index) >= 0; ) index += stride;
        return index;
    }

    private List<Integer> indices() { return (List<Integer>) (List<?>) Arrays.asList(Tree.toArray(ones)); }

    public void and(BitSet other) { for (int one : indices()) if (!other.get(one)) clear(one); }
    public void or(BitSet other) { for (int one : other.indices()) set(one); }
    public void xor(BitSet other) { for (int one : other.indices()) flip(one); }
    public void andNot(BitSet other) { for (int one : other.indices()) clear(one); }
    public boolean intersects(BitSet other) { return !Collections.disjoint(indices(), other.indices()); }

    public Object clone() {
        var copy = new BitSet(capacity);
        copy.ones = ones;
        return copy;
    }

    @Override public boolean equals(Object other) { return other instanceof BitSet set && indices().equals(set.indices()); }
    @Override public String toString() { return indices().toString().replace('[', '{').replace(']', '}'); }

    @Override
    public int hashCode() {
        long hash = 1234;
        List<Integer> all = indices();
        for (int place = 0; place < all.size(); ) {
            int number = all.get(place) / 64;
            long word = 0;
            while (place < all.size() && all.get(place) / 64 == number) word |= 1L << all.get(place++);
            hash ^= word * (number + 1);
        }
        return Long.hashCode(hash);
    }
}
