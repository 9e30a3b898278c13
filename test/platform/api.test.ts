import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { MAX_SOURCE_LENGTH } from "../../grader/program/limits.ts";
import { listAssignments } from "../../grader/suite/catalog.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import type { Demo } from "../../server/demo/demo-course.ts";
import { database } from "../../server/storage/database.ts";
import { HIDDEN_NAME, spinLockWithHiddenTest } from "../support/assignments.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { query, useDatabase } from "../support/database.ts";
import { startSite, type Site } from "../support/site.ts";

let site: Site;
let demo: Demo;
let submissionsPath: string;

beforeAll(async () => {
  site = await startSite();
  demo = site.demo();
  submissionsPath = `/api/v1/assignments/${demo.assignments["spin-lock"]}/submissions`;
  useDatabase(site.databaseUrl());
});

test("the demo has every catalog assignment, and its secrets are private and stored hashed", async () => {
  expect(Object.keys(demo.assignments).sort()).toEqual(listAssignments());
  expect(Object.keys(demo.accounts)).toEqual(["instructor", "ta", "student"]);
  expect(statSync(join(site.dataFolder, "demo.json")).mode & 0o777).toBe(0o600);
  const rows = JSON.stringify(
    await query(site.databaseUrl(), `SELECT * FROM "User" u JOIN "ApiToken" t ON t."userId" = u.id`),
  );
  for (const { email, password, token } of Object.values(demo.accounts)) {
    expect(site.output()).toMatch(new RegExp(`${email} +${password}`));
    expect(rows).toContain(email);
    expect(rows).not.toContain(password);
    expect(rows).not.toContain(token);
  }
});

test("health needs no token", async () => {
  const response = await site.request("/api/health");
  expect([response.status, await response.json()]).toEqual([
    200,
    { database: true, queue: true, disk: expect.stringMatching(/^(ok|low)$/) },
  ]);
});

test("students get the visible tests' score, and staff and the CSV get the total", async () => {
  const assignmentId = await addAssignment(database(), demo.courseId, spinLockWithHiddenTest());
  const id = await site.submit(CORRECT_LOCK, assignmentId);

  const forStudent = await site.graded(id);
  expect(forStudent).toMatchObject({ score: 100, maxScore: 100, hasHiddenTests: true });
  expect(Object.keys(forStudent.tests[0])).toEqual(["name", "verdict", "score", "maxScore", "message", "trace"]);
  expect(JSON.stringify(forStudent.tests)).not.toContain(HIDDEN_NAME);

  const forStaff = await site.submission(id, demo.accounts.ta.token);
  expect(forStaff).toMatchObject({ score: 137.25, maxScore: 137.25 });
  expect(forStaff.tests.at(-1)).toMatchObject({ name: HIDDEN_NAME, visibility: "hidden", score: 37.25 });

  const csv = await site.request(`/api/v1/courses/${demo.courseId}/grades?format=csv`, demo.accounts.instructor.token);
  expect(csv.headers.get("Content-Type")).toBe("text/csv; charset=utf-8");
  expect(await csv.text()).toContain(",137.25,137.25,,\r\n");
});

test.for([
  ["text that is not JSON", "class Lock {}", 400, /must be JSON/],
  ["no body", undefined, 400, /"source".*expected string/],
  ["bytes that are not UTF-8", Buffer.from('{"source":"\xe9"}', "latin1"), 400, /UTF-8/],
  ["a source that is no string", '{"source":7}', 400, /"source".*expected string/],
  ["an empty source", '{"source":" \\n"}', 400, /empty/],
  ["a NUL", '{"source":"a\\r\\nbc\\u0000"}', 400, /Line 2, column 3 holds a NUL/],
  ["a lone surrogate", '{"source":"a\\ud83d"}', 400, /Line 1, column 2 holds half of a surrogate pair/],
  ["a source past the limit", JSON.stringify({ source: "x".repeat(MAX_SOURCE_LENGTH + 1) }), 413, /limit is 100,000/],
  ["a huge body", JSON.stringify({ source: "x".repeat(1_100_000) }), 413, /1 MB/],
] as const)("submitting %s is refused with the cause", async ([, body, status, message]) => {
  const response = await site.request(submissionsPath, demo.accounts.student.token, { method: "POST", body });
  expect(response.status).toBe(status);
  expect((await response.json()).message).toMatch(message);
});

test("a source is stored as it was sent", async () => {
  const source = "\uFEFF// naïve 🔒\r\nexport default";
  expect(await site.submission(await site.submit(source))).toMatchObject({ source });
});

test.for(["1", "%00", randomUUID()])("an id that names nothing is not found (%#)", async (id) => {
  const { token } = demo.accounts.instructor;
  expect((await site.request(`/api/v1/submissions/${id}`, token)).status).toBe(404);
  expect((await site.request(`/api/v1/courses/${id}/grades`, token)).status).toBe(404);
  const post = { method: "POST", body: '{"source":"x"}' };
  expect((await site.request(`/api/v1/assignments/${id}/submissions`, token, post)).status).toBe(404);
});

test("an unknown export format is named", async () => {
  const response = await site.request(`/api/v1/courses/${demo.courseId}/grades?format=pdf`, demo.accounts.ta.token);
  expect(await response.json()).toEqual({
    error: "invalid",
    message: 'There is no format "pdf". Use csv, xlsx, json, canvas, moodle, blackboard, brightspace.',
  });
});
