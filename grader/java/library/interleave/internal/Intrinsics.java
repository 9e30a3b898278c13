package interleave.internal;

/** Instructions of the runtime. Those that TypeScript's library has too are explained in its intrinsics.d.ts. */
public final class Intrinsics {
    private Intrinsics() {}

    @Operation("step") public static native void step(Object object);
    @Operation("access") public static native void access(Object object, String kind, String ordering);
    @Operation("accessPair") public static native void accessPair(Object object, String kind, String ordering);
    @Operation("expectPair") public static native void expectPair(Object reference, int tag);
    @Operation("expectPair") public static native void expectPair(Object reference, boolean tag);
    @Operation("expectPair") public static native void expectPair(Object reference, Object hole);
    @Operation("hole") public static native Object hole();
    @Operation("fence") public static native void fence(String ordering);
    @Operation("enter") public static native void enter(Object object);
    @Operation("leave") public static native void leave(Object object);
    @Operation("park") public static native void park(Object object, String reason, int holder);
    @Operation("pick") public static native int pick(int count);
    @Operation("wakesSpuriously") public static native boolean wakesSpuriously();
    @Operation("timeOut") public static native void timeOut();
    @Operation("clockJumps") public static native boolean clockJumps();
    /** These are explained in program/operations.ts. A new thread begins in Launcher.run. */
    @Operation("startThread") public static native int startThread(Runnable body);
    @Operation("endProgram") public static native void endProgram();
    @Operation("timeIsUp") public static native boolean timeIsUp(int seconds);
    @Operation("thrownAt") public static native int thrownAt();
    @Operation("throwAt") public static native void throwAt(Throwable thrown, int site);
    /** Fails the run. The message must be interned. */
    @Operation("fail") public static native void fail(String message);
    /** Constants, so a branch that one of them rules out is not compiled: see link/setting.ts. */
    @Operation("isProgram") public static native boolean isProgram();
    @Operation("hasDriver") public static native boolean hasDriver();
    @Operation("watchesStates") public static native boolean watchesStates();
    @Operation("countsTasks") public static native boolean countsTasks();
    @Operation("countsWork") public static native boolean countsWork();
    @Operation("spendTicks") public static native void spendTicks(int ticks);
    @Operation("threadCapacity") public static native int threadCapacity();
    @Operation("pause") public static native void pause();
    @Operation("standAside") public static native void standAside();
    @Operation("hasStoodAside") public static native boolean hasStoodAside();
    @Operation("randomInt") public static native int randomInt(int bound);
    /** The bound must be less than 2 to the 53rd. */
    @Operation("randomInt") public static native long randomLong(long bound);
    @Operation("log") public static native void log(Object[] values);
    /** Throws a NullPointerException for null. */
    @Operation("checkNotNull") public static native void checkNotNull(Object object);
    /** Rejects the submission. The message must be interned. */
    @Operation("forbidden") public static native void forbid(String message);

    /** The slot of the calling class's field of that name, which must be a literal. */
    @Operation("slot") public static native int slot(String field);
    /** The slot of a word that every object and array has. The index must be a literal. See StandIn for those that have none. */
    @Operation("hiddenSlot") public static native int hiddenSlot(Object object, int index);
    /** The slot of a volatile field in the class's instances, or -1. Both strings must be interned. */
    @Operation("volatileSlot") public static native int volatileSlot(Class<?> owner, String field, String type);
    @Operation("newAtomicSlots") public static native Object newAtomicSlots(int length);
    @Operation("newThreadSlots") public static native Object newThreadSlots();

    @Operation("load") public static native int loadInt(Object object, int slot);
    @Operation("load") public static native long loadLong(Object object, int slot);
    @Operation("load") public static native boolean loadBoolean(Object object, int slot);
    @Operation("load") public static native Object load(Object object, int slot);
    @Operation("store") public static native void store(Object object, int slot, long value);
    @Operation("store") public static native void store(Object object, int slot, boolean value);
    @Operation("store") public static native void store(Object object, int slot, Object value);
    @Operation("exchange") public static native int exchange(Object object, int slot, int value);
    @Operation("exchange") public static native long exchange(Object object, int slot, long value);
    @Operation("exchange") public static native boolean exchange(Object object, int slot, boolean value);
    @Operation("exchange") public static native Object exchange(Object object, int slot, Object value);
    @Operation("compareAndSwap") public static native boolean compareAndSwap(Object object, int slot, long expected, long value);
    @Operation("compareAndSwap") public static native boolean compareAndSwap(Object object, int slot, boolean expected, boolean value);
    @Operation("compareAndSwap") public static native boolean compareAndSwap(Object object, int slot, Object expected, Object value);
    @Operation("swapUnordered") public static native int swapUnordered(Object object, int slot, int expected, int value);
    @Operation("swapUnordered") public static native long swapUnordered(Object object, int slot, long expected, long value);
    @Operation("exchangeUnordered") public static native int exchangeUnordered(Object object, int slot, int value);
    @Operation("addUnordered") public static native int addUnordered(Object object, int slot, int change);
    /** A thread's slot holds nothing at first. */
    @Operation("isHole") public static native boolean isHole(Object value);

    /** See INTERNED_CLASSES in program/java-tables.ts. */
    @Operation("isInterned") public static native boolean isInterned(Object value);
    /** The interned String with the same text. */
    @Operation("unbox") public static native String text(String string);
    @Operator("+") public static native String join(String interned, String otherInterned);
    @Operator("toText") public static native String textOf(long value);

    /** Any array, with no cast. Its elements may be moved to another array, but not used. */
    @Operation("move") public static native Object[] asArray(Object array);
    @Operation("isArray") public static native boolean isArray(Object value);
    @Operation("newArrayLike") public static native Object[] newArrayLike(Object array, int length);
    /** Null for an array, and for a Class. */
    @Operation("classOf") public static native Class<?> classOf(Object object);
    @Operation("isInstanceOfClass") public static native boolean isInstanceOfClass(Object object, Class<?> type);
    @Operation("nameOfClass") public static native String nameOfClass(Class<?> type);
}
