import { beforeAll, describe, expect, test } from "vitest";
import { signIn } from "../../../bench/own-site.ts";
import { setDeadlines } from "../../../server/deadlines/deadline-settings.ts";
import { database } from "../../../server/storage/database.ts";
import { finishResult } from "../../../server/submissions/results.ts";
import { submit } from "../../../server/submissions/submit.ts";
import { useDatabase } from "../../support/database.ts";
import { pauseWorker, startSite, type Site } from "../../support/site.ts";
import { createCast, PASSWORD, PEOPLE, type Caller, type Cast } from "./cast.ts";
import { findDoors } from "./doors.ts";
import { knock, pathFor, reads, requestFor } from "./knock.ts";
import { createScene, sceneReport, type Scene } from "./scene.ts";
import { TABLE, type Request } from "./table.ts";

const CALLERS: Caller[] = ["anonymous", ...PEOPLE];
const DOORS = Object.keys(TABLE);

let site: Site;
let cast: Cast;
let shared: Scene;

beforeAll(async () => {
  // The keys of the work to mark are made from it, by the site and by the rows that ask for one.
  process.env.AUTH_SECRET = "a secret that the site and its tests share";
  site = await startSite({ env: { AUTH_SECRET: process.env.AUTH_SECRET } });
  // Nothing then changes in the database but by a request.
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  cast = await createCast(site);
  shared = await createScene(cast);
});

test("the table has every route, page and action", () => {
  expect(DOORS.toSorted()).toEqual(findDoors().sort());
});

describe("a student can get nothing that is hidden", () => {
  const HIDDEN = /Secret|secret\.ts|(?<![\w.-])(1[35])?(37|7)\.25(?![\w-])|(?<![\w.-])(1[35]725|3725)(?![\w-])/;

  /** All that a caller gets from every door that reads, refusals too: HTML, React's payload and JSON. */
  async function crawl(scene: Scene, caller: keyof Cast, more: [string, Request][] = []): Promise<string> {
    const visits = [...DOORS.filter(reads).map((door): [string, Request] => [door, {}]), ...more];
    let seen = "";
    for (const [door, request] of visits) {
      const sent = { ...(await requestFor(door, scene, caller)), ...request };
      const response = await knock(site, door, scene, caller, sent);
      const { allowed, status } = TABLE[door];
      if (Object.keys(request).length === 0 && allowed.includes(caller)) {
        if (status) expect(response.status, door).toBe(status);
        else expect(response.status, door).toBeLessThan(400);
      }
      seen += await response.text();
      if (!door.startsWith("PAGE")) continue;
      const headers = { RSC: "1", cookie: cast[caller].cookie };
      const payload = await site.request(pathFor(door, scene, sent), undefined, { headers });
      expect(payload.headers.get("Content-Type"), door).toBe("text/x-component");
      seen += await payload.text();
    }
    return seen;
  }

  test("though staff get it all from the same requests", async () => {
    const seen = await crawl(shared, "ta");
    for (const secret of [
      "Secret test",
      "Secret driver",
      "Secret program",
      "Secret reference",
      "Secret draft",
      "Secret reason",
      "37.25",
      "157.25",
    ]) {
      expect(seen.includes(secret) && HIDDEN.test(secret), secret).toBe(true);
    }
  });

  test("during a regrade, after it, after the deadline and after release", async () => {
    const scene = await createScene(cast);
    const { assignmentId, unlistedId, regradeId, resultId } = scene;
    const failedId = await submit(cast.student, assignmentId, "source");
    await database().job.updateMany({
      where: { submissionId: failedId },
      data: { status: "error", fault: "Secret" },
    });
    const more = DOORS.filter(reads).flatMap((door): [string, Request][] => {
      if (door.includes("/submissions/:id"))
        return [
          [door, { id: failedId }],
          [door, { query: `result=${resultId}` }],
        ];
      if (door.endsWith("/assignments/:id"))
        return [
          [door, { id: unlistedId }],
          [door, { query: `submission=${scene.submissionId}` }],
        ];
      return [];
    });
    const leakIn = (seen: string) =>
      new RegExp(`.{0,80}(${HIDDEN.source}).{0,80}`).exec(HIDDEN.test(seen) ? seen : "")?.[0];
    async function expectShown(afterDeadline: boolean, afterRelease: boolean) {
      const seen = await crawl(scene, "student", more);
      // Once released, this student's override is shown out of all the points.
      expect(leakIn(afterRelease ? seen.replaceAll("157.25", "") : seen)).toBeUndefined();
      const names = ["Mutual exclusion, two threads", "Shown after the deadline", "Shown after release"];
      expect(seen).toContain("The student");
      expect(names.map((name) => seen.includes(name))).toEqual([true, afterDeadline, afterRelease]);
    }

    const regraded = await database().result.findFirstOrThrow({ where: { regradeId, job: { status: "queued" } } });
    await expectShown(false, false);
    await finishResult(regraded.id, await sceneReport());
    await expectShown(false, false);
    await setDeadlines(cast.ta, assignmentId, { dueAt: "2020-01-01T12:00" });
    await expectShown(true, false);
    await setDeadlines(cast.ta, assignmentId, { gradesReleased: true });
    await expectShown(true, true);
    expect(leakIn(await crawl(scene, "classmate"))).toBeUndefined();
  });
});

