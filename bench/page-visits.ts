// The pages of a seeded course, and who opens them.
import { database } from "../server/storage/database.ts";
import type { SeededCourse } from "./large-course.ts";
import { signIn, type OwnSite } from "./own-site.ts";

export interface Visit {
  name: string;
  url: string;
  init: RequestInit;
  /** Shows that the answer is the real one, and not an error page. */
  mustHold: string;
  /** A route that answers with a whole list, and so has no bound on its size. */
  isWhole?: boolean;
  /** In a large course it has a benchmark of its own. */
  isGradebook?: boolean;
}

async function callAsInstructor<Answer>({ url, demo }: OwnSite, path: string, body?: object): Promise<Answer> {
  const response = await fetch(`${url}/api/v1${path}`, {
    headers: { Authorization: `Bearer ${demo.accounts.instructor.token}` },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new Error(`${path}: status ${response.status}, ${await response.text()}`);
  return (await response.json()) as Answer;
}

/** Gives the last assignment a trial of everybody's work and a whole regrade, unless it has them. Returns the regrade's id. */
export async function setWorkGoing(site: OwnSite, { assignmentIds }: SeededCourse): Promise<string> {
  const assignmentId = assignmentIds.at(-1)!;
  const path = `/assignments/${assignmentId}`;
  if (!(await database().trial.findUnique({ where: { assignmentId } }))) {
    await callAsInstructor(site, `${path}/suite/trial`, { revision: 0, students: true });
  }
  const regrade = await database().regrade.findFirst({ where: { assignmentId } });
  return (regrade ?? (await callAsInstructor<{ id: string }>(site, `${path}/regrades`, {}))).id;
}

export async function visitsTo(site: OwnSite, course: SeededCourse, regradeId: string): Promise<Visit[]> {
  const { url, demo } = site;
  const { id: userId, email } = course.firstStudent;
  const assignmentId = course.assignmentIds.at(-1)!;
  const [inCourse, inAssignment] = [`/courses/${course.courseId}`, `/assignments/${assignmentId}`];

  // A seeded student has no password, and borrows the demo student's.
  const { passwordHash } = await database().user.findUniqueOrThrow({ where: { email: demo.accounts.student.email } });
  await database().user.update({ where: { id: userId }, data: { passwordHash } });
  const student = { headers: { Cookie: await signIn(url, { ...demo.accounts.student, email }) } };
  const staff = { headers: { Cookie: await signIn(url, demo.accounts.instructor) } };
  const token = { headers: { Authorization: `Bearer ${demo.accounts.instructor.token}` } };

  const submission = await database().submission.findFirstOrThrow({ where: { assignmentId, userId } });
  const { tests } = await callAsInstructor<{ tests: { name: string }[] }>(site, `${inAssignment}/report`);
  const failing = new URLSearchParams({ test: tests[0].name });

  const visit = (name: string, path: string, mustHold: string, init: RequestInit = staff): Visit => ({
    name,
    url: url + path,
    init,
    mustHold,
  });
  return [
    visit("A student's home", "/", "Week 1", student),
    visit("Workspace", inAssignment, "History (", student),
    visit("Course", inCourse, "Week 1"),
    visit("People", `${inCourse}/people`, email),
    visit("People, a search", `/api/v1${inCourse}/members?page=1&q=student+0002`, "Student 0002", token),
    { ...visit("Gradebook", `${inCourse}/grades`, "Student 0001"), isGradebook: true },
    { ...visit("Export's page", `${inCourse}/grades/export`, "Week 1"), isGradebook: true },
    visit("A student's grades", `${inCourse}/grades/${userId}`, "Submissions to Week"),
    visit("A student's history", `${inAssignment}/history/${userId}`, "Submissions by"),
    visit("Submission", `/submissions/${submission.id}`, "Tests version"),
    visit("Report", `${inAssignment}/report`, "Most common violations"),
    { ...visit("Report, by the API", `/api/v1${inAssignment}/report`, email, token), isWhole: true },
    visit("Failing students", `${inAssignment}/report?${failing}`, "Whole submission"),
    visit("Regrades", `${inAssignment}/regrades`, "Regrades so far"),
    {
      ...visit("Forecast of a regrade", `/api/v1${inAssignment}/regrades/forecast`, email),
      init: { ...token, method: "POST", body: JSON.stringify({ afresh: true }) },
      isWhole: true,
    },
    visit("A whole regrade", `${inAssignment}/regrades/${regradeId}`, "Scores, by submission"),
    visit("Tests, with a trial", `${inAssignment}/suite`, "Solutions by test"),
    visit("Statement", `${inAssignment}/content`, "Statement"),
    visit("Deadlines", `${inAssignment}/deadlines`, "Extensions"),
    visit("Audit log", `${inCourse}/audit`, "regrade.start"),
    visit("Administration, courses", "/admin", "A small course"),
    visit("Administration, accounts", `/admin/accounts?${new URLSearchParams({ q: email })}`, email),
  ];
}
