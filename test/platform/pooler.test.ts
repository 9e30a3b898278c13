import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { submit } from "../../server/submissions/submit.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { afterFile, scratchFolder } from "../support/scratch.ts";
import { freePort } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const pgbouncer = [findProgram("pgbouncer"), "/usr/sbin/pgbouncer"].find(existsSync);

describe("through PgBouncer", () => {
  let direct: string;
  let port: number;
  const pooled = (mode: string): string => `postgresql://interleave@${LOOPBACK}:${port}/${mode}`;

  beforeEach(({ skip }) => skip(!pgbouncer, "PgBouncer is not installed"));

  beforeAll(async () => {
    if (!pgbouncer) return;
    [direct, port] = await Promise.all([startPostgres(), freePort()]);
    const url = new URL(direct);
    const target = `host=${url.hostname} port=${url.port} dbname=${url.pathname.slice(1)} user=${url.username} password=${url.password}`;
    const folder = scratchFolder();
    const lines = [
      "[databases]",
      ...["session", "transaction"].map((mode) => `${mode} = ${target} pool_mode=${mode}`),
      "[pgbouncer]",
      ...[`listen_addr = ${LOOPBACK}`, `listen_port = ${port}`, "unix_socket_dir =", "auth_type = any"],
      // It refuses to run as root.
      ...(process.getuid!() === 0 ? ["user = nobody"] : []),
    ];
    writeFileSync(join(folder, "pgbouncer.ini"), `${lines.join("\n")}\n`);
    const pooler = spawn(pgbouncer, [join(folder, "pgbouncer.ini")], { stdio: "ignore" });
    const ended = once(pooler, "exit");
    afterFile(() => (pooler.kill("SIGKILL"), ended));
    await vi.waitFor(() => query(pooled("session"), "SELECT 1"), { timeout: 30_000 });
  });

  test("in transaction mode nothing starts, and no lock is left behind", async () => {
    useDatabase(pooled("transaction"));
    await expect(migrate()).rejects.toThrow("pool_mode = session");
    expect(await query(direct, "SELECT FROM pg_locks WHERE locktype = 'advisory'")).toEqual([]);
  });

  test("in session mode a submission is queued and graded", async () => {
    useDatabase(pooled("session"));
    await migrate();
    const { courseId, assignmentId } = await createCourse(tinySpinLock());
    const student = await enrol(courseId, "student");
    const worker = await startWorker();
    afterFile(worker.stop);
    const id = await submit(student, assignmentId, CORRECT_LOCK);
    await expect.poll(async () => (await readSubmission(student, id)).status).toBe("graded");
  });
});
