package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public interface Executor {
    void execute(Runnable task);
}
