import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { spinLockWithHiddenTest } from "./assignments.ts";
import { enrol } from "./database.ts";
import { reportOf, storeWork } from "./graded-work.ts";

/**
 * A course with one grace day, and two assignments of 100 points that lose 10% a day. Ada handed in the first two days
 * late, where her grace day cannot help, as that is after it closed; and the second one day late, where she spends it.
 * Ben was on time with the first.
 */
export async function createLateCourse() {
  const { id: courseId } = await database().course.create({ data: { title: "Late course", graceDays: 1 } });
  const template = spinLockWithHiddenTest();
  const suite = { ...template.suite, tests: [{ ...template.suite.tests[0], points: 100 }] };
  async function add(title: string, month: string) {
    const id = await addAssignment(database(), courseId, { ...template, suite, name: title.toLowerCase(), title });
    const times = { dueAt: `2020-${month}-01T12:00:00Z`, lateUntil: `2020-${month}-02T12:00:00Z` };
    await database().assignment.update({ where: { id }, data: { ...times, latePenalty: 1000 } });
    return id;
  }
  const [first, second] = [await add("Locks", "03"), await add("Queues", "04")];
  const [ada, ben] = [await enrol(courseId, "student", "Ada"), await enrol(courseId, "student", "Ben")];
  await storeWork(ada, first, reportOf(50), "2020-03-03T11:00:00Z");
  await storeWork(ada, second, reportOf(100), "2020-04-02T11:00:00Z");
  await storeWork(ben, first, reportOf(80), "2020-03-01T11:00:00Z");
  return { courseId, first, second, ada, ben, add };
}
