// Talks to the JVM for `javac.ts`, whose own thread is blocked meanwhile.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { workerData, type MessagePort } from "node:worker_threads";

export interface JavacThreadData {
  command: string[];
  port: MessagePort;
  /** Set to 1 once a reply has been posted. */
  replied: Int32Array;
}

/** An answer, or how the JVM ended without one. `wasFresh` says that it had answered nothing before. */
export type JavacReply = { line: string } | { status: number | string; output: string; wasFresh: boolean };

const KEPT_OUTPUT = 2000;
/** For a JVM that has frozen. It is less than the usual cap on a grade, as that is no fault of the source. */
const PATIENCE = 120_000;
/** JAVA_TOOL_OPTIONS or CLASSPATH must not change what compiles. With no locale, a JVM opens only paths in ASCII. */
const ENVIRONMENT = { NODE_ENV: "production", LC_ALL: "C.UTF-8" } as const;

const { command, port, replied } = workerData as JavacThreadData;
let jvm: ChildProcessWithoutNullStreams | undefined;
/** Runs while a request is unanswered. */
let timer: NodeJS.Timeout | undefined;

function reply(message: JavacReply): void {
  if (!timer) return;
  clearTimeout(timer);
  timer = undefined;
  port.postMessage(message);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function start(): ChildProcessWithoutNullStreams {
  const child = spawn(command[0], command.slice(1), { env: ENVIRONMENT });
  let output = "";
  let wasFresh = true;
  const keep = (text: unknown): void => void (output = `${output}${text}`.slice(0, KEPT_OUTPUT));
  child.on("error", keep);
  child.stderr.on("data", keep);
  // A JVM that dies early breaks the pipe. Its exit status is the better report.
  child.stdin.on("error", () => undefined);
  createInterface(child.stdout).on("line", (line) => {
    // The JVM prints its own warnings to standard output, and one that is killed may leave half an answer.
    if (!line.startsWith("{") || !line.endsWith("]}")) return keep(`${line}\n`);
    [output, wasFresh] = ["", false];
    reply({ line });
  });
  return child.on("close", (status, signal) => {
    jvm = undefined;
    reply({ status: status ?? signal!, output, wasFresh });
  });
}

port.on("message", (request: string) => {
  timer = setTimeout(() => jvm?.kill("SIGKILL"), PATIENCE);
  try {
    (jvm ??= start()).stdin.write(`${request}\n`);
  } catch (error) {
    reply({ status: "no start", output: String(error), wasFresh: true });
  }
});
