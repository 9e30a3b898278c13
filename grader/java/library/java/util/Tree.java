package java.util;

import java.util.function.ToIntFunction;

/**
 * A sequence that never changes, as a balanced tree. The empty one is null.
 *
 * Reading what cannot change is no step. So a map that keeps its entries in one is searched with a single shared read,
 * and changed with a single write. Each change gives a new root, by which iterators fail fast. A small tree has one
 * shape for each size, so that equal contents make equal states.
 */
final class Tree<E> {
    private static final int SMALL = 7;

    private final Tree<E> left, right;
    private final E item;
    private final int size;

    private Tree(Tree<E> left, E item, Tree<E> right) {
        this.left = left;
        this.item = item;
        this.right = right;
        size = size(left) + 1 + size(right);
    }

    static int size(Tree<?> tree) { return tree == null ? 0 : tree.size; }

    static <E> Tree<E> of(Object[] items, int from, int to) {
        int middle = from + to >>> 1;
        return from == to ? null : new Tree<>(of(items, from, middle), (E) items[middle], of(items, middle + 1, to));
    }

    static Object[] toArray(Tree<?> tree) {
        Object[] items = new Object[size(tree)];
        copy(tree, items, 0);
        return items;
    }

    private static void copy(Tree<?> tree, Object[] items, int at) {
        if (tree == null) return;
        copy(tree.left, items, at);
        items[at + size(tree.left)] = tree.item;
        copy(tree.right, items, at + size(tree.left) + 1);
    }

    static <E> E get(Tree<E> tree, int index) {
        int own = size(tree.left);
        return index == own ? tree.item : index < own ? get(tree.left, index) : get(tree.right, index - own - 1);
    }

    /** Of that very object, or -1. */
    static int indexOf(Tree<?> tree, Object item) {
        if (tree == null) return -1;
        int index = tree.item == item ? size(tree.left) : indexOf(tree.left, item);
        if (index >= 0) return index;
        index = indexOf(tree.right, item);
        return index < 0 ? -1 : size(tree.left) + 1 + index;
    }

    /** As Arrays.binarySearch. `compareKey` compares the key with an item. */
    static <E> int search(Tree<E> tree, ToIntFunction<E> compareKey) {
        int before = 0;
        while (tree != null) {
            int sign = compareKey.applyAsInt(tree.item);
            if (sign == 0) return before + size(tree.left);
            if (sign > 0) before += size(tree.left) + 1;
            tree = sign < 0 ? tree.left : tree.right;
        }
        return ~before;
    }

    static <E> Tree<E> with(Tree<E> tree, int index, E item) {
        if (tree == null) return new Tree<>(null, item, null);
        int own = size(tree.left);
        if (index <= own) return balanced(with(tree.left, index, item), tree.item, tree.right);
        return balanced(tree.left, tree.item, with(tree.right, index - own - 1, item));
    }

    static <E> Tree<E> replaced(Tree<E> tree, int index, E item) {
        int own = size(tree.left);
        if (index < own) return new Tree<>(replaced(tree.left, index, item), tree.item, tree.right);
        if (index == own) return new Tree<>(tree.left, item, tree.right);
        return new Tree<>(tree.left, tree.item, replaced(tree.right, index - own - 1, item));
    }

    static <E> Tree<E> without(Tree<E> tree, int index) {
        int own = size(tree.left);
        if (index < own) return balanced(without(tree.left, index), tree.item, tree.right);
        if (index > own) return balanced(tree.left, tree.item, without(tree.right, index - own - 1));
        return own == 0 ? null : balanced(without(tree.left, own - 1), get(tree.left, own - 1), tree.right);
    }

    /** A lopsided tree is built anew. Only a leaf is left with nothing on its left. */
    private static <E> Tree<E> balanced(Tree<E> left, E item, Tree<E> right) {
        Tree<E> tree = new Tree<>(left, item, right);
        boolean isEven = tree.size <= SMALL ? size(left) == tree.size / 2 : 4 * Math.max(size(left), size(right)) <= 3 * tree.size;
        return isEven ? tree : of(toArray(tree), 0, tree.size);
    }
}
