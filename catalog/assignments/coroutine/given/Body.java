import java.util.function.IntUnaryOperator;

/** The function that a coroutine runs. */
public interface Body {
    /** `first` is the value of the first resume. `suspend` hands a result to the caller, and returns the value of the next. */
    int run(int first, IntUnaryOperator suspend);
}
