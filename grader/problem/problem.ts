import { z } from "zod";
import {
  filesOf,
  languageOf,
  sourceOf,
  SPECIFICATION_FILES,
  type Language,
  type SourceFile,
} from "../program/source-files.ts";
import { argsSchema, scenarioTemplateSchema, threadCountSchema } from "./scenarios.ts";

export const problemFileSchema = z.strictObject({
  formatVersion: z.literal(1),
  /** The value of `n` where nothing else gives one. */
  threads: threadCountSchema.default(3),
  args: argsSchema.default(""),
  /** Calls that belong together. Random scenarios are made of these, and shrinking removes them whole. */
  operations: z.array(z.string()).default([]),
  /** The methods that take their turn, for `fcfs`. */
  entering: z.array(z.string()).default([]),
  /** The methods that take a value out, so that each value comes back only once. */
  removing: z.array(z.string()).default([]),
  scenarios: z.array(scenarioTemplateSchema),
});

/** An interface, its sequential specification, and default scenarios. Plain JSON. */
export interface Problem extends z.infer<typeof problemFileSchema> {
  name: string;
  /** The source of the specification class: one file, in either language. */
  specification: string;
}

/** For a program, and for an assignment whose tests are all drivers. */
export const NO_PROBLEM: Problem = {
  name: "program",
  specification: "export default class Solution {}\n",
  ...problemFileSchema.parse({ formatVersion: 1, scenarios: [] }),
};

export function specificationOf(text: string, language: Language): string {
  return sourceOf([{ name: SPECIFICATION_FILES[language], text }]);
}

export function specificationFileOf({ specification }: Pick<Problem, "specification">): SourceFile {
  return { name: SPECIFICATION_FILES[languageOf(specification)], text: filesOf(specification)[0].text };
}
