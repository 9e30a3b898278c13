package interleave.internal;

/** The first and last things that a program's threads do. */
public final class Launcher {
    private Launcher() {}

    @Operator("toText") private static native String textOf(Object bare);

    public static String[] beginMain(Object[] bare) {
        String[] args = new String[bare.length];
        for (int index = 0; index < args.length; index++) args[index] = textOf(bare[index]);
        return args;
    }

    public static void endMain() {}

    public static void run(Runnable body) { body.run(); }
}
