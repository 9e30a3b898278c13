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

function tokenOf({ accounts }: OwnSite["demo"]): RequestInit {
  return { headers: { Authorization: `Bearer ${accounts.instructor.token}` } };
}

/** What gives the last assignment a trial of everybody's work and a whole regrade. A kept site may have them already. */
export async function workToStart({ url, demo }: OwnSite, { assignmentIds }: SeededCourse): Promise<Visit[]> {
  const where = { assignmentId: assignmentIds.at(-1)! };
  const post = (name: string, path: string, body: object, mustHold: string): Visit => ({
    name,
    url: `${url}/api/v1/assignments/${where.assignmentId}${path}`,
    init: { ...tokenOf(demo), method: "POST", body: JSON.stringify(body) },
    mustHold,
  });
  const trial = post("Starting a trial", "/suite/trial?page=1", { revision: 0, students: true }, "Student 0001");
  const regrade = post("Starting a regrade", "/regrades", {}, "submissions");
  const [trials, regrades] = [await database().trial.count({ where }), await database().regrade.count({ where })];
  return [...(trials === 0 ? [trial] : []), ...(regrades === 0 ? [regrade] : [])];
}

/** For a course whose work has been started. */
export async function visitsTo(site: OwnSite, course: SeededCourse): Promise<Visit[]> {
  const { url, demo } = site;
  const { id: userId, email } = course.firstStudent;
  const assignmentId = course.assignmentIds.at(-1)!;
  const [inCourse, inAssignment] = [`/courses/${course.courseId}`, `/assignments/${assignmentId}`];

  // A seeded student has no password, and borrows the demo student's.
  const { passwordHash } = await database().user.findUniqueOrThrow({ where: { email: demo.accounts.student.email } });
  await database().user.update({ where: { id: userId }, data: { passwordHash } });
  const student = { headers: { Cookie: await signIn(url, { ...demo.accounts.student, email }) } };
  const staff = { headers: { Cookie: await signIn(url, demo.accounts.instructor) } };
  const token = tokenOf(demo);

  const submission = await database().submission.findFirstOrThrow({ where: { assignmentId, userId } });
  const regrade = await database().regrade.findFirstOrThrow({ where: { assignmentId } });
  const report = await fetch(`${url}/api/v1${inAssignment}/report`, token);
  const { tests } = (await report.json()) as { tests: { name: string }[] };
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
    visit("A whole regrade", `${inAssignment}/regrades/${regrade.id}`, "Scores, by submission"),
    visit("Tests, with a trial", `${inAssignment}/suite`, "Solutions by test"),
    visit("Statement", `${inAssignment}/content`, "Statement"),
    visit("Deadlines", `${inAssignment}/deadlines`, "Extensions"),
    visit("Audit log", `${inCourse}/audit`, "regrade.start"),
    visit("Administration, courses", "/admin", "A small course"),
    visit("Administration, accounts", `/admin/accounts?${new URLSearchParams({ q: email })}`, email),
  ];
}
