// Postgres on a small disk of the test's own, which is really filled.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test, vi } from "vitest";
import { errorResponse } from "../../app/_lib/api-route.ts";
import { runOwnDatabase } from "../../cli/serve/own-database.ts";
import type { Actor } from "../../server/access/actor.ts";
import { writeBackup } from "../../server/backup/write-backup.ts";
import { answerHealthCheck, readDiskNews } from "../../server/health.ts";
import { database } from "../../server/storage/database.ts";
import { stateOf } from "../../server/storage/disk-space.ts";
import { submit } from "../../server/submissions/submit.ts";
import { enrol, query, useDatabase } from "../support/database.ts";
import { afterFile } from "../support/scratch.ts";
import { canMakeSmallDisk, smallDisk } from "../support/small-disk.ts";

// Only Next can load next-auth.
vi.mock("../../app/_lib/session.ts", () => ({}));

test.for([
  [19, 100_000, "full"],
  [20, 100_000, "low"],
  [5119, 100_000, "low"],
  [5120, 100_000, "ok"],
  [999, 10_000, "low"],
  [1000, 10_000, "ok"],
  [255, 1000, "low"],
] as const)("%i MB free of %i is %s", ([free, size, state]) => {
  expect(stateOf(free * 2 ** 20, size * 2 ** 20)).toBe(state);
});

describe.skipIf(!canMakeSmallDisk)("on a small disk", () => {
  const stopping = new AbortController();
  const fail = vi.fn();
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const trySubmitting = () => submit(student, assignmentId, `// ${randomBytes(30_000).toString("hex")}`);
  let disk: Awaited<ReturnType<typeof smallDisk>>;
  let [student, administrator] = [] as Actor[];
  let assignmentId: string;

  beforeAll(async () => {
    disk = await smallDisk(150);
    execFileSync("cp", ["-Rp", `${inject("dataFolders").demo}/.`, disk.folder]);
    disk.fill();
    const started = runOwnDatabase({ stopping: stopping.signal, onStop: afterFile, fail, finish: fail }, disk.folder);
    await vi.waitUntil(() => printed.mock.calls.length > 0, 60_000);
    disk.makeRoom();
    await started;
    afterFile(() => stopping.abort());
    useDatabase(process.env.DATABASE_URL!);
    const assignment = await database().assignment.findFirstOrThrow();
    assignmentId = assignment.id;
    student = await enrol(assignment.courseId, "student");
    administrator = await database().user.create({ data: { name: "A", email: "a@example.edu", isAdmin: true } });
  });

  test("a start names the disk, and waits for room", () => {
    expect(printed.mock.calls.flat()).toEqual([
      expect.stringContaining(`The disk that holds ${disk.folder} is full (0 MB free of 150 MB).`),
      "There is room again.",
    ]);
  });

  test("a disk that is filling passes the health check, and only administrators are told", async () => {
    expect(await answerHealthCheck()).toMatchObject({ status: 200, body: { disk: "low" } });
    expect(await readDiskNews(administrator)).toEqual({ state: "low", room: expect.stringContaining("of 150 MB") });
    expect(await readDiskNews(student)).toEqual({ state: "ok" });
  });

  test("a backup stops before it fills the database's disk, and leaves nothing", async () => {
    disk.fill(30);
    await expect(writeBackup(join(disk.folder, "backup"))).rejects.toThrow("would fill the database's disk");
    expect(readdirSync(disk.folder).filter((name) => name.startsWith("backup"))).toEqual([]);
    disk.makeRoom();
  });

  test("a disk that cannot be seen is known by its errors, until a write is taken again", async () => {
    vi.stubEnv("INTERLEAVE_DATABASE_DISK", "");
    disk.fill();
    const answer = errorResponse(await trySubmitting().catch((error: unknown) => error));
    expect([answer.status, (await answer.json()).message]).toEqual([503, expect.stringContaining("disk is full")]);
    expect(await answerHealthCheck()).toMatchObject({ status: 503, body: { database: true, disk: "full" } });
    expect(await readDiskNews(null)).toEqual({ state: "full" });
    disk.makeRoom();
    const whenTrialIsDue = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 2000);
    expect(await answerHealthCheck()).toMatchObject({ status: 200, body: { disk: "ok" } });
    whenTrialIsDue.mockRestore();
    vi.unstubAllEnvs();
  });

  test("a Postgres that a full disk ends comes back by itself, with what it had taken", async () => {
    const url = process.env.DATABASE_URL!;
    const id = await trySubmitting();
    printed.mockClear();
    disk.fill();
    const needMoreLog = "SELECT pg_switch_wal(), pg_logical_emit_message(true, '', '')";
    await vi.waitUntil(() => query(url, needMoreLog).then(() => false, Boolean), 60_000);
    // Recovery frees a little, on which it might get by.
    await vi.waitUntil(() => (disk.fill(), printed.mock.calls.length > 0), 60_000);
    const answer = errorResponse(await trySubmitting().catch((error: unknown) => error));
    expect((await answer.json()).message).toContain("disk is full");

    disk.makeRoom();
    await expect.poll(() => query(url, `SELECT id FROM "Submission"`)).toEqual([{ id }]);
    await expect.poll(answerHealthCheck).toMatchObject({ status: 200 });
    expect(fail).not.toHaveBeenCalled();
  });
});
