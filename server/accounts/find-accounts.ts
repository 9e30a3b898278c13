import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import type { Role } from "../access/roles.ts";
import { containing } from "../storage/containing.ts";
import { database } from "../storage/database.ts";
import { UNUSED } from "./users.ts";

export interface AccountView extends Actor {
  isAdmin: boolean;
  activated: boolean;
  courses: { id: string; title: string; role: Role }[];
}

export interface FoundAccounts {
  /** The first of the matches, administrators first. */
  accounts: AccountView[];
  total: number;
}

const MOST_SHOWN = 50;

export async function findAccounts(actor: Actor, search: string): Promise<FoundAccounts> {
  await requireAdministrator(actor);
  const where = { OR: [{ email: containing(search) }, { name: containing(search) }] };
  const users = await database().user.findMany({
    where,
    orderBy: [{ isAdmin: "desc" }, { email: "asc" }],
    take: MOST_SHOWN,
    include: { enrollments: { where: { droppedAt: null }, orderBy: { courseId: "desc" }, include: { course: true } } },
  });
  const unused = await database().user.findMany({
    where: { id: { in: users.map(({ id }) => id) }, ...UNUSED },
    select: { id: true },
  });
  return {
    accounts: users.map(({ id, email, name, isAdmin, enrollments }) => ({
      id,
      email,
      name,
      isAdmin,
      activated: !unused.some((account) => account.id === id),
      courses: enrollments.map(({ course, role }) => ({ id: course.id, title: course.title, role })),
    })),
    total: await database().user.count({ where }),
  };
}
