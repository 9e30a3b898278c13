import { compileJava } from "../java/compile.ts";
import { MissingJdk } from "../support/jdk.ts";

const COUNTER = `public class Counter {
    private final java.util.concurrent.atomic.AtomicInteger n = new java.util.concurrent.atomic.AtomicInteger();
    public synchronized int next() { return n.get() + 1; }
}`;

/** Starts the JVM if it is not up, and runs the front end once. */
export function warmJavac(): void {
  const contract = { constructorArguments: 0, methods: new Map([["next", { parameterCount: 0 }]]) };
  try {
    compileJava([{ name: "Counter.java", text: COUNTER }], contract);
  } catch (error) {
    // Each request says so for itself.
    if (!(error instanceof MissingJdk)) throw error;
  }
}
