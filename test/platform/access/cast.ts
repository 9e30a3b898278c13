import { signIn } from "../../../bench/own-site.ts";
import type { Actor } from "../../../server/access/actor.ts";
import { hashPassword } from "../../../server/accounts/passwords.ts";
import { issueToken } from "../../../server/accounts/tokens.ts";
import { database } from "../../../server/storage/database.ts";
import type { Site } from "../../support/site.ts";

export const PASSWORD = "a password for tests";

/** `student` owns the scene's submission. `admin` has no role in its course, and `dropped` was its instructor. */
export const PEOPLE = [
  "outsider",
  "otherStaff",
  "admin",
  "dropped",
  "classmate",
  "student",
  "ta",
  "instructor",
] as const;

export type Person = (typeof PEOPLE)[number];
export type Caller = Person | "anonymous";
export type Cast = Record<Person, Actor & { token: string; cookie: string }>;

export async function createCast(site: Site): Promise<Cast> {
  const passwordHash = await hashPassword(PASSWORD);
  const cast = {} as Cast;
  for (const person of PEOPLE) {
    const email = `${person.toLowerCase()}@cast.example.edu`;
    const { id, name } = await database().user.create({
      data: { email, name: `The ${person}`, passwordHash, isAdmin: person === "admin" },
    });
    const token = await issueToken(database(), id);
    const cookie = await signIn(site.url, { email, password: PASSWORD, token });
    cast[person] = { id, email, name, token, cookie };
  }
  await database().course.create({
    data: { title: "Another course", enrollments: { create: { userId: cast.otherStaff.id, role: "instructor" } } },
  });
  return cast;
}
