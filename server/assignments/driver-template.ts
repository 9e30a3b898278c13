// What an assignment with no specification starts from: a small thread pool, and a driver for it.
import {
  NO_PROBLEM,
  sourceOf,
  type Assignment,
  type Language,
  type SourceFile,
  type Test,
} from "../../grader/formats.ts";

const STARTER = `export default class Pool {
  constructor(workers: number) {}

  submit(task: () => void): void {
    throw new Error("Not written yet");
  }

  /** Returns once every task has run, and the workers have ended. */
  shutdown(): void {
    throw new Error("Not written yet");
  }
}
`;

const JAVA_STARTER = `public class Pool {
    public Pool(int workers) {}

    public void submit(Runnable task) {
        throw new UnsupportedOperationException("Not written yet");
    }

    /** Returns once every task has run, and the workers have ended. */
    public void shutdown() throws InterruptedException {
        throw new UnsupportedOperationException("Not written yet");
    }
}
`;

const DRIVERS: Record<Language, SourceFile> = {
  typescript: {
    name: "runs-tasks.ts",
    text: `import { assert, AtomicInt } from "interleave";
import Pool from "./solution";

export default function main(workers: number, tasks: number): void {
  const pool = new Pool(workers);
  const runs = new AtomicInt(0);
  for (let task = 0; task < tasks; task++) {
    pool.submit(() => {
      runs.getAndAdd(1);
    });
  }
  pool.shutdown();
  assert(runs.get() === tasks, "each task must have run once when shutdown returns");
}
`,
  },
  java: {
    name: "RunsTasks.java",
    text: `import java.util.concurrent.atomic.AtomicInteger;

public class RunsTasks {
    public static void main(String[] args) throws InterruptedException {
        Pool pool = new Pool(Integer.parseInt(args[0]));
        int tasks = Integer.parseInt(args[1]);
        AtomicInteger runs = new AtomicInteger();
        for (int task = 0; task < tasks; task++) pool.submit(() -> runs.incrementAndGet());
        pool.shutdown();
        assert runs.get() == tasks : "each task must have run once when shutdown returns";
    }
}
`,
  },
};

export function driverTemplate(languages: Language[]): Omit<Assignment, "name" | "title"> {
  const shared = { driver: "runs-tasks", inputs: ["1, 2", "2, 2"], budget: 20_000, visibility: "visible" as const };
  const runs: Test = { ...shared, name: "Runs every task", points: 50, property: "deadlock-freedom", requires: [] };
  const takesJava = languages.includes("java");
  return {
    statement: "",
    starter: languages.includes("typescript") ? STARTER : "",
    java: { statement: "", starter: takesJava ? sourceOf([{ name: "Pool.java", text: JAVA_STARTER }]) : "" },
    problem: NO_PROBLEM,
    suite: {
      formatVersion: 1,
      ...(takesJava && { languages }),
      allow: null,
      drivers: languages.map((language) => DRIVERS[language]),
      tests: [runs, { ...shared, name: "No data races", points: 50, property: "race-freedom", requires: [runs.name] }],
    },
  };
}
