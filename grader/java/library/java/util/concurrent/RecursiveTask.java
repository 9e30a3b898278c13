package java.util.concurrent;

import interleave.internal.*;

@ForPrograms @ReadyMade
public abstract class RecursiveTask<V> extends ForkJoinTask<V> {
    @Guarded private V rawResult;

    public RecursiveTask() {}

    protected abstract V compute();

    @Override public final V getRawResult() { return rawResult; }
    @Override protected final void setRawResult(V result) { rawResult = result; }

    @Override
    protected final boolean exec() {
        rawResult = compute();
        return true;
    }
}
