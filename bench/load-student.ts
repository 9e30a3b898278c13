// One student's evening: three pages, a submit, and its events up to the result.
import { randomUUID } from "node:crypto";

export interface Timings {
  /** Milliseconds, to the last byte. */
  pages: number[];
  submits: number[];
}

export interface Visit {
  url: string;
  cookie: string;
  assignmentId: string;
  source: string;
}

export interface Graded {
  score: number;
  /** From sending the submission to hearing its result. */
  waitedSeconds: number;
}

export async function visit({ url, cookie, assignmentId, source }: Visit, timings: Timings): Promise<Graded> {
  async function ask(path: string, times: number[], init: RequestInit = {}): Promise<string> {
    const started = performance.now();
    const response = await fetch(url + path, { ...init, headers: { cookie, ...init.headers }, redirect: "error" });
    const text = await response.text();
    times.push(performance.now() - started);
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text.slice(0, 200)}`);
    return text;
  }
  await ask("/", timings.pages);
  await ask(`/assignments/${assignmentId}`, timings.pages);
  const sent = performance.now();
  const { id } = JSON.parse(
    await ask(`/api/v1/assignments/${assignmentId}/submissions`, timings.submits, {
      method: "POST",
      headers: { "X-Interleave-Page": "1", "Idempotency-Key": randomUUID() },
      body: JSON.stringify({ source }),
    }),
  );
  const events = await ask(`/api/v1/submissions/${id}/events`, []);
  const waitedSeconds = (performance.now() - sent) / 1000;
  const result = JSON.parse([...events.matchAll(/^data: (.*)$/gm)].at(-1)![1]);
  if (result.status !== "graded") throw new Error(`A submission ended as ${result.status}.`);
  await ask(`/assignments/${assignmentId}?submission=${id}`, timings.pages);
  return { score: result.score, waitedSeconds };
}
