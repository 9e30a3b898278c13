// The soak's course, and its students' requests.
import { setTimeout as sleep } from "node:timers/promises";
import { loadAssignment, loadExamples, type Prng } from "../grader/formats.ts";
import { issueToken } from "../server/accounts/tokens.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import { database } from "../server/storage/database.ts";
import type { Acknowledged } from "./soak-checks.ts";

const POINTS = 10;
const RETRY_DELAY = 700;
const ANSWER_PATIENCE = 30_000;

export interface SoakRequest extends Omit<Acknowledged, "id"> {
  assignmentId: string;
  token: string;
  key: string;
}

/** Makes a course whose `spin-lock` has one quick test, and returns what its students will send. Half of it is wrong. */
export async function createClass(students: number, submissions: number, random: Prng): Promise<SoakRequest[]> {
  const assignment = loadAssignment("spin-lock");
  const { id: courseId } = await database().course.create({ data: { title: "Soak" } });
  const assignmentId = await addAssignment(database(), courseId, {
    ...assignment,
    suite: {
      ...assignment.suite,
      tests: [
        {
          name: "Exclusion",
          points: POINTS,
          property: "safety",
          threads: 2,
          budget: 2000,
          visibility: "visible",
          requires: [],
        },
      ],
    },
  });
  const people = [];
  for (let index = 0; index < students; index++) {
    const { id } = await database().user.create({
      data: {
        name: `Student ${index}`,
        email: `s${index}@example.edu`,
        enrollments: { create: { courseId, role: "student" } },
      },
    });
    people.push({ userId: id, token: await issueToken(database(), id) });
  }

  const { references, wrong } = loadExamples("spin-lock");
  const right = { score: POINTS * 100, ...references.find(({ file }) => file.endsWith("test-and-set.ts"))! };
  const broken = { score: 0, ...wrong.find(({ file }) => file.endsWith("check-then-set.ts"))! };
  const requests = [];
  for (let serial = 0; serial < submissions; serial++) {
    const { source, score } = random.below(2) === 0 ? right : broken;
    const own = { key: `soak-${serial}`, source: `${source}\nconst SERIAL = ${serial};\n`, score };
    requests.push({ ...people[random.below(students)], assignmentId, ...own });
  }
  return requests;
}

/** Sends the request until it gets a 202, as the API's manual tells a client to. `note` hears of every answer. */
export async function sendUntilTaken(
  url: string,
  { assignmentId, token, key, source }: SoakRequest,
  note: (answer: string) => void,
  signal: AbortSignal,
): Promise<string> {
  for (;;) {
    let answer: string;
    try {
      const response = await fetch(`${url}/api/v1/assignments/${assignmentId}/submissions`, {
        method: "POST",
        headers: { Authorization: `Bearer ${token}`, "Idempotency-Key": key },
        body: JSON.stringify({ source }),
        signal: AbortSignal.timeout(ANSWER_PATIENCE),
      });
      const { id } = (await response.json()) as { id: string };
      answer = String(response.status);
      if (response.status === 202) return (note(answer), id);
    } catch (error) {
      answer = (error as { cause?: { code?: string } }).cause?.code === "ECONNREFUSED" ? "refused" : "cut off";
    }
    note(answer);
    await sleep(RETRY_DELAY);
    signal.throwIfAborted();
  }
}
