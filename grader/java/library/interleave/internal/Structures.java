package interleave.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.*;

/** What {@link Bridge} does for a scenario's objects and functions. Only tests that pass some have it linked. */
public final class Structures {
    private static final int MAX_DEPTH = 8;

    private Structures() {}

    @Operation("typeOf") private static native String typeOf(Object bare);
    @Operator("isNullish") private static native boolean isMissing(Object bare);
    @Operation("getIndex") private static native Object at(Object record, String key);
    @Operation("setIndex") private static native void put(Object record, String key, Object value);
    @Operation("setIndex") private static native void setItem(Object array, int index, Object value);
    @Operation("ownKeys") private static native Object keysOf(Object record);
    @Operation("newRecord") private static native Object newRecord();
    @Operation("newArray") private static native Object newArray();
    @Operation("move") private static native String asText(Object bare);
    @Native("lambda.apply") private static native Object apply(String text, Object first, Object second);

    private static boolean isRecord(Object bare) { return typeOf(bare) == "object" && !isMissing(bare) && !isList(bare); }
    private static String textOf(Object function) { return asText(at(function, "[function]")); }

    public static boolean isList(Object bare) { return Intrinsics.isArray(bare); }
    public static boolean isFunction(Object bare) { return isRecord(bare) && !isMissing(textOf(bare)); }
    public static boolean isObject(Object bare) { return isRecord(bare) && !isFunction(bare); }
    public static boolean isData(Object bare) { return !isFunction(bare); }

    public static Object toData(Object bare) {
        if (isList(bare)) {
            var list = new ArrayList<Object>();
            for (Object item : Intrinsics.asArray(bare)) list.add(toData(item));
            return list;
        }
        if (!isRecord(bare)) return Bridge.toObject(bare);
        var fields = new HashMap<String, Object>();
        for (Object key : Intrinsics.asArray(keysOf(bare))) fields.put(asText(key), toData(at(bare, asText(key))));
        return fields;
    }

    public static Object toResult(Object value, Object ifNull) { return copyOf(Bridge.toResult(value, ifNull), 0); }

    /** `toResult` has made the caller's copy already. */
    public static Object read(Object result) { return result; }

    private static Object copyOf(Object value, int depth) {
        if (depth > MAX_DEPTH || typeOf(value) != "object" || isMissing(value)) return value;
        if (value instanceof Map<?, ?> fields) {
            Object record = newRecord();
            for (Map.Entry<?, ?> field : fields.entrySet())
                if (field.getKey() instanceof String key) put(record, asText(Bridge.toResult(key, null)), copyOfPart(field.getValue(), depth));
            return record;
        }
        if (!Intrinsics.isArray(value) && !(value instanceof Iterable)) return value;
        Object array = newArray();
        int length = 0;
        if (value instanceof Iterable<?> items) for (Object item : items) setItem(array, length++, copyOfPart(item, depth));
        else for (Object item : Intrinsics.asArray(value)) setItem(array, length++, copyOfPart(item, depth));
        return array;
    }

    private static Object copyOfPart(Object part, int depth) { return copyOf(Bridge.toResult(part, null), depth + 1); }

    /** Only the text is kept, as a string is no shared memory. */
    private static Object call(String text, Object first, Object second) {
        return Bridge.toObject(apply(text, Bridge.toResult(first, null), Bridge.toResult(second, null)));
    }

    public static Runnable toRunnable(Object bare) { return () -> {}; }
    public static Supplier<Object> toSupplier(Object bare) { String text = textOf(bare); return () -> call(text, null, null); }
    public static Callable<Object> toCallable(Object bare) { String text = textOf(bare); return () -> call(text, null, null); }
    public static IntSupplier toIntSupplier(Object bare) { String text = textOf(bare); return () -> (Integer) call(text, null, null); }
    public static BooleanSupplier toBooleanSupplier(Object bare) { String text = textOf(bare); return () -> (Boolean) call(text, null, null); }
    public static UnaryOperator<Object> toUnaryOperator(Object bare) { String text = textOf(bare); return a -> call(text, a, null); }
    public static IntFunction<Object> toIntFunction(Object bare) { String text = textOf(bare); return a -> call(text, a, null); }
    public static ToIntFunction<Object> toToIntFunction(Object bare) { String text = textOf(bare); return a -> (Integer) call(text, a, null); }
    public static IntUnaryOperator toIntUnaryOperator(Object bare) { String text = textOf(bare); return a -> (Integer) call(text, a, null); }
    public static LongUnaryOperator toLongUnaryOperator(Object bare) { String text = textOf(bare); return a -> ((Number) call(text, a, null)).longValue(); }
    public static Predicate<Object> toPredicate(Object bare) { String text = textOf(bare); return a -> (Boolean) call(text, a, null); }
    public static IntPredicate toIntPredicate(Object bare) { String text = textOf(bare); return a -> (Boolean) call(text, a, null); }
    public static BinaryOperator<Object> toBinaryOperator(Object bare) { String text = textOf(bare); return (a, b) -> call(text, a, b); }
    public static IntBinaryOperator toIntBinaryOperator(Object bare) { String text = textOf(bare); return (a, b) -> (Integer) call(text, a, b); }
    public static LongBinaryOperator toLongBinaryOperator(Object bare) { String text = textOf(bare); return (a, b) -> ((Number) call(text, a, b)).longValue(); }
    public static BiPredicate<Object, Object> toBiPredicate(Object bare) { String text = textOf(bare); return (a, b) -> (Boolean) call(text, a, b); }
    public static Comparator<Object> toComparator(Object bare) { String text = textOf(bare); return (a, b) -> (Integer) call(text, a, b); }
}
