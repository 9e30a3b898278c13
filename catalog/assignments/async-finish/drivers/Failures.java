// A finish() fails inside another, which catches that and goes on. Outside them both, async() must refuse.
import java.util.ArrayList;
import java.util.List;

public class Failures {
    private final Tasks tasks = new Tasks();
    private final List<RuntimeException> exceptions = new ArrayList<>();
    private RuntimeException thrown;
    private boolean hasInnerEnded, hadInnerEnded, hasChildEnded, hadChildEnded, hasOuterEnded;

    public static void main(String[] args) {
        new Failures().check(args[0].equals("true"), Integer.parseInt(args[1]), args[2].equals("true"));
    }

    private void check(boolean bodyThrows, int tasksThatThrow, boolean leavesChild) {
        for (int number = 0; number <= tasksThatThrow; number++)
            exceptions.add(new RuntimeException("failure " + number));
        mustRefuse("before any finish()");
        RuntimeException leaked = thrownBy(() -> tasks.finish(() -> {
            thrown = thrownBy(() -> tasks.finish(() -> failingBody(bodyThrows, leavesChild)));
            hadInnerEnded = hasInnerEnded;
            hadChildEnded = hasChildEnded;
            tasks.async(() -> hasOuterEnded = true);
        }));
        assert thrown != null : "finish() returned, although its body or one of its tasks threw";
        assert exceptions.contains(thrown)
            : "finish() threw " + thrown + ", which neither its body nor its tasks threw";
        assert hadInnerEnded : "finish() threw before all its tasks had ended";
        assert hadChildEnded || !leavesChild : "finish() did not wait for a task whose starter had thrown";
        assert leaked == null
            : "the outer finish() threw " + leaked + ", although its body caught what the inner one threw";
        assert hasOuterEnded : "after an inner finish() threw, the outer one did not wait for its next task";
        mustRefuse("after the last finish() has returned");
    }

    private void failingBody(boolean bodyThrows, boolean leavesChild) {
        for (RuntimeException exception : exceptions.subList(1, exceptions.size()))
            tasks.async(() -> {
                if (leavesChild && exception == exceptions.get(1)) tasks.async(() -> hasChildEnded = true);
                throw exception;
            });
        tasks.async(() -> hasInnerEnded = true);
        if (bodyThrows) throw exceptions.get(0);
    }

    private void mustRefuse(String when) {
        RuntimeException refusal = thrownBy(() -> tasks.async(() -> {
            assert false : "a task ran that was started " + when;
        }));
        assert refusal instanceof IllegalStateException
            : "async() must throw an IllegalStateException when it is called " + when;
    }

    private static RuntimeException thrownBy(Runnable action) {
        try {
            action.run();
            return null;
        } catch (RuntimeException exception) {
            return exception;
        }
    }
}
