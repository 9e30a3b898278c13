import { catalogTopics, loadAssignment, loadExamples } from "../../grader/formats.ts";
import { addAssignments, addExamples } from "../assignments/add-assignment.ts";
import { originRow } from "../assignments/catalog-origin.ts";
import { database } from "../storage/database.ts";
import { readAuditedAssignment } from "../storage/stored-json.ts";

/**
 * Gives the demo course the catalog's assignments and solutions that it lacks, but none that its staff have removed.
 * Returns its assignments' ids by name.
 */
export function addCatalogToDemo(courseId: string): Promise<Record<string, string>> {
  return database().$transaction(
    async (transaction) => {
      const removals = await transaction.auditEntry.findMany({
        where: { courseId, action: { in: ["assignment.delete", "solution.remove"] } },
      });
      const details = removals.map((entry) => readAuditedAssignment(entry.details));
      const removed = new Set(details.flatMap(({ assignmentId, name }) => [assignmentId, name]));
      const list = { where: { courseId }, orderBy: { position: "asc" }, select: { id: true, name: true } } as const;

      const present = new Set((await transaction.assignment.findMany(list)).map(({ name }) => name));
      const topics = catalogTopics();
      const catalog = [...topics.keys()];
      const lacking = catalog.filter((name) => !present.has(name) && !removed.has(name));
      const added = lacking.map((name) => ({ ...loadAssignment(name), topic: topics.get(name) }));
      const ids = await addAssignments(transaction, courseId, added);
      await transaction.catalogOrigin.createMany({
        data: added.map((original, index) => originRow(ids[index], original, loadExamples(original.name))),
      });
      // An assignment that staff made may have a catalog name too, but its versions have a publisher.
      const bare = { name: { in: catalog }, solutions: { none: {} }, suiteVersions: { some: { publishedById: null } } };
      const unsolved = await transaction.assignment.findMany({ ...list, where: { courseId, ...bare } });
      const examples = unsolved.filter(({ id }) => !removed.has(id)).map(({ id, name }) => [id, loadExamples(name)]);
      await addExamples(transaction, Object.fromEntries(examples));
      return Object.fromEntries((await transaction.assignment.findMany(list)).map(({ name, id }) => [name, id]));
    },
    { timeout: 60_000 },
  );
}
