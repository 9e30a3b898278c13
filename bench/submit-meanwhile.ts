import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { request, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { loadAssignment } from "../grader/formats.ts";
import { issueToken } from "../server/accounts/tokens.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import { database } from "../server/storage/database.ts";

/** Milliseconds from sending a submission. */
export interface Delay {
  stamped: number;
  answered: number;
}

/** Submits until `work` has ended. */
export type SubmitMeanwhile = (work: Promise<unknown>) => Promise<Delay[]>;

const INTERVAL = 100;
/** Enough to keep each under the rate for submissions. */
const STUDENTS = 20;

/** Makes a course whose students take turns to submit. The site must share this machine's clock. */
export async function enrolSubmitters(url: string): Promise<SubmitMeanwhile> {
  const assignment = loadAssignment("spin-lock");
  const { id: courseId } = await database().course.create({ data: { title: "A course at its deadline" } });
  const assignmentId = await addAssignment(database(), courseId, assignment);
  const tokens: string[] = [];
  while (tokens.length < STUDENTS) {
    const enrollments = { create: { courseId, role: "student" as const } };
    const data = { name: "Submitter", email: `${randomUUID()}@example.edu`, enrollments };
    tokens.push(await issueToken(database(), (await database().user.create({ data })).id));
  }

  async function submit(token: string): Promise<{ id: string; sent: number; answered: number }> {
    const sending = request(`${url}/api/v1/assignments/${assignmentId}/submissions`, {
      method: "POST",
      headers: { Authorization: `Bearer ${token}`, "Idempotency-Key": randomUUID() },
      agent: false,
    });
    // The clock starts as the bytes are written, so that this process's own delays do not count.
    await once((await once(sending, "socket"))[0], "connect");
    const sent = Date.now();
    sending.end(JSON.stringify({ source: assignment.starter }));
    const [response] = (await once(sending, "response")) as [IncomingMessage];
    const answer = await text(response);
    if (response.statusCode !== 202) throw new Error(`A submit was answered with ${response.statusCode}: ${answer}`);
    const { id } = JSON.parse(answer) as { id: string };
    return { id, sent, answered: Date.now() - sent };
  }

  return async (work) => {
    let isOver = false;
    void Promise.allSettled([work]).then(() => (isOver = true));
    // On the clock, and not after each answer, so that a stall meets as many submits as it would in life.
    const submits = [];
    do {
      const pending = submit(tokens[submits.length % STUDENTS]);
      pending.catch(() => undefined);
      submits.push(pending);
      await sleep(INTERVAL);
    } while (!isOver);
    await work;
    const delays: Delay[] = [];
    for (const { id, sent, answered } of await Promise.all(submits)) {
      const { receivedAt } = await database().submission.findUniqueOrThrow({ where: { id } });
      delays.push({ stamped: receivedAt.getTime() - sent, answered });
    }
    return delays;
  };
}
