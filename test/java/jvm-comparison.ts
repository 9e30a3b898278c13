// Runs single-threaded Java on a real JVM and on both back ends. A *program* is a file with a top-level class of the
// file's name, and each static method of that class with no parameters whose name begins with `test` is a *case*.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { readClass } from "../../grader/java/class-file/read-class.ts";
import { compileJava } from "../../grader/java/compile.ts";
import { compileFiles } from "../../grader/java/javac/javac.ts";
import { apiFiles } from "../../grader/java/api-files.ts";
import { Machine } from "../../grader/machine/machine.ts";
import { ALL_REDUCTIONS } from "../../grader/machine/options.ts";
import { MAX_LONG_WORK } from "../../grader/program/limits.ts";
import type { SourceFile } from "../../grader/program/source-files.ts";
import { Fault } from "../../grader/runtime/fault.ts";
import { Image } from "../../grader/runtime/image.ts";
import type { Scenario } from "../../grader/runtime/scenario.ts";
import { findJdk } from "../../grader/support/jdk.ts";
import { runBatch } from "../../grader/threads/worker-pool.ts";

/** By case: `String.valueOf` of its result, or `throws` and the exception. */
export type Outcomes = Record<string, string>;

const MAX_STEPS = 2_000_000;
const JVM_OPTIONS = ["-ea", "-Xshare:auto", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dinterleave.threads=1"];

/** Each case gets a class loader of its own, and so fresh statics. Outcomes are written as hexadecimal UTF-16. */
const RUNNER = `
import java.net.*;
import java.nio.file.Path;

public class Runner {
    public static void main(String[] args) throws Exception {
        var out = System.out;
        System.setOut(new java.io.PrintStream(java.io.OutputStream.nullOutputStream()));
        System.setErr(System.out);
        for (int at = 0; at < args.length; at += 2) {
            for (int index = 0; index < Integer.parseInt(args[at + 1]); index++) {
                var cases = new URLClassLoader(new URL[] {Path.of(args[at]).toUri().toURL()}).loadClass("Cases");
                var outcome = (String) cases.getMethod("runCase", int.class).invoke(cases.getConstructor().newInstance(), index);
                for (char unit : outcome.toCharArray()) out.print(java.util.HexFormat.of().toHexDigits(unit));
                out.println();
                Thread.interrupted();
            }
        }
    }
}`;

function casesIn({ text }: SourceFile): string[] {
  return [...text.matchAll(/\bstatic [\w.<>[\], ?]+ (test\w*)\(\)/g)].map(([, name]) => name);
}

/** The JVM's messages for the two exceptions name its own variables and modules. */
function withDriver(program: SourceFile): SourceFile[] {
  const className = program.name.replace(".java", "");
  const arms = casesIn(program).map(
    (name, index) => `case ${index}: return String.valueOf((Object) ${className}.${name}());`,
  );
  const text = `
public class Cases {
    public String runCase(int index) {
        try {
            switch (index) { ${arms.join("\n")} default: return null; }
        } catch (NullPointerException | ClassCastException thrown) {
            return "throws " + thrown.getClass().getName();
        } catch (Throwable thrown) {
            return "throws " + thrown.getClass().getName() + ": " + thrown.getMessage();
        }
    }
}`;
  return [program, { name: "Cases.java", text }];
}

function writeClasses(files: SourceFile[], folder: string): void {
  const { errors, classes } = compileFiles(files)!;
  const lineOf = (file: string, offset: number): number | undefined =>
    files
      .find(({ name }) => name === file)
      ?.text.slice(0, offset)
      .split("\n").length;
  if (errors.length > 0)
    throw new Error(
      errors.map(({ file, offset, message }) => `${file}:${lineOf(file, offset)}: ${message}`).join("\n"),
    );
  for (const bytes of classes.map((each) => Buffer.from(each.bytes, "base64"))) {
    const path = join(folder, `${readClass(bytes).name}.class`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

/** All in one start of `java`. */
export function runOnJvm(programs: SourceFile[]): Outcomes[] {
  const folder = mkdtempSync(join(tmpdir(), "interleave-jvm-"));
  try {
    writeClasses([{ name: "Runner.java", text: RUNNER }], folder);
    const args = programs.flatMap((program, index) => {
      writeClasses([...withDriver(program), ...apiFiles()], join(folder, String(index)));
      return [join(folder, String(index)), String(casesIn(program).length)];
    });
    const output = execFileSync(findJdk()!.java, [...JVM_OPTIONS, "-cp", folder, "Runner", ...args], {
      encoding: "ascii",
      maxBuffer: Infinity,
      timeout: 600_000,
    });
    const lines = output.split(/\r?\n/).map((line) => Buffer.from(line, "hex").swap16().toString("utf16le"));
    return programs.map((program) => Object.fromEntries(casesIn(program).map((name) => [name, lines.shift()!])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function runOnBackEnds(program: SourceFile): Promise<{ machine: Outcomes; threads: Outcomes }> {
  const contract = { constructorArguments: 0, methods: new Map([["runCase", { parameterCount: 1 }]]) };
  const image = new Image(compileJava(withDriver(program), contract));
  const outcomes = { machine: {} as Outcomes, threads: {} as Outcomes };
  for (const [index, name] of casesIn(program).entries()) {
    const calls = [{ method: "runCase", args: [index], readsResult: true }];
    const scenario = { args: [], threads: [calls], forever: false };
    image.forgetValues();
    outcomes.machine[name] = runOnMachine(image, scenario);
    outcomes.threads[name] = await runOnThreads(image, scenario);
  }
  return outcomes;
}

function describeFault({ kind, message, site }: Fault, { program }: Image): string {
  return `${kind} at line ${program.sites[site]?.line}: ${message}`;
}

function runOnMachine(image: Image, scenario: Scenario, thawed: string[] = []): string {
  try {
    const machine = new Machine(image, scenario, { memory: "sc", reductions: ALL_REDUCTIONS, thawed });
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const { outcome, thaw, fault, returned, result } = machine.move(0);
      if (outcome === "needs-thaw") return runOnMachine(image, scenario, [...thawed, thaw!.memory]);
      if (outcome !== "moved") return fault ? describeFault(fault, image) : outcome;
      if (returned) return String(result);
    }
    return "never returns";
  } catch (error) {
    if (error instanceof Fault) return describeFault(error, image);
    throw error;
  }
}

async function runOnThreads(image: Image, scenario: Scenario): Promise<string> {
  const request = { scenario, rounds: 1, maxWork: MAX_LONG_WORK, longHangs: 1, seed: 1 };
  const [{ fault, distinct }] = await runBatch(image.program, request);
  if (fault) return describeFault(fault, image);
  const returned = distinct[0]?.events.find(({ isReturn }) => isReturn);
  return returned ? String(returned.result) : "never returns";
}
