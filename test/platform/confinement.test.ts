import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { listen, LOOPBACK } from "../../cli/serve/ports.ts";
import type { Confinement } from "../../server/confinement/confined-process.ts";
import { findSandbox, runConfined } from "../../server/confinement/run-confined.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort } from "../support/site.ts";

const bubblewrap = await findSandbox();
const FOR_EVER = "setInterval(() => {}, 1000)";

describe.for([
  ["a plain child process", false],
  ["bubblewrap", true],
] as const)("%s", ([, sandboxed]) => {
  beforeEach(({ skip }) => {
    if (sandboxed && bubblewrap.path === null) skip(bubblewrap.reason);
  });

  function run(script: string, caps: Partial<Confinement> = {}, signal?: AbortSignal) {
    const confinement = { seconds: 60, megabytes: 512, bubblewrap: sandboxed ? bubblewrap.path : null, ...caps };
    return runConfined(["--eval", script], "input 🔒", confinement, signal);
  }

  test("takes input and gives output", async () => {
    expect(await run("process.stdin.pipe(process.stdout)")).toBe("input 🔒");
  });

  test("gets no secrets in its environment", async () => {
    vi.stubEnv("AUTH_SECRET", "not for the grader");
    onTestFinished(() => void vi.unstubAllEnvs());
    const names: string[] = JSON.parse(await run("console.log(JSON.stringify(Object.keys(process.env)))"));
    expect(names.filter((name) => name !== "PWD" && !name.startsWith("__CF"))).toEqual(["NODE_ENV"]);
  });

  test("is stopped at the cap on time", async () => {
    await expect(run(FOR_EVER, { seconds: 1 })).rejects.toThrow("took more than 1 s");
  });

  test("is stopped at the cap on memory, array buffers included", async () => {
    await expect(run(`globalThis.kept = Buffer.alloc(400e6, 1); ${FOR_EVER}`, { megabytes: 200 })).rejects.toThrow(
      "more than 200 MB",
    );
  });

  test("is stopped by its signal", async () => {
    await expect(run(FOR_EVER, {}, AbortSignal.timeout(500))).rejects.toThrow("was interrupted");
  });

  test("reports a crash with its cause", async () => {
    await expect(run("throw new Error('out of ' + 'order')")).rejects.toThrow(/status 1.*out of order/s);
  });

  test(`${sandboxed ? "cannot" : "can"} reach this test's file and server`, async () => {
    const file = join(scratchFolder(), "secret");
    writeFileSync(file, "");
    const port = await freePort();
    const server = createServer((socket) => socket.end());
    await listen(server, LOOPBACK, port);
    onTestFinished(() => void server.close());
    const output = await run(`
      console.log(fs.existsSync(${JSON.stringify(file)}));
      net.connect(${port}, "${LOOPBACK}").on("connect", () => console.log(true)).on("error", () => console.log(false)).resume();`);
    expect(output).toBe(sandboxed ? "false\nfalse\n" : "true\ntrue\n");
  });
});