test("no malformed address makes the site fail", async () => {
  const failures: string[] = [];
  const headers = { cookie: cast.instructor.cookie };
  for (const [method, pattern] of DOORS.filter((door) => door.includes(":")).map((door) => door.split(" "))) {
    for (const junk of ["%ff", "%", "%00", "%25ff"]) {
      const path = pattern.replace(/:\w+/g, junk);
      const init = { method: method.replace("PAGE", "GET"), headers };
      const response = await site.request(path, cast.instructor.token, init);
      await response.text();
      if (response.status < 400 || response.status >= 500) failures.push(`${method} ${path}: ${response.status}`);
    }
  }
  expect(failures).toEqual([]);
});

/**
 * Changes whenever a row is written, but for the note of a token's last use, the counts of failed passwords, and what the
 * sender of grades writes by itself. A request that writes there also leaves an audit row.
 */
async function fingerprint(): Promise<string> {
  const tables = await database().$queryRaw<{ name: string }[]>`
    SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public' AND tablename ~ '^[A-Z]'
    AND tablename NOT IN ('RateLimit', 'GradeReturn', 'GradeChange', 'LmsColumn', 'LmsGrade')`;
  const sums = tables.map(({ name }) => {
    const sum = name === "ApiToken" ? "0" : "coalesce(sum(xmin::text::bigint), 0)";
    return `(SELECT count(*) || ' ' || ${sum} FROM "${name}")`;
  });
  return String(
    await database()
      .$queryRawUnsafe<[{ all: string }]>(`SELECT concat_ws(' ', ${sums}) AS all`)
      .then(([{ all }]) => all),
  );
}

const setArchived = ({ courseId }: Scene, archived: boolean) =>
  database().course.update({ where: { id: courseId }, data: { archived } });

/** To those outside a course, what is in it does not exist. */
function refusalsFor(door: string, caller: Caller): number[] {
  if (door.startsWith("PAGE")) return caller === "anonymous" ? [307] : [404];
  if (caller === "anonymous") return [401];
  if (TABLE[door].allowed.includes("admin")) return [403];
  return ["outsider", "otherStaff", "admin", "dropped"].includes(caller) ? [404] : [403, 404];
}

test.for(DOORS)("%s", async (door) => {
  const { allowed, status, unaudited, endsSession } = TABLE[door];
  const refused = CALLERS.filter((caller) => !allowed.includes(caller));
  const request = refused.length > 0 ? await requestFor(door, shared, allowed[0]) : {};
  const before = await fingerprint();
  for (const caller of refused) {
    const response = await knock(site, door, shared, caller, request);
    expect(refusalsFor(door, caller), caller).toContain(response.status);
    expect(await response.text(), caller).not.toContain("Secret");
  }
  if (!reads(door) && refused.length > 0) {
    // As another site could make a signed-in browser ask.
    const { cookie } = cast[allowed[0] as keyof Cast];
    expect((await knock(site, door, shared, allowed[0], request, { cookie })).status).toBe(401);
  }
  expect(await fingerprint()).toBe(before);

  for (const caller of allowed) {
    const scene = reads(door) || unaudited ? shared : await createScene(cast);
    const own = await requestFor(door, scene, caller);
    if (caller === "instructor" && !reads(door) && !unaudited) {
      await setArchived(scene, true);
      expect(await (await knock(site, door, scene, caller, own)).text()).toContain("This course is archived");
      await setArchived(scene, false);
    }
    const auditRows = () => database().auditEntry.count({ where: { actor: { name: `The ${caller}` } } });
    const rowsBefore = await auditRows();
    const response = await knock(site, door, scene, caller, own);
    const answer = `${caller}: ${(await response.text()).slice(0, 300)}`;
    const redirected = door === "PAGE /sign-in" && caller !== "anonymous";
    expect(String(response.status), answer).toMatch(new RegExp(String(redirected ? 307 : (status ?? "20[0-4]"))));
    if (!reads(door) && !unaudited) expect(await auditRows(), `audit rows by ${caller}`).toBeGreaterThan(rowsBefore);
    if (endsSession && caller !== "anonymous") {
      expect((await knock(site, "PAGE /account", scene, caller, {})).status, caller).toBe(307);
      cast[caller].cookie = await signIn(site.url, { ...cast[caller], password: PASSWORD });
    }
  }
});
