package java.lang.invoke;

/** The compiler itself makes the handles: see link/handles.ts. */
public class MethodHandles {
    public static final class Lookup {
        Lookup() {}

        public native VarHandle findVarHandle(Class<?> holder, String name, Class<?> type) throws NoSuchFieldException, IllegalAccessException;
        public native VarHandle findStaticVarHandle(Class<?> holder, String name, Class<?> type) throws NoSuchFieldException, IllegalAccessException;
    }

    private MethodHandles() {}

    public static Lookup lookup() { return new Lookup(); }
    public static native VarHandle arrayElementVarHandle(Class<?> arrayClass);
}
