// Finds every way into the built site, so that a new one cannot be left out of the table.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { packageRoot } from "../../../grader/support/package-root.ts";

const APP = join(packageRoot, "app");

/** Next's ids of the server actions, by name. */
export function actionIds(): Map<string, string> {
  const { node } = JSON.parse(readFileSync(join(packageRoot, ".next/server/server-reference-manifest.json"), "utf8"));
  return new Map(Object.entries<{ exportedName: string }>(node).map(([id, { exportedName }]) => [exportedName, id]));
}

/** Such as `GET /api/v1/courses/:id`, `PAGE /courses/:id` and `ACTION signInAction`. */
export function findDoors(): string[] {
  const files = readdirSync(APP, { recursive: true, encoding: "utf8" });
  const named = (name: string) => files.filter((file) => basename(file).startsWith(`${name}.`));
  const routes = named("route");
  const program = ts.createProgram(
    routes.map((file) => join(APP, file)),
    { noResolve: true, noLib: true, allowJs: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const methodsOf = (file: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(APP, file))!)!)
      .map(({ name }) => name)
      .filter((name) => /^[A-Z]+$/.test(name));
  return [
    ...routes.flatMap((file) => methodsOf(file).map((method) => `${method} ${pathOf(file)}`)),
    ...named("page").map((file) => `PAGE ${pathOf(file)}`),
    ...[...actionIds().keys()].map((name) => `ACTION ${name}`),
  ];
}

function pathOf(file: string): string {
  const segments = dirname(file)
    .split("/")
    .filter((segment) => !/^(\.|\(.*\))$/.test(segment));
  return `/${segments.join("/").replace(/\[\.*(\w+)\]/g, ":$1")}`;
}
