package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public class ExecutionException extends Exception {
    protected ExecutionException() {}
    protected ExecutionException(String message) { super(message); }
    public ExecutionException(String message, Throwable cause) { super(message, cause); }
    public ExecutionException(Throwable cause) { super(cause); }
}
