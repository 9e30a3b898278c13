package java.util.concurrent;

import interleave.internal.ForPrograms;

@ForPrograms
public interface ThreadFactory {
    Thread newThread(Runnable body);
}
