import { expect, test } from "vitest";
import { problemFileSchema } from "../../grader/problem/problem.ts";
import { parseYaml } from "../../grader/problem/yaml-file.ts";

const PROBLEM = 'formatVersion: 1\noperations: ["send(0, v)", take()]\nscenarios:\n  - calls: send(0, 1) | take()\n';
const read = (text: string) => parseYaml(text, "problem.yaml", problemFileSchema);

test.for([
  ["in a Markdown fence", `\n\`\`\`yaml\n${PROBLEM}\`\`\`\n`],
  ["in a fence within a Markdown list", `\`\`\`yaml\n${PROBLEM}\`\`\``.replace(/^/gm, "   ")],
  ["indented by no-break spaces", PROBLEM.replace("  -", "\u00a0\u00a0-")],
  ["with a no-break space after a colon", PROBLEM.replace(": 1", ":\u00a01")],
  ["with only no-break spaces", PROBLEM.replaceAll(" ", "\u00a0")],
])("YAML %s reads the same", ([, text]) => {
  expect(read(text)).toEqual(read(PROBLEM));
});

test("a no-break space within a value stays", () => {
  expect(read(`${PROBLEM}args: '"a\u00a0b"'`).args).toBe('"a\u00a0b"');
});

test.for([
  [`Here it is:\n\`\`\`\n${PROBLEM}\`\`\``, "line 2: this is a Markdown fence"],
  [`\`\`\`\n${PROBLEM}threads: x\n\`\`\``, "line 6: threads:"],
  [
    PROBLEM.replaceAll('"', ""),
    'line 2: inside [ ] or { }, YAML ends a value at a comma. Put it in quotes: "send(0, v)".',
  ],
  ...['put(v, "a")', "put([0, 1])"].map((call) => [
    PROBLEM.replace("take()", call),
    "line 2: Missing , or : between flow sequence items. Inside [ ] or { }, put each call in quotes.",
  ]),
  [
    `${PROBLEM}  - { calls: cas(0, 1) | cas(0, 2), args: 1 }`,
    'line 5: inside [ ] or { }, YAML ends a value at a comma. Put it in quotes: "cas(0, 1) | cas(0, 2)".',
  ],
])("a mistake is named with its file and line: %j", ([text, message]) => {
  expect(() => read(text)).toThrow(`problem.yaml, ${message}`);
});
