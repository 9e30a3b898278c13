package interleave.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Between a scenario's values, which are bare numbers, booleans, strings and arrays of them, and Java's objects. */
public final class Bridge {
    private static final int MAX_DEPTH = 4;

    private Bridge() {}

    @Operation("move") private static native int asInt(Object bare);
    @Operation("move") private static native long asLong(Object bare);
    @Operation("move") private static native double asDouble(Object bare);
    @Operation("unbox") private static native Object bare(Object box);
    @Operator("isNullish") private static native boolean isMissing(Object bare);
    @Operation("typeOf") private static native String typeOf(Object bare);
    @Native("Number.isSafeInteger") private static native boolean isSafeInteger(Object bare);
    @Operation("newArray") private static native Object[] newBareArray();
    @Operation("setIndex") private static native void setBare(Object[] array, int index, Object value);

    public static boolean isLong(Object bare) { return isSafeInteger(bare); }
    public static boolean isInt(Object bare) { return isSafeInteger(bare) && (asInt(bare) | 0) == asInt(bare); }
    public static boolean isNumber(Object bare) { return typeOf(bare) == "number"; }
    public static boolean isBoolean(Object bare) { return typeOf(bare) == "boolean"; }
    public static boolean isText(Object bare) { return typeOf(bare) == "string" || bare == null; }
    public static boolean isIntOrMissing(Object bare) { return isInt(bare) || isMissing(bare); }
    public static boolean isLongOrMissing(Object bare) { return isLong(bare) || isMissing(bare); }
    public static boolean isSingle(Object bare) { return isMissing(bare) || Intrinsics.isInterned(bare); }
    public static boolean areInts(Object bare) { return areWhole(bare, false); }
    public static boolean areLongs(Object bare) { return areWhole(bare, true); }

    private static boolean areWhole(Object bare, boolean mayBeLong) {
        if (!Intrinsics.isArray(bare)) return false;
        for (Object item : Intrinsics.asArray(bare)) if (mayBeLong ? !isLong(item) : !isInt(item)) return false;
        return true;
    }

    public static Object toObject(Object bare) {
        if (isInt(bare)) return Integer.valueOf(asInt(bare));
        if (isLong(bare)) return Long.valueOf(asLong(bare));
        if (isNumber(bare)) return Double.valueOf(asDouble(bare));
        return isMissing(bare) ? null : bare;
    }

    public static Long toLong(Object bare) {
        return isMissing(bare) ? null : Long.valueOf(asLong(bare));
    }

    public static int[] toInts(Object[] bare) {
        int[] array = new int[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = asInt(bare[index]);
        return array;
    }

    public static long[] toLongs(Object[] bare) {
        long[] array = new long[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = asLong(bare[index]);
        return array;
    }

    public static Integer[] toIntegers(Object[] bare) {
        Integer[] array = new Integer[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = asInt(bare[index]);
        return array;
    }

    public static List<Integer> toList(Object[] bare) {
        var list = new ArrayList<Integer>();
        for (Object item : bare) list.add(asInt(item));
        return list;
    }

    /** `ifNull` is what the problem has for no value. */
    public static Object toResult(Object value, Object ifNull) {
        if (value instanceof Optional<?> optional) value = optional.orElse(null);
        if (value == null) return ifNull;
        boolean isBox = value instanceof Integer || value instanceof Long || value instanceof Double || value instanceof String;
        return isBox || value instanceof Boolean ? bare(value) : value;
    }

    /** The caller's own copy of a result, made with ordinary reads: one that is still shared can change meanwhile. */
    public static Object read(Object result) {
        return copyOf(result, 0);
    }

    /** The same, for a result that has no collection in it. */
    public static Object readArray(Object result) {
        return copyOfArray(result, 0);
    }

    private static Object copyOf(Object value, int depth) {
        if (depth > MAX_DEPTH || !(Intrinsics.isArray(value) || value instanceof Iterable)) return value;
        Object[] copy = newBareArray();
        int length = 0;
        if (value instanceof Iterable<?> items) for (Object item : items) setBare(copy, length++, copyOfItem(item, depth));
        else for (Object item : Intrinsics.asArray(value)) setBare(copy, length++, copyOfItem(item, depth));
        return copy;
    }

    private static Object copyOfItem(Object item, int depth) {
        return copyOf(toResult(item, null), depth + 1);
    }

    private static Object copyOfArray(Object value, int depth) {
        if (depth > MAX_DEPTH || !Intrinsics.isArray(value)) return value;
        Object[] copy = newBareArray();
        int length = 0;
        for (Object item : Intrinsics.asArray(value)) setBare(copy, length++, copyOfArray(toResult(item, null), depth + 1));
        return copy;
    }
}
