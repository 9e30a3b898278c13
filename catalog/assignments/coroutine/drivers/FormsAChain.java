// Each of `length` coroutines passes its value to the next, and adds 1 to the answer. Closing one closes the next.
public class FormsAChain {
    interface Call {
        int make() throws InterruptedException;
    }

    int cleanedUp;

    static int make(Call call) {
        try {
            return call.make();
        } catch (InterruptedException interrupt) {
            throw new AssertionError("a body was interrupted in a call of another coroutine");
        }
    }

    Coroutine chainOf(int links) {
        Coroutine next = links > 1 ? chainOf(links - 1) : null;
        return new Coroutine((first, suspend) -> {
            try {
                for (int value = first; ; ) {
                    int passed = value;
                    value = suspend.applyAsInt((next == null ? passed : make(() -> next.resume(passed))) + 1);
                }
            } finally {
                if (next != null) make(() -> {
                    next.close();
                    return 0;
                });
                cleanedUp++;
            }
        });
    }

    public static void main(String[] args) throws InterruptedException {
        int length = Integer.parseInt(args[0]), turns = Integer.parseInt(args[1]);
        FormsAChain test = new FormsAChain();
        Coroutine chain = test.chainOf(length);
        for (int turn = 0; turn < turns; turn++) {
            int result = chain.resume(100 * turn);
            assert result == 100 * turn + length : length + " coroutines each added 1 to " + 100 * turn + ", but the result was " + result;
        }
        chain.close();
        int ended = test.cleanedUp;
        assert ended == length : "when close() returned, " + ended + " of " + length + " bodies had run their finally blocks";
    }
}
