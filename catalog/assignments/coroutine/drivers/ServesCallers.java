// Each of the `callers` resumes one coroutine once, and each of the `closers` closes it. The body answers each value with
// its negative, and returns its answer number `turns`.
import java.util.function.IntUnaryOperator;

public class ServesCallers implements Body {
    final int turns;
    int answers;
    boolean isInBody;

    ServesCallers(int turns) {
        this.turns = turns;
    }

    public int run(int value, IntUnaryOperator suspend) {
        isInBody = true;
        try {
            while (++answers < turns) value = suspend.applyAsInt(-value);
            return -value;
        } finally {
            isInBody = false;
        }
    }

    static boolean call(Coroutine coroutine, int value) throws InterruptedException {
        int result;
        try {
            result = coroutine.resume(value);
        } catch (IllegalStateException refusal) {
            assert coroutine.isDone() : "resume(" + value + ") threw, though the coroutine was not done";
            return false;
        }
        assert result == -value : "resume(" + value + ") returned " + result + ", but the answer to its value is " + -value;
        return true;
    }

    public static void main(String[] args) throws InterruptedException {
        int callers = Integer.parseInt(args[0]), closers = Integer.parseInt(args[1]);
        ServesCallers body = new ServesCallers(Integer.parseInt(args[2]));
        Coroutine coroutine = new Coroutine(body);
        Job close = () -> {
            coroutine.close();
            assert !body.isInBody : "close() returned before the body had ended";
        };
        boolean[] isServed = new boolean[callers];
        Thread[] threads = new Thread[callers + closers];
        for (int i = 0; i < threads.length; i++) {
            int caller = i;
            threads[i] = start(i < callers ? () -> isServed[caller] = call(coroutine, caller + 1) : close);
        }
        // The answer may be either, but asking must be safe at any time.
        coroutine.isDone();
        for (Thread thread : threads) thread.join();
        close.run();

        int served = 0;
        for (boolean each : isServed) if (each) served++;
        assert served == body.answers : "the body gave " + body.answers + " answers, but " + served + " calls of resume() returned one";
        int expected = Math.min(callers, body.turns);
        assert closers > 0 || served == expected : served + " calls of resume() got an answer, and not " + expected;
    }

    interface Job {
        void run() throws InterruptedException;
    }

    static Thread start(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (InterruptedException interrupt) {
                throw new AssertionError("a thread of the test was interrupted");
            }
        });
        thread.start();
        return thread;
    }
}
