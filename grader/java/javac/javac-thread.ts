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

export type JavacReply = { line: string } | { status: number | null; output: string };

const KEPT_OUTPUT = 2000;
const { command, port, replied } = workerData as JavacThreadData;
let jvm: ChildProcessWithoutNullStreams | undefined;
let isAsked = false;

function reply(message: JavacReply): void {
  if (!isAsked) return;
  isAsked = false;
  port.postMessage(message);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

function start(): ChildProcessWithoutNullStreams {
  // Variables such as JAVA_TOOL_OPTIONS and CLASSPATH must not change what compiles.
  const child = spawn(command[0], command.slice(1), { env: { NODE_ENV: "production" } });
  let output = "";
  const keep = (text: unknown): void => void (output = `${output}${text}`.slice(-KEPT_OUTPUT));
  child.stderr.on("data", keep);
  child.stdin.on("error", keep);
  // The JVM prints its own warnings to standard output.
  createInterface(child.stdout).on("line", (line) => (line.startsWith("{") ? reply({ line }) : keep(line)));
  return child.on("error", keep).on("close", (status) => {
    jvm = undefined;
    reply({ status, output });
  });
}

port.on("message", (request: string) => {
  isAsked = true;
  (jvm ??= start()).stdin.write(`${request}\n`);
});
