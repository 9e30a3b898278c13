// One `javac` stays up for as long as this process, as starting it takes far longer than a compile.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import type { SourceFile } from "../../program/source-files.ts";
import { findJdk, MissingJdk, type Jdk } from "../../support/jdk.ts";
import { packageRoot } from "../../support/package-root.ts";
import type { JavacReply, JavacThreadData } from "./javac-thread.ts";

/** Empty if the build had no JDK. */
export const PRECOMPILED = join(packageRoot, "dist/java");
const SERVICE = join(packageRoot, "grader/java/javac/Javac.java");

export const MAX_JAVAC_SECONDS = 10;
export const MAX_JAVAC_MEGABYTES = 256;
/** See `Javac.java`. */
const EXIT_TOO_COSTLY = 3;
/** For a JVM that has frozen, which is no fault of the source. */
const PATIENCE = 280_000;

const JVM_OPTIONS = [
  `-Xmx${MAX_JAVAC_MEGABYTES}m`,
  "-XX:+ExitOnOutOfMemoryError",
  "-XX:+UseSerialGC",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-Xshare:auto",
];

export interface JavacResult {
  /** An `offset` counts characters, and is negative where there is no place. */
  errors: { file: string; offset: number; message: string }[];
  /** Each with its source file, in base 64. */
  classes: { file: string; bytes: string }[];
}

let connection: { port: MessagePort; replied: Int32Array } | undefined;

function connect(): NonNullable<typeof connection> {
  const jdk = findJdk();
  if (!jdk) throw new MissingJdk();
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const program = existsSync(join(PRECOMPILED, "Javac.class")) ? ["-cp", PRECOMPILED, "Javac"] : [SERVICE];
  const command = [jdk.java, ...JVM_OPTIONS, ...program, String(MAX_JAVAC_SECONDS)];
  const workerData: JavacThreadData = { command, port: port2, replied };
  const entry = join(packageRoot, "dist/grader/java/javac/javac-thread.js");
  new Worker(entry, { workerData, transferList: [port2], execArgv: [] }).unref();
  return { port: port1, replied };
}

/** It blocks, as compiling TypeScript does. Null if the request passed a cap. */
function ask(kind: string, texts: string[]): JavacResult | null {
  const { port, replied } = (connection ??= connect());
  Atomics.store(replied, 0, 0);
  port.postMessage([kind, ...texts.map((text) => Buffer.from(text, "utf16le").toString("base64"))].join(" "));
  if (Atomics.wait(replied, 0, 0, PATIENCE) === "timed-out") {
    connection = undefined;
    throw new Error("javac does not answer.");
  }
  const reply: JavacReply = receiveMessageOnPort(port)!.message;
  if ("line" in reply) return JSON.parse(reply.line);
  if (reply.status === EXIT_TOO_COSTLY) return null;
  throw new Error(`javac ended with status ${reply.status}: ${reply.output}`);
}

/** Null if `javac` needs too much time, memory or stack for them. Throws `MissingJdk`. */
export function compileFiles(files: readonly SourceFile[]): JavacResult | null {
  return ask(
    "submission",
    files.flatMap(({ name, text }) => [name, text]),
  );
}

/** Compiles all that is in the folder, as part of the JDK's own module. */
export function compileLibrary(folder: string): JavacResult["classes"] {
  const result = ask("library", [folder]);
  if (result?.errors.length === 0) return result.classes;
  const errors = result?.errors.map(({ file, offset, message }) => `${file} at ${offset}: ${message}`);
  throw new Error(`The Java library does not compile.\n${errors?.join("\n") ?? "javac ran out of memory."}`);
}

export function compileService({ home }: Jdk): void {
  execFileSync(join(home, "bin", "javac"), ["--release", "17", "-encoding", "UTF-8", "-d", PRECOMPILED, SERVICE]);
}
