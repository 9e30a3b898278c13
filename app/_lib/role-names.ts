import type { Role } from "../../server/courses/access.ts";

export const ROLE_NAMES: Record<Role, string> = {
  student: "Student",
  ta: "Teaching assistant",
  instructor: "Instructor",
};
