// Kills each part of a running installation while submissions arrive. FAULT_SEEDS=2,3 chooses other orders and moments.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { test, vi } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import { issueToken } from "../../server/accounts/tokens.ts";
import { disconnect } from "../../server/disconnect.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { BROKEN_LOCK, CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, useDatabase } from "../support/database.ts";
import { killablePostgres, killableRedis, webPart, workerPart, type Part } from "../support/fleet.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const SEEDS = (process.env.FAULT_SEEDS ?? "1").split(",");
const SUBMISSIONS = 200;
const STUDENTS = 50;
const PATIENCE = { timeout: 150_000, interval: 10 };

/** Counts, apart from the code under test, how often each result is written as graded. */
const WITNESS = `
  CREATE TABLE gradings (id uuid);
  CREATE FUNCTION witness() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN INSERT INTO gradings VALUES (NEW.id); RETURN NULL; END $$;
  CREATE TRIGGER witness AFTER UPDATE ON "Result" FOR EACH ROW WHEN (NEW.score IS NOT NULL) EXECUTE FUNCTION witness()`;

function seeded(seed: string) {
  let draws = 0;
  return (bound: number) => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE() % bound;
}

let stocking: Promise<unknown> = Promise.resolve();

/** One at a time, because `server/` in this process knows one database. */
function stock(url: string) {
  const stocked = stocking.then(async () => {
    useDatabase(url);
    await migrate();
    await query(url, WITNESS);
    const { courseId, assignmentId } = await createCourse(tinySpinLock());
    const enrolOne = async () => issueToken(database(), (await enrol(courseId, "student")).id);
    const tokens = await Promise.all(Array.from({ length: STUDENTS }, enrolOne));
    await disconnect();
    return { assignmentId, tokens };
  });
  stocking = stocked;
  return stocked;
}

