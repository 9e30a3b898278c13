// Renders the viewer's panels for a failure, and holds them against each other, the sentence and the source.
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect } from "vitest";
import { failingLines } from "../../app/_components/trace/failing-lines.ts";
import { Lanes } from "../../app/_components/trace/lanes.tsx";
import { fileAt, shortPlace } from "../../app/_components/trace/places.ts";
import { remarksOf, verbOfWait } from "../../app/_components/trace/remarks.ts";
import { failingRun } from "../../app/_components/trace/run.ts";
import { SourcePane } from "../../app/_components/trace/source-pane.tsx";
import { WaitGraph } from "../../app/_components/trace/wait-graph.tsx";
import { atPlace, isSamePlace } from "../../grader/program/place.ts";
import { filesOf } from "../../grader/program/source-files.ts";
import { groupWaits } from "../../grader/trace/programs/wait-groups.ts";

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#x27;": "'", "&amp;": "&" };
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => ENTITIES[entity]);
const render = (component, props) => renderToStaticMarkup(createElement(component, props));

/** The text of each element that has the attribute, up to the next such element, by the attribute's value. */
function partsOf(html, attribute) {
  const parts = html.split(new RegExp(`<\\w+ [^>]*?${attribute}="(\\d+)"[^>]*>`)).slice(1);
  return new Map(parts.flatMap((part, at) => (at % 2 ? [] : [[Number(part), textOf(parts[at + 1])]])));
}

/** The method or field that a step's text ends in, which its line must name. */
const memberIn = (text) =>
  /^(synchronized|wait|notify(?:All)?) ?\(/.exec(text)?.[1] ??
  /^[\w#]+(?:\[[^\]]*\]|\.#?\w+)*?\.(#?\w+)(?:\(|\[[^\]]*\] | [=→])/.exec(text)?.[1];

/** Java's `for (x : xs)` makes these calls without naming them. */
const isOfForEach = (text, line) => /^(iterator|hasNext|next)$/.test(memberIn(text)) && /\bfor \(.* : /.test(line);

/** A line shows its first few threads, and counts the rest. */
const markOf = (thread) => new RegExp(`Thread ${thread} is here|^\\+\\d+Thread`);

/** What a Java programmer never wrote: TypeScript's names, and the insides of our library. */
const NOT_JAVA =
  /\b(undefined|Mutex|AtomicInt|AtomicRef|AtomicBool|randomInt|Intrinsics|LockCondition|Parker)\b|#hidden|\$[A-Z0]/;

/** `given` are the files that the suite adds. */
export function expectViewerToAgree(source, { message, trace }, given = []) {
  const run = failingRun(trace);
  const files = [...filesOf(source), ...given];
  const lineAt = (place) => fileAt(files, place).text.split("\n")[place.line - 1];
  const end = run.steps.length;
  const remarks = remarksOf(run);
  const lanes = render(Lanes, { player: { run, position: end, remarks } });
  const marksAt = (position, { file, line }) =>
    partsOf(render(SourcePane, { run, position, files, opened: file }), "data-line").get(line);
  const [rows, marked] = [partsOf(lanes, "data-wait"), failingLines(trace)];

  if (files[0].name.endsWith(".java")) {
    const foreign = NOT_JAVA.exec(JSON.stringify([message, { ...trace, replay: null }]))?.[0];
    if (foreign) expect(source, message).toContain(foreign);
  }

  for (const { text, folded, ...place } of run.steps)
    if (place.line && !folded && memberIn(text) && !isOfForEach(text, lineAt(place)))
      expect(lineAt(place), text).toContain(memberIn(text));
  expect([...remarks.values()].join()).not.toMatch(/Never|Blocks/);
  // In a program, threads that sleep alike share the row of the first.
  const sleepers = run.waits.filter(({ on }) => on !== null);
  const rowOf = (wait) =>
    trace.isProgram ? groupWaits(sleepers).find((alike) => alike.includes(wait))[0].thread : wait.thread;
  expect(new Set(rows.keys())).toEqual(new Set(sleepers.map(rowOf)));

  for (const wait of run.waits) {
    const { thread, line, on, heldBy } = wait;
    // A program's thread may be in no call.
    const call = wait.call || null;
    if (line === null) continue;
    expect(marksAt(end, wait)).toMatch(markOf(thread));
    expect(marked.find((mark) => isSamePlace(mark, wait)).note).toMatch(new RegExp(`Thread ${thread}:|And \\d+ more`));
    expect(run.states[end]?.threads[thread] ?? { call, line }).toMatchObject({ call, line });
    if (on === null) {
      expect(run.steps.slice(run.loopStart)).toContainEqual(expect.objectContaining({ thread, line }));
      continue;
    }
    if (memberIn(on)) expect(lineAt(wait), on).toContain(memberIn(on));
    if (rowOf(wait) !== thread) expect(rows.get(rowOf(wait))).toContain(shortPlace(wait));
    else expect(rows.get(thread)).toContain(`${shortPlace(wait)} Thread ${thread} ${verbOfWait(run.kind)} ${on}`);
    if (!["deadlock", "lost-wake-up", "blocking"].includes(run.kind)) continue;
    // A program's sentence tells waits at one place together, and only counts those past its first few places.
    if (trace.isProgram) {
      if (!message.includes("are stuck too")) expect(message).toContain(atPlace(wait));
      continue;
    }
    expect(message).toContain(on);
    expect(textOf(render(WaitGraph, { waits: run.waits }))).toContain(`it sleeps in ${on}${atPlace(wait)}`);
    if (heldBy === null || heldBy === thread) continue;
    expect(rows.get(thread)).toContain(`thread ${heldBy} holds the lock`);
    if (run.kind !== "blocking") expect(message).toContain(`${on} (held by thread ${heldBy})`);
  }

  const shownPlaces = [...run.steps, ...run.waits, ...(run.race ?? [])].map(({ file, line }) => [line, file]);
  const mentions = /\blines? (\d+)(?:(?:,| and) \d+)*(?: of (\S+\.(?:java|ts)))?/gi;
  // A comparison is no step.
  const notes = run.notes.filter((note) => !note.includes("but the comparison"));
  for (const [, line, file] of [message, ...notes].join().matchAll(mentions))
    expect(shownPlaces, message).toContainEqual([Number(line), file]);

  for (const { step, kind } of run.causes ?? []) {
    const { thread, text, folded } = run.steps[step];
    const expected = {
      "stale-read": / → |: reads /,
      "missed-write": / → |: reads /,
      "buffered-write": /\(buffered\)$/,
      "lock-taken":
        /(^synchronized |\b(lock|tryLock|wait|await)\w*)\(.*\)( wakes( spuriously)?| times out)?( → \w+)?(, and throws \w+)?$/,
    };
    if (!folded && expected[kind]) expect(text, kind).toMatch(expected[kind]);
    if (kind === "lock-taken" && !folded) expect(run.waits.map(({ heldBy }) => heldBy)).toContain(thread);
  }

  // A thread that has just gone to sleep is the one that was marked at the line it had left. An idle worker of a pool has no line.
  run.steps.forEach(({ thread }, index) => {
    const shown = run.states[index + 1]?.threads[thread];
    if (shown?.status === "asleep" && shown.line !== null && index + 1 < end)
      expect(marksAt(index + 1, shown)).toMatch(markOf(thread));
  });
}
