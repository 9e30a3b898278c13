import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { packageRoot, type Jdk } from "../../grader/formats.ts";
import { INFO_DESCRIPTOR, sandboxArguments } from "./bubblewrap.ts";
import { Countdown } from "./countdown.ts";
import { cpuSecondsOf } from "./cpu-time.ts";
import { lowerPriority } from "./lower-priority.ts";
import { residentMegabytes } from "./resident-memory.ts";

export interface Caps {
  seconds: number;
  megabytes: number;
}

export interface Confinement extends Caps {
  /** The path of `bwrap`, or null to do without. */
  bubblewrap: string | null;
  jdk?: Jdk | null;
}

export class CapExceeded extends Error {
  constructor(
    readonly cap: "time" | "memory" | "output",
    what: string,
  ) {
    super(`The grading process ${what}.`);
  }
}

export const MAX_OUTPUT_LENGTH = 32_000_000;
const KEPT_ERROR_LENGTH = 2000;

/** Node, in the project's folder, with none of our environment. It finds no JDK but the one that it is given. */
export class ConfinedProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Why it ended, or null if it did so by itself with status 0. */
  readonly ended: Promise<Error | null>;
  private nodePid: number | undefined;
  private clock: Countdown | undefined;
  private stoppedBecause: Error | undefined;

  constructor(
    nodeArguments: string[],
    private readonly megabytes: number,
    private readonly bubblewrap: string | null,
    jdk: Jdk | null = null,
  ) {
    const args = [`--max-old-space-size=${megabytes}`, ...nodeArguments];
    this.child = spawn(bubblewrap ?? process.execPath, bubblewrap ? sandboxArguments(args, jdk) : args, {
      cwd: packageRoot,
      env: { NODE_ENV: "production", ...(jdk && { JAVA_HOME: jdk.home }) },
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
    this.nodePid = this.child.pid;
    if (bubblewrap) {
      // A bubblewrap that cannot start says nothing here, and its exit status tells why.
      json(this.child.stdio[INFO_DESCRIPTOR] as Readable).then(
        (info) => (this.nodePid = (info as { "child-pid": number })["child-pid"]),
        () => undefined,
      );
    }
    let errors = "";
    this.child.stdout.setEncoding("utf8");
    this.child.stderr.setEncoding("utf8").on("data", (text) => (errors = (errors + text).slice(-KEPT_ERROR_LENGTH)));
    // A child that dies early breaks the pipe. Its exit status is the better report.
    this.child.stdin.on("error", () => undefined);
    this.ended = once(this.child, "close").then(
      ([status, killedBy]) => {
        if (this.stoppedBecause || status === 0) return this.stoppedBecause ?? null;
        return new Error(`The grading process ended with ${killedBy ?? `status ${status}`}: ${errors.trim()}`);
      },
      (error: Error) => error,
    );
  }

  stop(reason: Error): void {
    this.stoppedBecause ??= reason;
    this.child.kill("SIGKILL");
  }

  residentMegabytes(): Promise<number> {
    return this.nodePid ? residentMegabytes(this.nodePid) : Promise.resolve(0);
  }

  private cpuSeconds(): number {
    return this.nodePid ? cpuSecondsOf(this.nodePid) : 0;
  }

  /** Call it once Node is running. Until then a sandbox shares our process session, whose priority would drop too. */
  lowerPriority(): void {
    if (this.nodePid) lowerPriority(this.nodePid, this.bubblewrap !== null && this.nodePid !== this.child.pid);
  }

  /** Lets our own process end while this one waits for work. */
  unref(): void {
    this.child.unref();
    for (const stream of this.child.stdio) (stream as Socket).unref();
  }

  /** Within `supervise`: waits, with the clock stopped, until `wait` is over or the process has ended. */
  async offTheClock(wait: Promise<void> | undefined): Promise<void> {
    if (!wait) return;
    this.clock?.stop();
    // Racing `ended` itself would keep a little of every wait for as long as the process lives.
    const over = new AbortController();
    const { exitCode, signalCode } = this.child;
    const exited = exitCode === null && signalCode === null ? once(this.child, "exit", over) : undefined;
    await Promise.race([wait, exited]).finally(() => over.abort());
    this.clock?.start();
  }

  /** Waits for `work`, and meanwhile stops the process if it passes a cap or `signal` is aborted. */
  async supervise<T>(
    seconds: number,
    signal: AbortSignal | undefined,
    work: Promise<T>,
    cpuSeconds?: number,
  ): Promise<T> {
    const abort = (): void => this.stop(new Error("The grading process was interrupted."));
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    const clock = new Countdown(seconds * 1000, () =>
      this.stop(new CapExceeded("time", `took more than ${seconds} s`)),
    );
    this.clock = clock;
    clock.start();
    const cpuLimit = cpuSeconds && this.cpuSeconds() + cpuSeconds;
    const watchdog = setInterval(async () => {
      if (cpuLimit && this.cpuSeconds() > cpuLimit) {
        this.stop(new CapExceeded("time", `computed for more than ${cpuSeconds} s`));
      }
      // Node's own heap limit covers neither array buffers nor the sum over threads.
      if ((await this.residentMegabytes()) <= this.megabytes) return;
      this.stop(new CapExceeded("memory", `used more than ${this.megabytes} MB`));
    }, 100);
    try {
      return await work;
    } finally {
      signal?.removeEventListener("abort", abort);
      clock.stop();
      clearInterval(watchdog);
    }
  }
}
