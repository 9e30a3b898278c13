import { statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { createToken } from "../../server/accounts/tokens.ts";
import type { QueueView } from "../../server/fleet/read-queue.ts";
import { database } from "../../server/storage/database.ts";
import { container, dockerfile, layOutImage, makeSecrets, readServices, type Container } from "../support/compose.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { scratchFolder } from "../support/scratch.ts";
import { freePort } from "../support/site.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const folder = scratchFolder();
const secrets = makeSecrets(folder);
const services = readServices(secrets);

test("no secret has a default, and making them again loses none", () => {
  for (const name of ["POSTGRES_PASSWORD", "REDIS_PASSWORD", "AUTH_SECRET"]) {
    expect(secrets[name]).toMatch(/^[0-9a-f]{64}$/);
    expect(() => readServices({ ...secrets, [name]: "" })).toThrow(`${name} is missing`);
  }
  expect(new Set(Object.values(secrets)).size).toBe(4);
  expect(statSync(join(folder, ".env")).mode & 0o777).toBe(0o600);
  expect(() => makeSecrets(folder)).toThrow("There is a .env already");
});

test("every service is unprivileged, and only the site is published or has its secret", () => {
  expect(dockerfile).toMatch(/^USER 1000:1000$/m);
  for (const [name, service] of Object.entries(services)) {
    expect(service, name).toMatchObject({
      read_only: true,
      cap_drop: ["ALL"],
      security_opt: ["no-new-privileges:true"],
    });
    expect(service.user, name).toBe(service.build ? undefined : name);
    expect(service.ports, name).toEqual(name === "web" ? ["127.0.0.1:3000:3000"] : undefined);
    expect(JSON.stringify(service).includes(secrets.AUTH_SECRET), name).toBe(name === "web");
  }
});

describe.skipIf(!findProgram("redis-server"))("the services, run as processes", () => {
  type Running = Container & Awaited<ReturnType<Container["up"]>>;
  const running: Record<string, Running[]> = {};
  let url: string;
  let adminToken: string;

  const ask = (path: string, token?: string, body?: object) =>
    fetch(url + path, {
      method: body ? "POST" : "GET",
      headers: token ? { Authorization: `Bearer ${token}` } : {},
      body: JSON.stringify(body),
    });
  const readQueue = async (): Promise<QueueView> => (await ask("/api/v1/admin/queue", adminToken)).json();
  const scrape = async () => (await ask("/api/metrics", secrets.INTERLEAVE_METRICS_TOKEN)).text();
  const sum = (metrics: string, series: RegExp) =>
    metrics.split("\n").reduce((total, line) => total + (series.test(line) ? Number(line.split(" ").at(-1)) : 0), 0);

  beforeAll(async () => {
    // The embedded Postgres stands in for the image, whose entry point makes this account and database.
    const cluster = await startPostgres();
    const { POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB } = services.postgres.environment;
    await query(cluster, `CREATE DATABASE ${POSTGRES_DB}`);
    await query(cluster, `ALTER ROLE ${POSTGRES_USER} PASSWORD '${POSTGRES_PASSWORD}'`);
    const ports = { 5432: new URL(cluster).port, 6379: await freePort(), 3000: await freePort() };
    url = `http://${LOOPBACK}:${ports[3000]}`;
    const image = layOutImage();
    if (findProgram("pg_isready")) expect(await container(image, services.postgres, ports).checkHealth()).toBe(0);

    const starts: Record<string, Promise<unknown>> = { postgres: Promise.resolve() };
    async function start(name: string) {
      const { depends_on = {}, deploy } = services[name];
      await Promise.all(Object.keys(depends_on).map((needed) => (starts[needed] ??= start(needed))));
      const replicas = Array.from({ length: Number(deploy?.replicas ?? 1) }, async () => {
        const replica = container(image, services[name], { ...ports, 3001: await freePort() });
        return { ...replica, ...(await replica.up(...(name === "redis" ? ["--bind", LOOPBACK] : []))) };
      });
      running[name] = await Promise.all(replicas);
    }
    await Promise.all([start("web"), start("worker")]);
    useDatabase(running.web[0].env.DATABASE_URL);
  });

  test("make a first administrator, who sees two workers on one machine", async () => {
    expect(running.migrate[0].output()).toContain("_courses_and_submissions");
    const admin = running.web[0].exec(["interleave", "admin", "admin@example.edu", "--name", "Administrator"]);
    expect(await admin.ended).toBe(0);
    const link = new URL(/http\S+/.exec(admin.output())![0]);
    expect(link.origin).toBe(url);
    const redeemed = await ask("/api/v1/links/redeem", undefined, {
      token: link.hash.slice(1),
      password: "a long enough password",
    });
    expect(redeemed.ok).toBe(true);
    const account = await database().user.findUniqueOrThrow({ where: { email: "admin@example.edu" } });
    adminToken = (await createToken(account, { name: "Test" })).token;
    const { workers } = await readQueue();
    expect(workers).toMatchObject([{ alive: true }, { alive: true, machine: workers[0].machine }]);
  });

  test("grade submissions, and count them", async () => {
    const assignment = tinySpinLock();
    assignment.suite.tests.push({ ...EXCLUSION, name: "Real threads", strategy: "threads", budget: 20 });
    const { courseId, assignmentId } = await createCourse(assignment);
    const { token } = await createToken(await enrol(courseId, "student"), { name: "Test" });
    const grade = async (source: string) => {
      const { id } = await (await ask(`/api/v1/assignments/${assignmentId}/submissions`, token, { source })).json();
      await expect
        .poll(() => database().result.count({ where: { submissionId: id, job: { status: "done" } } }))
        .toBe(1);
      expect(await (await ask(`/api/v1/submissions/${id}`, token)).json()).toMatchObject({ score: 20 });
    };
    await Promise.all([grade(CORRECT_LOCK), grade(`${CORRECT_LOCK}\n// Another`)]);

    const graded = /^interleave_jobs_total\{(?=.*kind="submission")(?=.*outcome="graded")/;
    await expect.poll(async () => sum(await scrape(), graded), { interval: 500 }).toBe(2);
    const metrics = await scrape();
    for (const name of ["grading_seconds_count", "waiting_seconds_count", "workers", "dependency_up"]) {
      expect(sum(metrics, new RegExp(`^interleave_${name}\\b`)), name).toBe(2);
    }
    expect(metrics).toContain('interleave_queue_waiting{kind="submission"} 0');
    expect(metrics).toContain('_count{method="POST",route="/api/v1/assignments/[id]/submissions",status="2xx"} 2');
    expect(metrics.match(/^(interleave_worker|process)_resident_memory_bytes\S* \d{8}/gm)).toHaveLength(3);
    expect((await ask("/api/metrics", "0".repeat(64))).status).toBe(401);
    expect((await ask("/api/metrics", token)).status).toBe(403);
  });

  test("log JSON, with nothing that a client made up", async () => {
    await ask("/made-up?made-up");
    await ask("/api/v1/submissions/made-up?key=made-up", "made-up");
    await expect.poll(running.web[0].output).toContain('"route":"/api/v1/submissions/[id]","status":401');
    const output = [...running.migrate, ...running.web, ...running.worker].map((part) => part.output()).join("");
    const lines = output.trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ level: "info", msg: "request", method: "GET", route: "unknown", status: 404 }),
    );
    const told = output + (await scrape());
    for (const secret of ["made-up", adminToken, ...Object.values(secrets)]) expect(told).not.toContain(secret);
  });

  test("stop cleanly, and are unhealthy without Redis", async () => {
    const [first, second] = running.worker;
    expect(await first.stop()).toBe(0);
    await expect.poll(async () => (await readQueue()).workers).toHaveLength(1);
    await running.redis[0].stop();
    const checked = [first, second, running.web[0], running.redis[0]];
    const [view, ...statuses] = await Promise.all([readQueue(), ...checked.map((part) => part.checkHealth())]);
    expect(statuses).toEqual([1, 1, 1, 1]);
    expect(view).toMatchObject({ reachable: false });
    await Promise.all([running.web[0].stop(), running.redis[0].up("--bind", LOOPBACK).then(second.stop)]);
  });
});
