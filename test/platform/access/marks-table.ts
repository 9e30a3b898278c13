import { setDeadlines } from "../../../server/deadlines/deadline-settings.ts";
import { readOwnAnswers } from "../../../server/marks/answers.ts";
import { addComment } from "../../../server/marks/comments.ts";
import { saveRubric } from "../../../server/marks/rubric.ts";
import { submit } from "../../../server/submissions/submit.ts";
import { database } from "../../../server/storage/database.ts";
import type { Caller } from "./cast.ts";
import { createScene, type Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const staff: Caller[] = ["ta", "instructor"];
const members: Caller[] = ["student", "classmate", ...staff];

const RUBRIC = {
  revision: 0,
  criteria: [{ id: "style", title: "Style", points: 5, guidance: "Secret guidance" }],
  questions: [{ id: "why", prompt: "Why?" }],
};

async function mark(scene: Scene): Promise<Request> {
  await database().rubric.deleteMany({ where: { assignmentId: scene.assignmentId } });
  await saveRubric(scene.cast.ta, scene.assignmentId, RUBRIC);
  Object.assign(scene, { criterionId: "style" });
  return { body: { points: 3 } };
}

async function answer(scene: Scene, caller: Caller): Promise<Request> {
  await mark(scene);
  Object.assign(scene, { questionId: "why" });
  const { answers } = await readOwnAnswers(scene.cast[caller as "ta"], scene.assignmentId);
  return { body: { text: "Because.", replaces: answers[0].version } };
}

const note = ({ submissionId }: Scene) => ({ text: "Secret note", isPrivate: true, places: [{ submissionId }] });

const onComment = (body?: (scene: Scene) => Promise<object>) => async (scene: Scene) => ({
  id: (await addComment(scene.cast.ta, scene.assignmentId, note(scene))).id,
  body: await body?.(scene),
});

async function anotherPlace({ cast, assignmentId }: Scene): Promise<object> {
  return { places: [{ submissionId: await submit(cast.ta, assignmentId, "source") }] };
}

/** In a scene of its own, as other rows need grades that are not released. */
async function released({ cast }: Scene): Promise<Request> {
  const { assignmentId, submissionId } = await createScene(cast);
  await setDeadlines(cast.ta, assignmentId, { gradesReleased: true });
  return { id: submissionId, body: { reason: "Please look again." } };
}

async function openRequest({ cast, submissionId }: Scene): Promise<Request> {
  const data = { submissionId, userId: cast.student.id, reason: "Please look again." };
  return { id: (await database().secondLook.create({ data })).id, body: { answer: "It stands." } };
}

// prettier-ignore
export const MARK_ROWS: Record<string, Row> = {
  "PAGE /assignments/:id/rubric": { allowed: staff },
  "GET /api/v1/assignments/:id/rubric": { allowed: staff },
  "PUT /api/v1/assignments/:id/rubric": { allowed: staff, request: { body: RUBRIC } },
  "GET /api/v1/assignments/:id/answers": { allowed: members },
  "PUT /api/v1/assignments/:id/answers/:questionId": { allowed: members, request: answer, unaudited: "It concerns only the caller and their team." },
  "PAGE /assignments/:id/feedback": { allowed: members },
  "GET /api/v1/assignments/:id/feedback": { allowed: members },
  "GET /api/v1/submissions/:id/sheet": { allowed: staff },
  "PUT /api/v1/submissions/:id/marks/:criterionId": { allowed: staff, request: mark },
  "GET /api/v1/assignments/:id/comments": { allowed: staff },
  "POST /api/v1/assignments/:id/comments": { allowed: staff, request: (scene) => ({ body: note(scene) }) },
  "PATCH /api/v1/comments/:id": { allowed: staff, request: onComment(async () => ({ text: "Changed" })) },
  "POST /api/v1/comments/:id/places": { allowed: staff, request: onComment(anotherPlace) },
  "DELETE /api/v1/comments/:id": { allowed: staff, request: onComment() },
  "POST /api/v1/submissions/:id/second-looks": { allowed: ["student"], request: released },
  "GET /api/v1/assignments/:id/second-looks": { allowed: staff },
  "PUT /api/v1/second-looks/:id": { allowed: staff, request: openRequest },
};
