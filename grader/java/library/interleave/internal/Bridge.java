package interleave.internal;

/** Between a scenario's values, which are bare numbers and arrays of them, and Java's objects. */
public final class Bridge {
    private static final int MAX_DEPTH = 4;

    private Bridge() {}

    @Operation("move") private static native int asInt(Object bare);
    @Operation("unbox") private static native Object bare(Object box);
    @Operator("isNullish") private static native boolean isMissing(Object bare);
    @Operation("typeOf") private static native String typeOf(Object bare);

    public static Object toObject(Object bare) {
        if (isMissing(bare)) return null;
        return typeOf(bare) == "number" ? Integer.valueOf(asInt(bare)) : bare;
    }

    public static Long toLong(Object bare) {
        return isMissing(bare) ? null : Long.valueOf(asInt(bare));
    }

    public static int[] toInts(Object[] bare) {
        int[] array = new int[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = asInt(bare[index]);
        return array;
    }

    public static long[] toLongs(Object[] bare) {
        long[] array = new long[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = asInt(bare[index]);
        return array;
    }

    public static Integer[] toIntegers(Object[] bare) {
        Integer[] array = new Integer[bare.length];
        for (int index = 0; index < array.length; index++) array[index] = (Integer) toObject(bare[index]);
        return array;
    }

    /** `ifNull` is what the problem has for no value. */
    public static Object toResult(Object value, Object ifNull) {
        if (value == null) return ifNull;
        boolean isBox = value instanceof Integer || value instanceof Long || value instanceof Double || value instanceof String;
        return isBox || value instanceof Boolean ? bare(value) : value;
    }

    /** The caller's own copy of a result, made with ordinary reads: one that is still shared can change meanwhile. */
    public static Object read(Object result) {
        return copyOf(result, 0);
    }

    @Operation("newArray") private static native Object[] newBareArray();
    @Operation("setIndex") private static native void setBare(Object[] array, int index, Object value);

    private static Object copyOf(Object value, int depth) {
        if (depth > MAX_DEPTH || value == null || Intrinsics.isInterned(value)) return value;
        Object[] copy = newBareArray();
        int length = 0;
        if (Intrinsics.isArray(value)) {
            for (Object item : Intrinsics.asArray(value)) setBare(copy, length++, copyOf(toResult(item, null), depth + 1));
        } else if (value instanceof Iterable<?> items) {
            for (Object item : items) setBare(copy, length++, copyOf(toResult(item, null), depth + 1));
        } else return value;
        return copy;
    }
}
