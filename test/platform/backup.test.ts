import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { lockDataFolder } from "../../cli/serve/data-folder.ts";
import { startEmbeddedPostgres } from "../../cli/serve/embedded-postgres.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { issueToken } from "../../server/accounts/tokens.ts";
import { restoreBackup } from "../../server/backup/restore-backup.ts";
import { writeBackup } from "../../server/backup/write-backup.ts";
import { disconnect } from "../../server/disconnect.ts";
import { claimJob } from "../../server/jobs/leases.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { database } from "../../server/storage/database.ts";
import { migrate, readMigrations } from "../../server/storage/migrate.ts";
import { submit } from "../../server/submissions/submit.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { afterFile, scratchFolder } from "../support/scratch.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const dataFolder = scratchFolder();
const backup = join(scratchFolder(), "site.backup");
let source: string;
let original: Awaited<ReturnType<typeof everything>>;

function interleave(folder: string, ...args: string[]) {
  const env = { PATH: process.env.PATH, INTERLEAVE_DATA: folder } as unknown as NodeJS.ProcessEnv;
  return new Promise<{ status: unknown; output: string }>((resolve) =>
    execFile(process.execPath, [join(packageRoot, "bin/interleave.js"), ...args], { env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

/** Every row of every table in the catalog, and every constraint, index and trigger. */
async function everything(url: string) {
  const tables = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  const rows = tables.map(({ tablename }) =>
    tablename === "_prisma_migrations"
      ? "SELECT migration_name || checksum FROM _prisma_migrations"
      : `SELECT '${tablename} ' || t::text FROM "${tablename}" t`,
  );
  const parts = [
    "SELECT indexdef AS line FROM pg_indexes WHERE schemaname = 'public'",
    "SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace",
    `SELECT pg_get_triggerdef(t.oid) || tgenabled::text FROM pg_trigger t JOIN pg_class c ON c.oid = tgrelid
     WHERE NOT tgisinternal AND relnamespace = 'public'::regnamespace`,
    ...rows,
  ];
  return (await query(url, parts.join(" UNION ALL "))).map(({ line }) => line as string).sort();
}

/** Owned by an account that is no superuser, as a hosted database is. */
async function useEmptyDatabase(name: string): Promise<string> {
  await query(source, `CREATE DATABASE ${name} OWNER tenant`);
  const url = Object.assign(new URL(source), { username: "tenant", password: "tenant", pathname: name }).href;
  await disconnect();
  useDatabase(url);
  return url;
}

beforeAll(async () => {
  afterFile(lockDataFolder(dataFolder));
  const postgres = await startEmbeddedPostgres(dataFolder);
  afterFile(postgres.stop);
  useDatabase((source = postgres.url));
  await query(source, "CREATE ROLE tenant LOGIN PASSWORD 'tenant'");
  await migrate();
  const { courseId, assignmentId } = await createCourse(tinySpinLock());
  const student = await enrol(courseId, "student", "Zoë\t\\N\r\n\\.\n\u2028😀");
  await issueToken(database(), student.id);
  await storeWork(student, assignmentId, reportOf(100));
  await startRegrade(await enrol(courseId, "instructor"), assignmentId, {});
  await claimJob((await storeWork(student, assignmentId)).resultId);
  await submit(student, assignmentId, `${CORRECT_LOCK}// ${"long ".repeat(18_000)}`);
  original = await everything(source);
  expect(await interleave(dataFolder, "backup", backup)).toMatchObject({ status: 0 });
});

test("a backup of a running database restores whole, and what was unfinished gets graded", async () => {
  expect(statSync(backup).mode & 0o777).toBe(0o600);
  expect(readdirSync(join(backup, ".."))).toEqual(["site.backup"]);
  const url = await useEmptyDatabase("whole");
  await migrate();
  expect(await restoreBackup(backup)).toEqual([]);
  expect(await everything(url)).toEqual(original);

  const unfinished = () => database().result.count({ where: { score: null } });
  expect(await unfinished()).toBe(3);
  onTestFinished((await startWorker()).stop);
  await expect.poll(unfinished).toBe(0);
});

test("the backup lists every table of the catalog, empty ones too", async () => {
  useDatabase(source);
  const { tables } = await writeBackup(join(scratchFolder(), "again"));
  const all = await query(source, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
  expect([...tables.map(({ name }) => name), "_prisma_migrations"].sort()).toEqual(all.map((row) => row.tablename));
});

test("a process that is killed while it writes a backup leaves no partial file", async () => {
  const folder = scratchFolder();
  const script = `
    const { withPartialFile } = await import("./dist/server/backup/partial-file.js");
    await withPartialFile(process.argv[1], async (partial) => {
      fs.writeFileSync(partial, "half");
      console.log("writing");
      await new Promise((resolve) => setTimeout(resolve, 60_000));
    });`;
  const writer = spawn(process.execPath, ["-e", `(async () => {${script}})()`, join(folder, "b")], {
    cwd: packageRoot,
  });
  await once(writer.stdout, "data");
  expect(readdirSync(folder)).toHaveLength(1);
  writer.kill("SIGKILL");
  await expect.poll(() => readdirSync(folder)).toEqual([]);
});

test("a backup removes abandoned partial files, but none that is in use or another program's", async () => {
  const folder = scratchFolder();
  const id = crypto.randomUUID();
  const abandoned = [`monday.interleave-${id}.partial`, `today.${id}.partial`];
  const [inUse, foreign] = [`today.interleave-${id}.partial`, `video.${id}.partial`];
  for (const name of [...abandoned, inUse, foreign]) writeFileSync(join(folder, name), "");
  for (const name of [...abandoned, foreign]) utimesSync(join(folder, name), 0, 0);
  useDatabase(source);
  await writeBackup(join(folder, "today"));
  expect(readdirSync(folder).sort()).toEqual(["today", inUse, foreign]);
});

test("the commands fill a new data folder, and back it up while it is stopped", async () => {
  const folder = join(scratchFolder(), "data");
  expect(await interleave(folder, "restore", backup)).toMatchObject({ status: 0 });
  const second = join(scratchFolder(), "second");
  expect(await interleave(folder, "backup", second)).toMatchObject({ status: 0 });
  expect(existsSync(join(folder, "postgres/postmaster.pid"))).toBe(false);
  const url = await useEmptyDatabase("twice");
  await restoreBackup(second);
  expect(await everything(url)).toEqual(original);
});

test("a database that holds data is refused", async () => {
  useDatabase(source);
  await expect(restoreBackup(backup)).rejects.toThrow("already holds data");
  expect(await everything(source)).toEqual(original);
});

test("a file that is cut short, damaged or from a newer version changes nothing", async () => {
  const url = await useEmptyDatabase("untouched");
  await migrate();
  const before = await everything(url);
  const whole = readFileSync(backup);
  const plain = gunzipSync(whole).toString("latin1");
  const edited = (from: string, to: string) => gzipSync(Buffer.from(plain.replace(from, to), "latin1"));
  const bad = join(scratchFolder(), "bad");
  const cases: [Buffer, string][] = [
    [Buffer.from("hello"), "not a backup"],
    [edited('"formatVersion":1', '"formatVersion":2'), "newer Interleave"],
    [edited("_live_results", "_from_the_sky"), "newer or different"],
    [gzipSync(Buffer.from(plain.slice(0, -4), "latin1")), "ends too soon"],
    [Buffer.concat([edited("long long", "lung long").subarray(0, -8), whole.subarray(-8)]), "damaged"],
    [whole.subarray(0, -1), "cut short"],
    [whole.subarray(0, whole.length / 2), "cut short"],
  ];
  for (const [bytes, message] of cases) {
    writeFileSync(bad, bytes);
    await expect(restoreBackup(bad)).rejects.toThrow(message);
  }
  expect(await everything(url)).toEqual(before);

  const folder = join(scratchFolder(), "data");
  expect(await interleave(folder, "restore", bad)).toEqual({ status: 2, output: expect.stringContaining("cut short") });
  expect(existsSync(folder)).toBe(false);
});

test("a backup of the first schema is migrated forward", async () => {
  const [first, ...later] = readMigrations().map(({ name }) => name);
  const folder = scratchFolder();
  cpSync(join(packageRoot, "prisma/migrations", first), join(folder, first), { recursive: true });
  const old = await useEmptyDatabase("old");
  await migrate(folder);
  await query(old, `INSERT INTO "Course" (id, title) VALUES (gen_random_uuid(), 'Old course')`);
  const file = join(scratchFolder(), "old");
  await writeBackup(file);
  await migrate();

  const url = await useEmptyDatabase("forward");
  expect(await restoreBackup(file)).toEqual(later);
  expect(await everything(url)).toEqual(await everything(old));
  expect(await database().course.findMany()).toMatchObject([{ title: "Old course", timeZone: "UTC" }]);
});
