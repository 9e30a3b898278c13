package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public interface RejectedExecutionHandler {
    void rejectedExecution(Runnable task, ThreadPoolExecutor pool);
}
