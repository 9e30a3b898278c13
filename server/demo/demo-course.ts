import { randomBytes } from "node:crypto";
import { catalogTopics, loadAssignment } from "../../grader/formats.ts";
import type { Role } from "../access/roles.ts";
import { hasAdministrator } from "../accounts/administrators.ts";
import { hashPassword } from "../accounts/passwords.ts";
import { issueToken } from "../accounts/tokens.ts";
import { addAssignments } from "../assignments/add-assignment.ts";
import { database, type Transaction } from "../storage/database.ts";

export interface DemoAccount {
  email: string;
  password: string;
  token: string;
}

export interface Demo {
  courseId: string;
  /** Ids by name. */
  assignments: Record<string, string>;
  accounts: Record<Role, DemoAccount>;
}

const DOMAIN = "example.edu";
const NAMES: Record<Role, string> = { instructor: "Demo Instructor", ta: "Demo TA", student: "Demo Student" };

export async function courseExists(id: string): Promise<boolean> {
  return (await database().course.count({ where: { id } })) > 0;
}

/** So that the demo can show administration too. It leaves things alone once there is any administrator. */
export async function ensureDemoAdministrator(): Promise<void> {
  if (await hasAdministrator()) return;
  await database().user.updateMany({ where: { email: `instructor@${DOMAIN}` }, data: { isAdmin: true } });
}

/** Makes the demo course unless it is there, and gives its accounts new passwords and tokens. */
export function setUpDemoCourse(): Promise<Demo> {
  // Other threads hash these while this one reads the catalog.
  const passwords = { instructor: makePassword(), ta: makePassword(), student: makePassword() };
  return database().$transaction(
    async (transaction) => {
      const courseId = await findOrCreateCourse(transaction);
      const assignments = await transaction.assignment.findMany({ where: { courseId }, orderBy: { position: "asc" } });
      return {
        courseId,
        assignments: Object.fromEntries(assignments.map(({ name, id }) => [name, id])),
        accounts: {
          instructor: await resetAccount(transaction, courseId, "instructor", await passwords.instructor),
          ta: await resetAccount(transaction, courseId, "ta", await passwords.ta),
          student: await resetAccount(transaction, courseId, "student", await passwords.student),
        },
      };
    },
    { timeout: 60_000 },
  );
}

async function findOrCreateCourse(transaction: Transaction): Promise<string> {
  const existing = await transaction.course.findFirst({
    where: { enrollments: { some: { user: { email: `instructor@${DOMAIN}` } } } },
    orderBy: { createdAt: "asc" },
  });
  if (existing) return existing.id;
  const { id } = await transaction.course.create({
    data: { title: "Concurrent Programming (demo)", emailDomain: DOMAIN },
  });
  const catalog = [...catalogTopics()].map(([name, topic]) => ({ ...loadAssignment(name), topic }));
  await addAssignments(transaction, id, catalog);
  return id;
}

interface Password {
  password: string;
  passwordHash: string;
}

async function makePassword(): Promise<Password> {
  const password = randomBytes(10).toString("hex");
  return { password, passwordHash: await hashPassword(password) };
}

async function resetAccount(
  transaction: Transaction,
  courseId: string,
  role: Role,
  { password, passwordHash }: Password,
): Promise<DemoAccount> {
  const email = `${role}@${DOMAIN}`;
  const { id } = await transaction.user.upsert({
    where: { email },
    create: { email, name: NAMES[role], passwordHash, enrollments: { create: { courseId, role } } },
    update: { passwordHash, sessionEpoch: { increment: 1 }, tokens: { deleteMany: {} } },
  });
  return { email, password, token: await issueToken(transaction, id) };
}
