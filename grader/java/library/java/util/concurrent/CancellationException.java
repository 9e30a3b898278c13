package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public class CancellationException extends IllegalStateException {
    public CancellationException() {}
    public CancellationException(String message) { super(message); }
}
