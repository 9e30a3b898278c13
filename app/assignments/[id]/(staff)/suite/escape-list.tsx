import type { ReactNode } from "react";
import type { Escape, Test } from "../../../../../grader/formats.ts";
import { Button } from "../../../../_components/button.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { hasCheck, withTest } from "./form-model.ts";
import type { DraftEditor } from "./use-draft.ts";

/** The mutants that escaped, under the tests that would catch them. */
export function EscapeList({ escapes, editor }: { escapes: Escape[]; editor: DraftEditor }): ReactNode {
  const tests = new Map(escapes.map(({ test }) => [test.name, test]));
  return [...tests.values()].map((test) => {
    const caught = escapes.filter((escape) => escape.test.name === test.name);
    const isAdded = hasCheck(editor.form.tests, test);
    return (
      <div key={test.name} role="group" aria-label={test.name} className="space-y-4 border-t border-line p-4 text-sm">
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
            <h3 className="font-semibold">
              A new test, &ldquo;{test.name}&rdquo;, catches {plural(caught.length, "mutant")}
            </h3>
            <p className="hint">
              {test.property} · hidden · {plural(test.points, "point")}
            </p>
            <p className="mt-1 line-clamp-3 font-mono text-xs">{whatRuns(test)}</p>
          </div>
          <Button disabled={isAdded} onClick={() => editor.change({ tests: withTest(editor.form.tests, test) })}>
            {isAdded ? "In the draft" : "Add to the draft"}
          </Button>
        </div>
        <ul className="space-y-4 border-l-2 border-line pl-4">
          {caught.map((escape, index) => (
            <EscapeItem key={index} escape={escape} />
          ))}
        </ul>
      </div>
    );
  });
}

function whatRuns({ scenarios, reach, seed, driver, inputs = [] }: Test): string {
  if (driver) return [`driver: ${driver}`, ...inputs.map((input) => `main(${input})`)].join(" · ");
  if (reach) return `Long runs that the grader makes up${seed ? `, with seed ${seed}` : ""}`;
  const [{ calls, args, forever }] = scenarios!;
  return [args && `args: ${args}`, calls, forever && "for ever"].filter(Boolean).join(" · ");
}

function EscapeItem({ escape }: { escape: Escape }): ReactNode {
  const { reference, line, description, changes, message } = escape;
  const indent = Math.min(...changes.map(({ before }) => before.length - before.trimStart().length));
  const row = (sign: string, number: number, text: string): ReactNode => (
    <span key={sign + number} className={`flex gap-3 px-3 ${sign === "+" ? "bg-bad-surface text-bad" : "text-muted"}`}>
      <span className="shrink-0 whitespace-pre">{`${String(number).padStart(3)} ${sign}`}</span>
      <span className="min-w-0 whitespace-pre-wrap">{text.replace(new RegExp(`^\\s{0,${indent}}`), "")}</span>
    </span>
  );
  return (
    <li className="space-y-2 wrap-anywhere">
      <p>
        <span className="font-medium">
          {reference}, line {line}:
        </span>{" "}
        {description.split("`").map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>))}
      </p>
      <code className="block rounded bg-sunken py-2 text-xs/5">
        {changes.map((change) => row("−", change.line, change.before))}
        {changes.map((change) => change.after !== "" && row("+", change.line, change.after))}
      </code>
      <p>{message}</p>
    </li>
  );
}
