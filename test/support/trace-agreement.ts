// Renders the viewer's panels for a failure, and holds them against each other, the sentence and the source.
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect } from "vitest";
import { failingLines } from "../../app/_components/trace/failing-lines.ts";
import { Lanes } from "../../app/_components/trace/lanes.tsx";
import { remarksOf } from "../../app/_components/trace/remarks.ts";
import { failingRun } from "../../app/_components/trace/run.ts";
import { SourcePane } from "../../app/_components/trace/source-pane.tsx";
import { WaitGraph } from "../../app/_components/trace/wait-graph.tsx";

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&" };
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);
const render = (component, props) => renderToStaticMarkup(createElement(component, props));

/** The text of each element that has the attribute, up to the next such element, by the attribute's value. */
function partsOf(html, attribute) {
  const parts = html.split(new RegExp(`<\\w+ [^>]*?${attribute}="(\\d+)"[^>]*>`)).slice(1);
  return new Map(parts.flatMap((part, at) => (at % 2 ? [] : [[Number(part), textOf(parts[at + 1])]])));
}

/** The method or field that a step's text ends in, which its line must name. */
const memberIn = (text) => /^[\w#]+(?:\[[^\]]*\]|\.#?\w+)*?\.(#?\w+)(?:\(|\[[^\]]*\] | [=→])/.exec(text)?.[1];

export function expectViewerToAgree(source, { message, trace }) {
  const run = failingRun(trace);
  const lines = source.split("\n");
  const end = run.steps.length;
  const remarks = remarksOf(run);
  const lanes = render(Lanes, { player: { run, position: end, remarks } });
  const marksAt = (position) => partsOf(render(SourcePane, { run, position, source }), "data-line");
  const [rows, marks, marked] = [partsOf(lanes, "data-wait"), marksAt(end), failingLines(trace)];

  for (const { text, line, folded } of run.steps)
    if (line && !folded && memberIn(text)) expect(lines[line - 1], text).toContain(memberIn(text));
  expect([...remarks.values()].join()).not.toMatch(/Never|Blocks/);
  expect([...rows.keys()]).toEqual(run.waits.filter(({ on }) => on !== null).map(({ thread }) => thread));

  for (const { thread, line, on, heldBy, call } of run.waits) {
    if (line === null) continue;
    expect(marks.get(line)).toContain(`Thread ${thread} is here`);
    expect(marked.find((mark) => mark.line === line).note).toContain(`Thread ${thread}:`);
    expect(run.states[end]?.threads[thread] ?? { call, line }).toMatchObject({ call, line });
    if (on === null) {
      expect(run.steps.slice(run.loopStart)).toContainEqual(expect.objectContaining({ thread, line }));
      continue;
    }
    expect(lines[line - 1], on).toContain(memberIn(on));
    expect(rows.get(thread)).toContain(`line ${line} Thread ${thread} waits for ever in ${on}`);
    if (!["deadlock", "lost-wake-up", "blocking"].includes(run.kind)) continue;
    expect(message).toContain(on);
    expect(textOf(render(WaitGraph, { waits: run.waits }))).toContain(`it sleeps in ${on} at line ${line}`);
    if (heldBy === null || heldBy === thread) continue;
    expect(rows.get(thread)).toContain(`thread ${heldBy} holds the lock`);
    if (run.kind !== "blocking") expect(message).toContain(`${on} (held by thread ${heldBy})`);
  }

  const shownLines = [...run.steps, ...run.waits].map(({ line }) => line);
  for (const [, line] of [message, ...run.notes].join().matchAll(/\blines? (\d+)/gi))
    expect(shownLines, message).toContain(Number(line));

  for (const { step, kind } of run.causes ?? []) {
    const { thread, text, folded } = run.steps[step];
    const expected = {
      "stale-read": / → /,
      "missed-write": / → /,
      "buffered-write": /\(buffered\)$/,
      "lock-taken": /\.(lock|tryLock|wait)\(\)( wakes( spuriously)?| → true)?$/,
    };
    if (!folded) expect(text, kind).toMatch(expected[kind]);
    if (kind === "lock-taken" && !folded) expect(run.waits.map(({ heldBy }) => heldBy)).toContain(thread);
  }

  // A thread that has just gone to sleep is the one that was marked at the line it had left.
  run.steps.forEach(({ thread }, index) => {
    const { status, line } = run.states[index + 1]?.threads[thread] ?? {};
    if (status === "asleep" && index + 1 < end)
      expect(marksAt(index + 1).get(line)).toContain(`Thread ${thread} is here`);
  });
}
