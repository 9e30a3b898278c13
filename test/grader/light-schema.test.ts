import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { RESTRICTABLE } from "../../grader/program/primitives.ts";
import { PROPERTIES } from "../../grader/properties/index.ts";
import { PROPERTY_NAMES } from "../../grader/support/check-names.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { publicMembersOf } from "../../grader/typescript/library.ts";

test("the names that a suite may use are those of the implementations", () => {
  expect(PROPERTY_NAMES).toEqual([...PROPERTIES.keys()]);
  for (const [name, members] of RESTRICTABLE) expect(members, name).toEqual(publicMembersOf(name));
});

function loadsCompiler(folder: string): boolean {
  const script = `
    const files = fs.readdirSync("dist/${folder}", { recursive: true }).filter((file) => file.endsWith(".js"));
    Promise.all(files.map((file) => import("./dist/${folder}/" + file))).then(() =>
      console.log(Object.keys(require.cache).some((path) => path.includes("node_modules/typescript/"))));`;
  return JSON.parse(execFileSync(process.execPath, ["--eval", script], { cwd: packageRoot, encoding: "utf8" }));
}

test("nothing in server/ loads the TypeScript compiler", () => {
  expect(loadsCompiler("server")).toBe(false);
  expect(loadsCompiler("grader/typescript/lower")).toBe(true);
});
