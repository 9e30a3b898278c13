import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";

const eslint = new ESLint({ cwd: packageRoot });

test.for([
  ["app/a/b.tsx", 'import { x } from "../../server/x.ts";', true],
  ["app/a/b.tsx", 'import type { X } from "../../grader/x.ts";', true],
  ["app/a/b.tsx", 'import { x } from "../../grader/x.ts";', false],
  ["app/a/b.tsx", 'import { x } from "../../server/storage/database.ts";', false],
  ["app/a/b.tsx", 'import { x } from "@prisma/client";', false],
  ["worker/a.ts", 'import { x } from "../grader/x.ts";', true],
  ["worker/a.ts", 'import { x } from "../cli/x.ts";', false],
  ["cli/a.ts", 'await import("../worker/x.ts");', true],
  ["cli/a.ts", 'await import("../app/x.ts");', false],
  ["server/a.ts", 'export { x } from "../worker/x.ts";', false],
  ["server/a.ts", 'import { x } from "next/headers";', false],
  ["grader/a/b.ts", 'import type { X } from "../../server/x.ts";', false],
  ["grader/a/b.ts", 'import { x } from "bullmq";', false],
] as const)("in %s, `%s` is allowed: %s", async ([filePath, code, allowed]) => {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  expect(messages.filter(({ ruleId }) => ruleId?.startsWith("no-restricted"))).toHaveLength(allowed ? 0 : 1);
});
