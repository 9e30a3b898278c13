import java.util.function.IntUnaryOperator;

/** One step of a pipeline. Up to `width` calls of its function may run at once. */
public record Stage(int width, IntUnaryOperator function) {}
