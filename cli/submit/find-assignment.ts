import { UsageError } from "../../grader/formats.ts";
import type { OpenAssignment } from "../../server/pages/open-assignment.ts";
import { printable } from "../terminal/text.ts";
import { Refused, type Site } from "./site.ts";

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

interface Listing {
  courses: { title: string; assignments: { id: string; name: string }[] }[];
}

/** `wanted` is an id, or a short name in one of the caller's courses. */
export async function findAssignment(site: Site, wanted: string | undefined): Promise<OpenAssignment> {
  const id = wanted !== undefined && ID.test(wanted) ? wanted : await findId(site, wanted);
  try {
    return await readAssignment(site, id);
  } catch (error) {
    if (!(error instanceof Refused && error.status === 404)) throw error;
    throw new UsageError(
      `${site.origin} has no such assignment in the courses of this token's account. Copy the command from the assignment's page.`,
    );
  }
}

export function readAssignment(site: Site, id: string): Promise<OpenAssignment> {
  return site.ask(`/assignments/${id}?page=1`);
}

async function findId(site: Site, name: string | undefined): Promise<string> {
  const { courses } = await site.ask<Listing>("/courses");
  const all = courses.flatMap(({ title, assignments }) => assignments.map((each) => ({ ...each, course: title })));
  const found = all.filter((each) => each.name.toLowerCase() === name?.toLowerCase());
  if (found.length === 1) return found[0].id;
  if (found.length > 1) {
    const choices = found.map(({ id, course }) => printable(`  --to ${site.origin}/assignments/${id}  (${course})`));
    throw new UsageError([`Several of your assignments are named ${name}. Choose one:`, ...choices].join("\n"));
  }
  const problem =
    name === undefined ? "Name an assignment with --assignment." : `You have no assignment named "${name}".`;
  const names = printable([...new Set(all.map((each) => each.name))].join(", "));
  throw new UsageError(`${problem} ${names ? `Yours are: ${names}.` : "Your courses have none yet."}`);
}
