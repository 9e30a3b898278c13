import { identifierKey, IDENTIFIERS } from "../courses/identifiers.ts";
import type { Member } from "../courses/members.ts";
import type { Plan, Student, Update } from "./plan-import.ts";

/** Takes out of a plan each student id or login that it would give to a second member, and says so. */
export function withholdTaken(plan: Plan, members: Member[]): void {
  const moving = new Set([...plan.changed, ...plan.dropped].map(({ id }) => id));
  const staying = members.filter(({ id, dropped }) => !dropped && !moving.has(id));
  const claimants = [...plan.added, ...plan.restored.map(({ after }) => after)];
  for (const [field, label] of IDENTIFIERS) {
    const keeps = ({ before, after }: Update): boolean => before[field] === after[field];
    const keepers = [...staying, ...plan.changed.filter(keeps).map(({ after }) => after)];
    const holders = new Map(keepers.map((holder) => [identifierKey(holder[field]), holder.email]));
    const changing = plan.changed.filter((update) => !keeps(update));
    const withheld = new Set<Student>();
    for (const student of [...changing.map(({ after }) => after), ...claimants]) {
      const key = identifierKey(student[field]);
      if (!key) continue;
      if (!holders.has(key)) {
        holders.set(key, student.email);
        continue;
      }
      const message = `${student.email} is not given the ${label} ${student[field]}, as ${holders.get(key)} has it.`;
      plan.problems.push({ row: null, message });
      student[field] = null;
      withheld.add(student);
    }
    // Their own stays, unless the file has given it to someone else.
    for (const { before, after } of changing.filter(({ after }) => withheld.has(after))) {
      if (!holders.has(identifierKey(before[field]))) after[field] = before[field];
    }
  }
  const changed = plan.changed.filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  plan.unchanged += plan.changed.length - changed.length;
  plan.changed = changed;
}
