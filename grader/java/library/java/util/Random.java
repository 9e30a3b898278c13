package java.util;

import interleave.internal.Intrinsics;

public class Random {
    public int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        return Intrinsics.randomInt(bound);
    }
}
