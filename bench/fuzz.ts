import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { findJdk, INSTALL_A_JDK } from "../grader/formats.ts";
import { serveRequests } from "../grader/library.ts";
import { ConfinedProcess } from "../server/confinement/confined-process.ts";
import { fuzzCase as typescriptCase, javaFuzzCase, verdictOn } from "./fuzz-case.ts";

// Compiles and briefly checks mutants of the corpus, in a warm process under a watchdog. Anything but a verdict is a finding.
const { values } = parseArgs({
  options: {
    /** The first case. Each case has the next seed. */
    seed: { type: "string", default: "1" },
    cases: { type: "string", default: "1000" },
    /** Stops early after this long. */
    seconds: { type: "string", default: "180" },
    /** A case that takes longer is a hang. */
    patience: { type: "string", default: "20" },
    /** Prints the first case, and runs nothing. */
    show: { type: "boolean" },
    /** Mutates the Java solutions, in place of the corpus. */
    java: { type: "boolean" },
    child: { type: "boolean" },
  },
});

const MEGABYTES = 1024;
const fuzzCase = values.java ? javaFuzzCase : typescriptCase;

/** Its `ask` gives the verdict, or throws what went wrong. It reads the corpus, so it cannot be in the sandbox. */
async function startChecker(): Promise<{ ask(seed: number): Promise<string>; stop(): void }> {
  const confined = new ConfinedProcess([...process.argv.slice(1), "--child"], MEGABYTES, null, findJdk());
  const lines = createInterface({ input: confined.child.stdout })[Symbol.asyncIterator]();
  await lines.next();
  return {
    async ask(seed) {
      confined.child.stdin.write(`${seed}\n`);
      const { done, value } = await confined.supervise(Number(values.patience), undefined, lines.next());
      if (done) throw await confined.ended;
      const { answer, error, missingJdk } = JSON.parse(value);
      if (error || missingJdk) throw new Error(error ?? INSTALL_A_JDK);
      return answer;
    },
    stop: () => confined.stop(new Error("The checker was stopped.")),
  };
}

async function fuzz(first: number): Promise<void> {
  const counts: Record<string, number> = { rejected: 0, finding: 0 };
  let checker = await startChecker();
  let cases = 0;
  for (; cases < Number(values.cases) && process.uptime() < Number(values.seconds); cases++) {
    const outcome = await checker.ask(first + cases).catch(async (error: Error) => {
      console.log(`Seed ${first + cases}, from ${fuzzCase(first + cases).origin}: ${error.message}`);
      checker.stop();
      checker = await startChecker();
      return "finding";
    });
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  checker.stop();
  const compiled = Math.round((100 * (cases - counts.rejected - counts.finding)) / cases);
  console.log(`${cases} cases in ${process.uptime().toFixed(0)} s, of which ${compiled}% compiled:`, counts);
  process.exitCode = counts.finding > 0 ? 1 : 0;
}

if (values.child) await serveRequests((seed: number) => verdictOn(fuzzCase(seed)));
else if (values.show) {
  const { source, ...rest } = fuzzCase(Number(values.seed));
  console.log(`// ${JSON.stringify(rest)}\n${source}`);
} else await fuzz(Number(values.seed));
