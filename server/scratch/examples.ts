import { sourceOf, type Language } from "../../grader/formats.ts";

export interface ProgramExample {
  title: string;
  source: string;
  /** The memory model under which it goes wrong. */
  memory: string;
}

const inJava = (text: string): string => sourceOf([{ name: "Main.java", text }]);

/** Each has a bug to find. The first in each language is what the editor begins with. */
export const EXAMPLES: Record<Language, ProgramExample[]> = {
  typescript: [
    {
      title: "A lost update",
      memory: "sc",
      source: `import { assert, AtomicInt, spawn } from "interleave";

export default function main(): void {
  const count = new AtomicInt(0);
  function increment(): void {
    const seen = count.get();
    count.set(seen + 1);
  }
  const first = spawn(increment);
  const second = spawn(increment);
  first.join();
  second.join();
  assert(count.get() === 2, "an increment was lost");
}
`,
    },
    {
      title: "Two locks in opposite orders",
      memory: "sc",
      source: `import { Mutex, spawn } from "interleave";

function useBoth(outer: Mutex, inner: Mutex): void {
  outer.lock();
  inner.lock();
  inner.unlock();
  outer.unlock();
}

export default function main(): void {
  const left = new Mutex();
  const right = new Mutex();
  const other = spawn(() => useBoth(right, left));
  useBoth(left, right);
  other.join();
}
`,
    },
    {
      title: "Store buffers, under TSO",
      memory: "tso",
      source: `import { assert, spawn } from "interleave";

export default function main(): void {
  const flags = [false, false];
  function raiseAndLook(own: number): boolean {
    flags[own] = true;
    return flags[1 - own];
  }
  const first = spawn(() => raiseAndLook(0));
  const second = spawn(() => raiseAndLook(1));
  const seen = [first.join(), second.join()];
  assert(seen[0] || seen[1], "neither thread saw the other's flag");
}
`,
    },
    {
      title: "A message behind a relaxed flag",
      memory: "c11",
      source: `import { assert, AtomicInt, spawn } from "interleave";

// To mend it, set the flag with "release" and get it with "acquire".
export default function main(): void {
  const message = new AtomicInt(0);
  const flag = new AtomicInt(0);
  const sender = spawn(() => {
    message.set(42, "relaxed");
    flag.set(1, "relaxed");
  });
  if (flag.get("relaxed") === 1) {
    assert(message.get("relaxed") === 42, "the flag came before the message");
  }
  sender.join();
}
`,
    },
  ],
  java: [
    {
      title: "A lost update",
      memory: "sc",
      source: inJava(`public class Main {
    static volatile int count;

    static void increment() {
        int seen = count;
        count = seen + 1;
    }

    public static void main(String[] args) throws InterruptedException {
        Thread first = new Thread(Main::increment);
        Thread second = new Thread(Main::increment);
        first.start();
        second.start();
        first.join();
        second.join();
        assert count == 2 : "an increment was lost";
    }
}
`),
    },
    {
      title: "Two locks in opposite orders",
      memory: "sc",
      source: inJava(`public class Main {
    static void useBoth(Object outer, Object inner) {
        synchronized (outer) {
            synchronized (inner) {}
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Object left = new Object();
        Object right = new Object();
        Thread other = new Thread(() -> useBoth(right, left));
        other.start();
        useBoth(left, right);
        other.join();
    }
}
`),
    },
    {
      title: "A message behind a relaxed flag",
      memory: "c11",
      source: inJava(`import java.util.concurrent.atomic.AtomicInteger;

// Opaque is Java's relaxed. To mend it, use setRelease and getAcquire on the flag.
public class Main {
    public static void main(String[] args) throws InterruptedException {
        AtomicInteger message = new AtomicInteger();
        AtomicInteger flag = new AtomicInteger();
        Thread sender = new Thread(() -> {
            message.setOpaque(42);
            flag.setOpaque(1);
        });
        sender.start();
        if (flag.getOpaque() == 1) {
            assert message.getOpaque() == 42 : "the flag came before the message";
        }
        sender.join();
    }
}
`),
    },
  ],
};
