import { expect, test } from "vitest";
import { compile } from "../../../grader/typescript/compile.ts";

function outcomeOf(source: string): unknown {
  try {
    return compile(source).functions;
  } catch (error) {
    return error.diagnostics;
  }
}

test.each([
  "return [3, 1].toSorted().map((item) => `${item}`).join();",
  "const items: number[] = new Map(); return items.lenght;",
  "const view: Int32Aray = 1;",
  "return new Date().getTime() + Reflect.ownKeys({}).length;",
])("leaving out unsupported declarations changes nothing for %s", (body) => {
  const source = `export default class { run() { ${body} } }\n`;
  expect(outcomeOf(`${source}// Other`)).toEqual(outcomeOf(`${source}// Intl!`));
});

test("code that uses a typed array is checked against its whole declaration", () => {
  expect(outcomeOf("export default class { run() {\nreturn new Int32Array(4).fill(1).length; } }")).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("Int32Array is not supported") }),
  );
  expect(outcomeOf("export default class { run(items: Int32Array): number { return items.length; } }")).toEqual(
    expect.arrayContaining([expect.objectContaining({ blocks: expect.anything() })]),
  );
});
