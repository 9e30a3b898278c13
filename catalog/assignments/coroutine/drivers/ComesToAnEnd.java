// After `turns` calls of resume(), the body "returns" or "throws" in the next, or the main thread "closes" the coroutine.
import java.util.function.IntUnaryOperator;

public class ComesToAnEnd implements Body {
    final String ending;
    final int turns;
    final RuntimeException error = new RuntimeException("the body fails on purpose");
    Thread bodyThread;
    boolean hasCleanedUp;

    ComesToAnEnd(String ending, int turns) {
        this.ending = ending;
        this.turns = turns;
    }

    public int run(int first, IntUnaryOperator suspend) {
        assert turns > 0 || !ending.equals("closes") : "the body began, though the coroutine was closed without a resume()";
        assert bodyThread == null : "the body was run a second time";
        bodyThread = Thread.currentThread();
        try {
            for (int turn = 0; turn < turns; turn++) suspend.applyAsInt(turn);
            assert !ending.equals("closes") : "close() made suspend() return, but it must throw";
            if (ending.equals("throws")) throw error;
            return turns;
        } finally {
            hasCleanedUp = true;
        }
    }

    static RuntimeException thrownByResume(Coroutine coroutine) throws InterruptedException {
        try {
            coroutine.resume(0);
            return null;
        } catch (RuntimeException thrown) {
            return thrown;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        ComesToAnEnd body = new ComesToAnEnd(args[0], Integer.parseInt(args[1]));
        Coroutine coroutine = new Coroutine(body);
        for (int turn = 0; turn < body.turns; turn++) coroutine.resume(turn);
        if (body.ending.equals("closes")) coroutine.close();
        else if (body.ending.equals("returns")) coroutine.resume(body.turns);
        else assert thrownByResume(coroutine) == body.error : "resume() did not throw the exception that the body threw";
        assert body.hasCleanedUp || body.bodyThread == null
            : "the call that ends the coroutine returned before the body's finally block had run";

        for (int again = 0; again < 2; again++) {
            assert coroutine.isDone() : "isDone() returned false after the coroutine had ended";
            assert thrownByResume(coroutine) instanceof IllegalStateException
                : "resume() threw no IllegalStateException, though the coroutine was done";
            coroutine.close();
        }
        // A daemon has to end too.
        if (body.bodyThread != null && body.bodyThread != Thread.currentThread()) body.bodyThread.join();
    }
}
