import { ESLint, type Linter } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";

const eslint = new ESLint({ cwd: packageRoot });

async function objections(filePath: string, code: string, linter = eslint): Promise<string[]> {
  const [{ messages, fatalErrorCount }] = await linter.lintText(code, { filePath });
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

test("loose files at the end of an order may import its folders, and not the other way round", async () => {
  const layers = { grader: { order: ["program/", "suite/", "formats.ts", "index.ts"] } };
  const rules = { "layers/imports": ["error", { root: packageRoot, layers }] } satisfies Linter.RulesRecord;
  const linter = new ESLint({ cwd: packageRoot, overrideConfig: { rules } });
  expect(await objections("grader/index.ts", 'import "./formats.ts"; import "./suite/a.ts";', linter)).toEqual([]);
  expect(await objections("grader/suite/a.ts", 'import "../formats.ts";', linter)).toEqual([
    "grader/suite/ may not import grader/formats.ts, which does not come before it in the order of grader/.",
  ]);
  expect(await objections("grader/java/a.ts", "", linter)).toEqual([
    "Give grader/java/ a place in the order of grader/, in eslint.config.js.",
  ]);
});
