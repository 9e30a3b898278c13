// The main thread resumes a coroutine `turns` times, and the body answers each value with its negative. They share plain
// variables, which only the side that is running may touch.
import java.util.function.IntUnaryOperator;

public class TalksBack implements Body {
    final int turns;
    int resumes, answers;
    Thread bodyThread;

    TalksBack(int turns) {
        this.turns = turns;
    }

    static int valueAt(int turn) {
        int[] first = {7, 0, 1, -1, -1, 1_000_000, -1_000_000};
        return turn < first.length ? first[turn] : turn;
    }

    public int run(int value, IntUnaryOperator suspend) {
        assert bodyThread == null : "the body was run a second time";
        bodyThread = Thread.currentThread();
        for (int turn = 0; ; turn++) {
            assert resumes > turn : "the body ran while no resume() was waiting for it";
            assert value == valueAt(turn) : "the body got " + value + " from resume(" + valueAt(turn) + ")";
            answers = turn + 1;
            if (turn == turns - 1) return -value;
            value = suspend.applyAsInt(-value);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        TalksBack body = new TalksBack(Integer.parseInt(args[0]));
        Coroutine coroutine = new Coroutine(body);
        for (int turn = 0; turn < body.turns; turn++) {
            assert !coroutine.isDone() : "isDone() returned true before the body had ended";
            int value = valueAt(turn);
            body.resumes = turn + 1;
            int result = coroutine.resume(value);
            assert body.answers > turn : "resume(" + value + ") returned before the body had suspended or ended";
            assert result == -value : "resume(" + value + ") returned " + result + ", but the body's answer was " + -value;
        }
        assert coroutine.isDone() : "isDone() returned false after the body had returned";
        // A daemon has to end too.
        if (body.bodyThread != Thread.currentThread()) body.bodyThread.join();
    }
}
