// Grades go to other systems by a student ID or a login, so no two current members may share one.
import type { Member } from "./members.ts";

export const IDENTIFIERS = [
  ["studentId", "student ID"],
  ["login", "login"],
] as const;

export type Identifiers = Pick<Member, "studentId" | "login">;

/** Those systems ignore case. */
export function identifierKey(value: string | null | undefined): string | undefined {
  return value?.toLowerCase();
}
