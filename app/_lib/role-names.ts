import type { Role } from "../../server/access/roles.ts";

export const ROLE_NAMES: Record<Role, string> = {
  student: "Student",
  ta: "Teaching assistant",
  instructor: "Instructor",
};
