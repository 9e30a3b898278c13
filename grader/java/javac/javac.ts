// One `javac` stays up for as long as this process, as starting it takes far longer than a compile.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import type { SourceFile } from "../../program/source-files.ts";
import { findJdk, MissingJdk, type Jdk } from "../../support/jdk.ts";
import { packageRoot } from "../../support/package-root.ts";
import { endSlice, isInSlice } from "../../support/time-slice.ts";
import type { JavacReply, JavacThreadData } from "./javac-thread.ts";

/** Empty if the build had no JDK. */
export const PRECOMPILED = join(packageRoot, "dist/java");
const SERVICE = join(packageRoot, "grader/java/javac/Javac.java");

export const MAX_JAVAC_SECONDS = 10;
export const MAX_JAVAC_MEGABYTES = 256;
/** `javac` cannot notice the end of a time slice, and stopping it costs a restart, so it gets longer than one. */
const SECONDS_IN_SLICE = 1;
const SECONDS_FOR_LIBRARY = 100;
/** See `Javac.java`. */
const EXIT = { memory: 3, time: 4, stack: 5 };
/** For a thread that could not start. One that has started gives up on its JVM sooner. */
const PATIENCE = 150_000;

const JVM_OPTIONS = [
  `-Xmx${MAX_JAVAC_MEGABYTES}m`,
  "-Xms16m",
  "-XX:MaxMetaspaceSize=128m",
  "-XX:+ExitOnOutOfMemoryError",
  // No report of a crash is left in the working folder.
  "-XX:+SuppressFatalErrorMessage",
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

export interface JavacName {
  name: string;
  /** The name of an `ElementKind`, such as `METHOD`. */
  kind: string;
  /** Of a method, its result's. */
  type: string;
  /** The JDK's class that it is, or is a member of. Empty for what is declared in the files. */
  jdkClass: string;
  descriptor: string;
  /** Each a type and a name. */
  parameters: string[];
  comment: string;
}

let connection: { port: MessagePort; replied: Int32Array } | undefined;

function connect(): NonNullable<typeof connection> {
  const jdk = findJdk();
  if (!jdk) throw new MissingJdk();
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const program = existsSync(join(PRECOMPILED, "Javac.class")) ? ["-cp", PRECOMPILED, "Javac"] : [SERVICE];
  const command = [jdk.java, ...JVM_OPTIONS, ...program];
  const workerData: JavacThreadData = { command, port: port2, replied };
  const entry = join(packageRoot, "dist/grader/java/javac/javac-thread.js");
  new Worker(entry, { workerData, transferList: [port2], execArgv: [] }).unref();
  return { port: port1, replied };
}

/** It blocks, as compiling TypeScript does. */
function send(request: string): JavacReply {
  const { port, replied } = (connection ??= connect());
  Atomics.store(replied, 0, 0);
  port.postMessage(request);
  if (Atomics.wait(replied, 0, 0, PATIENCE) === "timed-out") {
    connection = undefined;
    throw new Error("javac does not answer.");
  }
  return receiveMessageOnPort(port)!.message;
}

/** Null if the request passed a cap. Any other failure is the machine's, and throws. */
function ask<Answer = JavacResult>(kind: string, seconds: number, texts: string[]): Answer | null {
  const request = [kind, seconds, ...texts.map((text) => Buffer.from(text, "utf16le").toString("base64"))].join(" ");
  let reply = send(request);
  // A JVM that has served before may have been killed since, or be full of what others left.
  if ("status" in reply && !reply.wasFresh && reply.status !== EXIT.time && reply.status !== EXIT.stack)
    reply = send(request);
  if ("line" in reply) return JSON.parse(reply.line);
  if (Object.values<unknown>(EXIT).includes(reply.status)) return null;
  throw new Error(`javac ended (${reply.status}): ${reply.output.trim()}`);
}

/** Null if `javac` needs too much time, memory or stack for them. Throws `MissingJdk`. */
export function compileFiles(files: readonly SourceFile[]): JavacResult | null {
  return askAbout("submission", files);
}

/** The names that may be completed at an offset in the first file, or the one that stands there. */
export function findNames(files: readonly SourceFile[], offset: number, aim: "complete" | "explain"): JavacName[] {
  return askAbout<{ names: JavacName[] }>(aim, files, String(offset))?.names ?? [];
}

function askAbout<Answer>(kind: string, files: readonly SourceFile[], ...before: string[]): Answer | null {
  const texts = [...before, ...files.flatMap(({ name, text }) => [name, text])];
  if (isInSlice()) return ask<Answer>(kind, SECONDS_IN_SLICE, texts) ?? endSlice();
  return ask<Answer>(kind, MAX_JAVAC_SECONDS, texts);
}

/** Compiles all that is in the folder, as part of the JDK's own module. */
export function compileLibrary(folder: string): JavacResult["classes"] {
  const result = ask("library", SECONDS_FOR_LIBRARY, [folder]);
  if (result?.errors.length === 0) return result.classes;
  const errors = result?.errors.map(({ file, offset, message }) => `${file} at ${offset}: ${message}`);
  throw new Error(`The Java library does not compile.\n${errors?.join("\n") ?? "javac ran out of memory."}`);
}

export function compileService({ javac }: Jdk): void {
  execFileSync(javac, ["--release", "17", "-encoding", "UTF-8", "-d", PRECOMPILED, SERVICE]);
}