for (const seed of SEEDS) {
  test.concurrent.for(["Postgres", "Redis"])(
    `with the queue on %s, no submission is lost, counted twice or stuck (seed ${seed})`,
    { timeout: 400_000 },
    async (backEnd, { skip, expect, signal, onTestFinished }) => {
      skip(backEnd === "Redis" && !findProgram("redis-server"), "Redis is not installed");
      const random = seeded(`${backEnd} ${seed}`);
      const postgres = await killablePostgres();
      const { assignmentId, tokens } = await stock(postgres.url);
      const redis = backEnd === "Redis" ? await killableRedis() : undefined;
      const env = { DATABASE_URL: postgres.url, REDIS_URL: redis?.url ?? "" };
      const web = await webPart(env);
      const workers = [workerPart(env), workerPart(env)];
      const parts = [web, ...workers, postgres, ...(redis ? [redis] : [])];
      onTestFinished(async () => void (await Promise.all(parts.map((part) => part.kill()))));
      await Promise.all([web, ...workers].map((part) => part.start()));

      const requests = Array.from({ length: SUBMISSIONS }, (_, index) => {
        const isRight = random(2) === 0;
        const source = `${isRight ? CORRECT_LOCK : BROKEN_LOCK}// ${index}\n`;
        return { key: `key-${index}`, token: tokens[index % STUDENTS], source, score: isRight ? 1000 : 0 };
      });
      const accepted = new Map<string, string>();
      const answers = new Set<string>();
      const heldBy = (worker: Part) => /"resultId":"([^"]+)"[^\n]*"msg":"grading"}\n$/.exec(worker.output())?.[1];
      const statusOf = async (id: string) =>
        (await query(postgres.url, `SELECT status FROM "Job" WHERE id = $1`, [id]))[0].status;

      async function send({ key, token, source }: (typeof requests)[number]): Promise<string> {
        const headers = { Authorization: `Bearer ${token}`, "Idempotency-Key": key };
        const request = { method: "POST", headers, body: JSON.stringify({ source }) };
        while (!signal.aborted) {
          try {
            const response = await fetch(`${web.url}/api/v1/assignments/${assignmentId}/submissions`, request);
            const { id } = await response.json();
            answers.add(`${response.status}${response.headers.has("Retry-After") ? " with Retry-After" : ""}`);
            if (response.status === 202) return id;
          } catch (error) {
            answers.add(
              (error as { cause?: { code?: string } }).cause?.code === "ECONNREFUSED" ? "refused" : "cut off",
            );
          }
          await sleep(700);
        }
        throw signal.reason;
      }

      /** Stops a worker in its tracks, at a moment when Postgres has its job as running. */
      function catchInMidJob() {
        return vi.waitUntil(async () => {
          for (const worker of workers.filter((candidate) => !frozen.has(candidate) && heldBy(candidate))) {
            worker.signal("SIGSTOP");
            await sleep(50);
            const id = heldBy(worker);
            if (id && (await statusOf(id)) === "running") return { worker, id };
            worker.signal("SIGCONT");
          }
        }, PATIENCE);
      }

      /** A worker that was in mid-job goes on while `part` is away. */
      async function killUnderWorker(part: Part) {
        const { worker } = await catchInMidJob();
        await part.kill();
        worker.signal("SIGCONT");
      }

      const frozen = new Set<Part>();
      const interrupted: string[] = [];
      const pending: Promise<unknown>[] = [];
      const faults = {
        async web() {
          await web.kill();
          await web.start();
        },
        async worker() {
          const { worker, id } = await catchInMidJob();
          interrupted.push(id);
          await worker.kill();
          await worker.start();
        },
        async freeze() {
          const { worker, id } = await catchInMidJob();
          interrupted.push(id);
          frozen.add(worker);
          const isTakenOver = async () => (await statusOf(id).catch(() => "unknown")) === "done";
          const thaw = () => (worker.signal("SIGCONT"), frozen.delete(worker));
          pending.push(vi.waitUntil(isTakenOver, { ...PATIENCE, interval: 500 }).then(thaw));
        },
        async postgres() {
          await killUnderWorker(postgres);
          // However quick the wave was, a request meets the outage.
          pending.push(send(requests[0]));
          await sleep(500 + random(1500));
          await postgres.start();
        },
        async redis() {
          await killUnderWorker(redis!);
          await sleep(random(1000));
          await redis!.start();
        },
      };

      const kinds: (keyof typeof faults)[] = ["web", "web", "worker", "worker", "freeze", "postgres"];
      kinds.push(redis ? "redis" : "postgres");
      const waveSize = Math.ceil(SUBMISSIONS / kinds.length);
      for (let start = 0; kinds.length > 0; start += waveSize) {
        // Each wave arrives at once, and its fault strikes when some of it has been accepted.
        const [kind] = kinds.splice(random(kinds.length), 1);
        const wave = requests.slice(start, start + waveSize);
        const moment = 1 + random(Math.floor(waveSize / 2));
        await new Promise<void>((strike) => {
          let count = 0;
          for (const request of wave) {
            const sent = send(request).then((id) => accepted.set(request.key, id));
            pending.push(sent.then(() => ++count === moment && strike()));
          }
        });
        await faults[kind]();
      }
      await Promise.all(pending);

      const unfinished = () => query(postgres.url, `SELECT id, status FROM "Job" WHERE "finishedAt" IS NULL`);
      await expect.poll(unfinished, { ...PATIENCE, interval: 300 }).toEqual([]);
      const rows = await query(
        postgres.url,
        `SELECT s.id, s.source, r.id AS "resultId", j.status, r.score, r.counts, j.tries, j.deaths,
           (SELECT count(*)::int FROM gradings g WHERE g.id = r.id) AS gradings
         FROM "Submission" s LEFT JOIN "Result" r ON r."submissionId" = s.id LEFT JOIN "Job" j ON j.id = r.id`,
      );
      expect(rows).toHaveLength(SUBMISSIONS);
      for (const { key, source, score } of requests) {
        const row = rows.find(({ id }) => id === accepted.get(key));
        expect(row, key).toMatchObject({ source, status: "done", score, counts: true, gradings: 1 });
        expect(row.tries, `tries of ${key}`).toBeLessThanOrEqual(1);
      }
      expect(await send(requests[0])).toBe(accepted.get(requests[0].key));
      expect(parts.flatMap((part) => part.unexpectedEnds)).toEqual([]);

      // The faults struck work in flight, and were answered as they should be.
      const orphans = rows.filter(({ deaths }) => deaths > 0).map(({ resultId }) => resultId);
      expect(orphans).toEqual(expect.arrayContaining(interrupted));
      for (const harmless of ["refused", "429 with Retry-After"]) answers.delete(harmless);
      expect([...answers].sort()).toEqual(["202", "503 with Retry-After", "cut off"]);
    },
  );
}
