// Runs what docker-compose.yml describes as processes on loopback, from the files that the Dockerfile puts in the image.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { vi } from "vitest";
import { parse } from "yaml";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { afterFile, scratchFolder } from "./scratch.ts";

export interface ComposeService {
  command: string[];
  environment: Record<string, string>;
  build?: string;
  healthcheck?: { test: string[] };
  depends_on?: Record<string, { condition: string }>;
  deploy?: { replicas: string };
  [other: string]: unknown;
}

const read = (name: string) => readFileSync(join(packageRoot, name), "utf8");

export const dockerfile = read("Dockerfile");

export function makeSecrets(folder: string): Record<string, string> {
  execFileSync("sh", [join(packageRoot, "scripts/make-secrets.sh")], { cwd: folder, stdio: "pipe" });
  const lines = readFileSync(join(folder, ".env"), "utf8").trim().split("\n");
  return Object.fromEntries(lines.map((line) => line.split("=")));
}

/** Knows `${NAME:-default}` and `${NAME:?message}`, innermost first. */
function interpolate(text: string, variables: Record<string, string>): string {
  const next = text.replace(/\$\{(\w+):([-?])([^${}]*)\}/, (_, name: string, operator: string, rest: string) => {
    if (!variables[name] && operator === "?") throw new Error(`${name} is missing: ${rest}`);
    return variables[name] || rest;
  });
  return next === text ? text : interpolate(next, variables);
}

export function readServices(variables: Record<string, string>): Record<string, ComposeService> {
  const { services } = parse(read("docker-compose.yml"), { merge: true });
  return JSON.parse(JSON.stringify(services), (_, value) =>
    typeof value === "string" ? interpolate(value, variables) : value,
  );
}

/** Follows the last stage's `COPY` lines. The two large folders are linked. */
export function layOutImage(): string {
  const folder = scratchFolder();
  for (const [, line] of dockerfile.matchAll(/^COPY --from=build (.*)$/gm)) {
    const sources = line.split(" ");
    const target = sources.pop()!;
    for (const source of sources) {
      const from = source.replace("/app", packageRoot);
      const to = join(folder, target, target.endsWith("/") ? basename(source) : "");
      if (["node_modules", ".next"].includes(target)) symlinkSync(from, to);
      else cpSync(from, to, { recursive: true });
    }
  }
  mkdirSync(join(folder, "path"));
  symlinkSync(join(folder, "bin/interleave.js"), join(folder, "path/interleave"));
  return folder;
}

export type Container = ReturnType<typeof container>;

/** `ports` maps each port in the file to one on loopback. Nothing else of the service is changed but host names. */
export function container(image: string, service: ComposeService, ports: Record<string, number | string>) {
  const onLoopback = (text: string) =>
    text
      .replace(/^0\.0\.0\.0$|(?<=@)(postgres|redis)(?=:)/, LOOPBACK)
      .replace(/(?<=^|[: ])\d{4}(?=$|[/ ])/g, (port) => String(ports[port] ?? port));
  const env = {
    ...Object.fromEntries(Object.entries(service.environment).map(([name, value]) => [name, onLoopback(value)])),
    PATH: [join(image, "path"), dirname(process.execPath), process.env.PATH].join(":"),
    NODE_ENV: "production" as const,
  };

  function exec(command: string[]) {
    const [program, ...args] = command.map(onLoopback);
    const child = spawn(program, args, { cwd: image, env });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
    const ended = once(child, "close").then(([status]) => status as number | null);
    const stop = () => (child.kill("SIGTERM"), ended);
    afterFile(stop);
    return { ended, stop, output: () => output, isOver: () => child.exitCode !== null };
  }

  function checkHealth() {
    const [form, ...command] = service.healthcheck!.test;
    return exec(form === "CMD" ? command : ["sh", "-c", ...command]).ended;
  }

  /** Resolves when a dependent service would start: once it is healthy, or for one without a check, has ended. */
  async function up(...moreArguments: string[]) {
    const entrypoint: string[] = service.build ? JSON.parse(/^ENTRYPOINT (.*)$/m.exec(dockerfile)![1]) : [];
    const main = exec([...entrypoint, ...service.command, ...moreArguments]);
    if (service.healthcheck) {
      // Each check starts a process, so the first waits for a sign of life.
      const isUp = async () => main.isOver() || (/ready/i.test(main.output()) && (await checkHealth()) === 0);
      await vi.waitUntil(isUp, { timeout: 120_000, interval: 100 });
    }
    if ((main.isOver() || !service.healthcheck) && (await main.ended) !== 0) throw new Error(main.output());
    return main;
  }

  return { env: env as Record<string, string>, exec, checkHealth, up };
}
