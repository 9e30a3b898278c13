// The parts of an installation as separate processes, which can be killed and started again at the same address.
import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmbeddedPostgres } from "../cli/serve/embedded-postgres.ts";
import { LOOPBACK, probePort } from "../cli/serve/ports.ts";
import { postgresAccount } from "../cli/serve/postgres-account.ts";
import { postgresPrograms } from "../cli/serve/postgres-programs.ts";
import { retryFor } from "../cli/serve/retry.ts";
import { packageRoot } from "../grader/formats.ts";
import { processTree } from "./process-tree.ts";

export interface Part {
  /** Resolves once it is ready. */
  start(): Promise<void>;
  /** With all its children, and no chance to tidy up. */
  kill(): Promise<void>;
  /** Returns whether it had any. */
  killChildren(): boolean;
  signal(name: NodeJS.Signals): void;
  /** Of its present life. */
  output(): string;
  /** The output of each life that ended without a `kill`. */
  unexpectedEnds: string[];
}

export type Server = Part & { url: string };

interface Life {
  pid: number;
  output: string;
  ended: Promise<unknown>;
  isOver: boolean;
}

const START_PATIENCE = 120_000;

function killAll(pids: number[]): void {
  for (const pid of pids) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // A child may end by itself at any moment.
    }
  }
}

function part(command: string, args: string[], options: SpawnOptions, readyText: string): Part {
  let life: Life | undefined;
  const unexpectedEnds: string[] = [];
  return {
    async start() {
      const child = spawn(command, args, options);
      const current: Life = (life = { pid: child.pid!, output: "", ended: once(child, "exit"), isOver: false });
      for (const stream of [child.stdout!, child.stderr!]) stream.on("data", (text) => (current.output += text));
      child.on("exit", () => (current.isOver = true));
      const deadline = performance.now() + START_PATIENCE;
      while (!current.output.includes(readyText)) {
        if (current.isOver || performance.now() > deadline) {
          throw new Error(`${command} ${args.join(" ")} did not start:\n${current.output}`);
        }
        await sleep(50);
      }
      void current.ended.then(() => life === current && unexpectedEnds.push(current.output));
    },
    async kill() {
      const victim = life;
      life = undefined;
      if (!victim || victim.isOver) return;
      process.kill(victim.pid, "SIGSTOP");
      killAll(processTree(victim.pid));
      await victim.ended;
    },
    killChildren() {
      const children = life && !life.isOver ? processTree(life.pid).slice(1) : [];
      killAll(children);
      return children.length > 0;
    },
    signal: (name) => void process.kill(life!.pid, name),
    output: () => life?.output ?? "",
    unexpectedEnds,
  };
}

export async function postgresPart(dataFolder: string): Promise<Server> {
  const first = await startEmbeddedPostgres(dataFolder);
  await first.stop();
  const cwd = join(dataFolder, "postgres");
  const account = postgresAccount(cwd);
  const settings = [`port=${new URL(first.url).port}`, `listen_addresses=${LOOPBACK}`, "unix_socket_directories="];
  const postgres = part(
    join(postgresPrograms(account), "postgres"),
    ["-D", account ? "/proc/self/cwd" : cwd, ...settings.flatMap((setting) => ["-c", setting])],
    { ...account, cwd, env: { LC_ALL: "C", NODE_ENV: "production" } },
    "ready to accept connections",
  );
  // The processes of a killed server take a moment to let go of its shared memory.
  const start = (): Promise<void> =>
    retryFor(10_000, () => (rmSync(join(cwd, "postmaster.pid"), { force: true }), postgres.start()));
  return { ...postgres, start, url: first.url };
}

/** It keeps nothing on disk. */
export async function redisPart(folder: string): Promise<Server> {
  const port = await probePort(LOOPBACK, 0);
  const args = ["--bind", LOOPBACK, "--port", String(port), "--save", ""];
  return { ...part("redis-server", args, { cwd: folder }, "Ready to accept"), url: `redis://${LOOPBACK}:${port}` };
}

/** It gets none of this process's settings. */
function command(name: string, settings: Record<string, string>, readyText: string): Part {
  const env = { PATH: process.env.PATH, NODE_ENV: "production" as const, ...settings };
  return part(process.execPath, ["bin/interleave.js", name], { cwd: packageRoot, env }, readyText);
}

export function workerPart(settings: Record<string, string>): Part {
  return command("worker", settings, "The worker is ready.");
}

export async function webPart(settings: Record<string, string>): Promise<Server> {
  const port = await probePort(LOOPBACK, 0);
  const own = { PORT: String(port), AUTH_SECRET: crypto.randomUUID().repeat(2) };
  return { ...command("web", { ...settings, ...own }, "The site is ready."), url: `http://${LOOPBACK}:${port}` };
}
