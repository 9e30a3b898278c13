import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";

const eslint = new ESLint({ cwd: packageRoot });

async function objections(filePath: string, code: string): Promise<string[]> {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages.filter(({ ruleId }) => ruleId === "layers/imports").map(({ message }) => message);
}

test.for([
  // Between top folders
  ["app/api/b.tsx", 'import { x } from "../../server/x.ts";', true],
  ["app/api/b.tsx", 'import { x } from "../../server/storage/database.ts";', false],
  ["app/api/b.tsx", 'import type { X } from "../../server/storage/generated/enums.ts";', false],
  ["app/api/b.tsx", 'import { x } from "@prisma/client";', false],
  ["worker/a.ts", 'import { x } from "../cli/x.ts";', false],
  ["cli/a.ts", 'await import("../worker/x.ts");', true],
  ["cli/a.ts", 'await import("../app/x.ts");', false],
  ["server/log.ts", 'export { x } from "../worker/x.ts";', false],
  ["server/log.ts", 'import { x } from "next/headers";', false],
  ["grader/suite/b.ts", 'import type { X } from "../../server/x.ts";', false],
  ["grader/suite/b.ts", 'import { x } from "bullmq";', false],

  // The grader's faces
  ["app/api/b.tsx", 'import type { X } from "../../grader/formats.ts";', true],
  ["app/api/b.tsx", 'import { x } from "../../grader/formats.ts";', false],
  ["app/api/b.tsx", 'import { type X } from "../../grader/formats.ts";', false],
  ["app/api/b.tsx", 'import type { X } from "../../grader/trace/types.ts";', false],
  ["worker/a.ts", 'import { x } from "../grader/library.ts";', true],
  ["worker/a.ts", 'import { x } from "../grader/suite/grade.ts";', false],
  ["cli/a.ts", 'await import("../grader/library.ts");', true],
  ["cli/a.ts", 'await import("../grader/index.ts");', false],
  ["server/log.ts", 'import { x } from "../grader/formats.ts";', true],
  ["server/log.ts", 'import type { X } from "../grader/library.ts";', false],
  ["server/log.ts", 'import { grade } from "interleave";', false],

  // The order inside a top folder
  ["grader/strategies/a.ts", 'import { x } from "../search/x.ts";', true],
  ["grader/search/a.ts", 'import type { X } from "../properties/x.ts";', false],
  ["grader/program/a.ts", 'import { x } from "../typescript/x.ts";', false],
  ["grader/index.ts", 'export { x } from "./library.ts";', true],
  ["server/pages/a.ts", 'import { x } from "../access/x.ts";', true],
  ["server/access/a.ts", 'import { x } from "./deeper/x.ts";', true],
  ["server/access/a.ts", 'import { x } from "../refusal.ts";', true],
  ["server/access/a.ts", 'import { x } from "../health.ts";', false],
  ["server/refusal.ts", 'import { x } from "./storage/x.ts";', false],
  ["server/pages/a.ts", 'import { x } from "../unlisted/x.ts";', false],
  ["server/unlisted/a.ts", 'import { x } from "../access/x.ts";', false],
  ["server/unlisted.ts", "", false],
  ["app/_components/a.tsx", 'import { x } from "../sign-in/actions.ts";', false],
  ["app/layout.tsx", 'import { x } from "./sign-in/actions.ts";', true],
  ["cli/serve/a.ts", 'import { x } from "../main.ts";', false],
  ["worker/unlisted/a.ts", "", false],

  // However it is spelt
  ["server/access/a.ts", 'import { x } from "../pages/x.ts";', false],
  ["server/access/a.ts", 'import type { X } from "../pages/x.ts";', false],
  ["server/access/a.ts", 'import "../pages/x.ts";', false],
  ["server/access/a.ts", 'export * from "../pages/x.ts";', false],
  ["server/access/a.ts", 'export type { X } from "../pages/x.ts";', false],
  ["server/access/a.ts", 'await import("../pages/x.ts");', false],
  ["server/access/a.ts", "await import(`../pages/x.ts`);", false],
  ["server/access/a.ts", "await import(name);", false],
  ["server/access/a.ts", 'type X = import("../pages/x.ts").X;', false],
  ["server/access/a.ts", 'require("../pages/x.ts");', false],
  ["server/access/a.ts", 'import { x } from "./../../server/storage/../pages/x.ts";', false],
  ["server/access/b/c/a.ts", 'import { x } from "../../../pages/d/x.ts";', false],
  ["server/access/b/a.ts", 'import { x } from "../pages/x.ts";', true],
] as const)("in %s, `%s` is allowed: %s", async ([filePath, code, allowed]) => {
  expect(await objections(filePath, code)).toHaveLength(allowed ? 0 : 1);
});

test("an objection says what is wrong, or where to mend it", async () => {
  expect(await objections("grader/suite/a.ts", 'import "../formats.ts";')).toEqual([
    "grader/suite/ may not import grader/formats.ts, which does not come before it in the order of grader/.",
  ]);
  expect(await objections("grader/unlisted/a.ts", "")).toEqual([
    "Give grader/unlisted/ a place in the order of grader/, in eslint.config.js.",
  ]);
});
