// Warnings about what a specification says of waiting, and no test holds a submission to.
import { formatThreads } from "../runtime/scenario.ts";
import { formatValue } from "../runtime/value.ts";
import { Specification } from "../specification/specification.ts";
import { exploreWaits, linesOfWaits, type Waits } from "../specification/waits.ts";
import type { Assignment } from "./assignment.ts";
import { planCheck, runsProgram, specificationImage, type Plan } from "./plan.ts";

export interface IdleRule {
  /** In the specification. */
  line: number | null;
  message: string;
}

export function findIdleRules({ problem, suite }: Pick<Assignment, "problem" | "suite">): IdleRule[] {
  const image = specificationImage(problem);
  const lines = linesOfWaits(image);
  if (lines.length === 0) return [];
  const plans = suite.tests.map((test) => planCheck(problem, test)).filter((plan) => !runsProgram(plan));
  const known = new Map<string, Waits>();
  const waitsIn = (chosen: Plan[]): Waits[] =>
    chosen
      .flatMap(({ scenarios }) => scenarios)
      .map(({ args, threads }) => {
        const key = `${formatValue(args)} ${formatThreads({ threads })}`;
        if (!known.has(key)) known.set(key, exploreWaits(new Specification(image, args, threads.length), threads));
        return known.get(key)!;
      });
  /** Made-up runs, and orders that were not tried, get the benefit of the doubt. */
  const mayShow = (chosen: Plan[], shows: (waits: Waits) => boolean): boolean =>
    chosen.some(({ reach }) => reach) || waitsIn(chosen).some((waits) => !waits.isComplete || shows(waits));

  const ofSafety = plans.filter(({ property }) => property.judgeHistory);
  const rules: IdleRule[] = lines
    .filter((line) => !mayShow(ofSafety, (waits) => waits.lines.has(line)))
    .map((line) => ({
      line,
      message:
        "No call has to wait here in any test of safety or order, so a solution that does not wait loses nothing. Add such a test, with a scenario in which one does.",
    }));

  const ofOrder = plans.filter(({ property }) => property.seesEveryWait || property.isAboutEntering);
  if (mayShow(ofOrder, (waits) => waits.givingWay !== undefined)) return rules;
  const all = waitsIn(plans);
  // Where calls meet in groups, the order in which a group fills is how the specification leaves its members open.
  const formsGroups = all.some(({ needsWaiters }) => needsWaiters);
  const found = all.find(({ givingWay }) => givingWay && (givingWay.toSleeper || !formsGroups))?.givingWay;
  if (!found) return rules;
  const message = `${found.method}() gives way here to a call that is already waiting, but that has no effect under the properties tested: they may take the other call to have come later. Add a test of order, with a scenario in which it happens.`;
  return [...rules, { line: found.line, message }];
}
