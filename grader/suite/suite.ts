import { z } from "zod";
import { costSchema } from "../cost/settings.ts";
import { reachSchema } from "../problem/reach.ts";
import {
  argsSchema,
  propertySchema,
  randomScenariosSchema,
  scenarioTemplateSchema,
  threadCountSchema,
} from "../problem/scenarios.ts";
import { keyword } from "../problem/yaml-file.ts";
import { MAX_PROGRAM_THREADS, MAX_SOURCE_LENGTH } from "../program/limits.ts";
import { primitiveNames } from "../program/primitives.ts";
import { LANGUAGES, SOLE_FILE } from "../program/source-files.ts";
import { FAIRNESS_NAMES, MEMORY_MODEL_NAMES, ORDERINGS, STRATEGY_NAMES } from "../support/check-names.ts";
import { findDriver, flawsOfDrivers, whyNoDriver } from "./drivers.ts";
import { toHundredths } from "./points.ts";
import { isShown, VISIBILITIES } from "./visibility.ts";

export const MAX_BUDGET = 100_000_000;
const MAX_BYPASS = 100;
const MAX_SCENARIOS = 1000;
const MAX_GIVEN_FILES = 20;

const NEEDS_RACE_FREEDOM =
  "a suite that takes Java needs a test of race-freedom, because what the other tests show holds on a JVM only for code without data races";
const NEEDS_CORRECTNESS = "a cost test must require a test of correctness, as code that does nothing costs nothing";
const NO_TSO = "a suite that takes Java cannot test under TSO, which is not Java's memory model";

/** What to check and how. A test is this, with a name and points. */
export const checkSettingsSchema = z.strictObject({
  property: propertySchema,
  /** Without one: exhaustive search, and PCT where that runs out of budget. */
  strategy: keyword<string>(STRATEGY_NAMES).optional(),
  memory: keyword(MEMORY_MODEL_NAMES).optional(),
  /** Under C11: orderings that the submission may not use in this test. */
  withhold: z
    .array(keyword(ORDERINGS))
    .min(1)
    .max(ORDERINGS.length - 1, "leave at least one ordering")
    .optional(),
  /** Makes calls reuse what the constructor made, in at most this many words: sharing a new object fails. */
  poolWords: z.int().min(1).optional(),
  /** For each scenario: states, schedules or rounds, by strategy. */
  budget: z.int().min(1).max(MAX_BUDGET).optional(),
  seed: z.int().min(0).optional(),
  depth: z.int().min(1).max(100).optional(),
  /** Under a driver: what `threadCount()` gives. Only there may it be more than a scenario can have. */
  threads: z.int().min(1).max(MAX_PROGRAM_THREADS).optional(),
  args: argsSchema.optional(),
  /** Runs the scenarios for ever. */
  forever: z.boolean().optional(),
  /** In place of the problem's own. */
  scenarios: z.array(scenarioTemplateSchema).max(MAX_SCENARIOS, "use at most 1,000 scenarios").optional(),
  /** In addition to the others. */
  random: randomScenariosSchema.optional(),
  /** In addition too: runs that the grader makes up, with many calls, threads, values and lost races. */
  reach: reachSchema.optional(),
  /** In place of scenarios: the name of a program among the suite's `drivers`. */
  driver: z.string().trim().min(1).optional(),
  /** For a driver: its arguments, in one search after another. */
  inputs: z.array(argsSchema).min(1).max(MAX_SCENARIOS, "use at most 1,000 inputs").optional(),
  /** For a liveness property: the methods that it applies to. */
  methods: z.array(z.string()).min(1).optional(),
  /** For `fcfs`: how many later calls may enter before one that waits. */
  bypass: z.int().min(0).max(MAX_BYPASS).optional(),
  /** For the properties that assume fair scheduling. Weak by default. */
  fairness: keyword(FAIRNESS_NAMES).optional(),
  /** For `lock-freedom` and `obstruction-freedom`: a call may wait while the specification gives it a reason to. */
  mayWait: z.boolean().optional(),
  /** For `lock-freedom` with `mayWait`: progress is asked only while at least this many threads are running in calls. */
  running: threadCountSchema.optional(),
  /** For `cost`: what is counted, where, and its bound. */
  cost: costSchema.optional(),
  /** The test holds only if it is proved. */
  proof: z.boolean().optional(),
});

export type CheckSettings = z.infer<typeof checkSettingsSchema>;

const testSchema = checkSettingsSchema.extend({
  name: z.string().trim().min(1),
  points: z
    .number()
    .min(0)
    .max(10_000)
    .refine((points) => toHundredths(points) / 100 === points, "use at most two decimals"),
  visibility: keyword(VISIBILITIES).default("visible"),
  /** Earlier tests that must hold for this one to be run. */
  requires: z.array(z.string()).default([]),
});

const givenFilesSchema = z
  .array(
    z.strictObject({
      // It becomes a path in an exported folder.
      name: z
        .string()
        .max(200)
        .regex(
          /^([\p{L}\d_$][\p{L}\p{M}\d_$.-]*\/)*[\p{L}\d_$][\p{L}\p{M}\d_$.-]*\.(ts|java)$/iu,
          "name the file with letters, digits and _ . -, and end it in .ts or .java",
        )
        .refine((name) => name.toLowerCase() !== SOLE_FILE, `${SOLE_FILE} is the student's own file: use another name`),
      text: z.string(),
    }),
  )
  .max(MAX_GIVEN_FILES, `give at most ${MAX_GIVEN_FILES} files`)
  .refine(
    (files) => new Set(files.map(({ name }) => name.toLowerCase())).size === files.length,
    "two files have the same name",
  )
  .refine(
    (files) => files.reduce((total, { text }) => total + text.length, 0) <= MAX_SOURCE_LENGTH,
    `the files may have ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters in all`,
  );

export const suiteSchema = z
  .strictObject({
    formatVersion: z.literal(1),
    /** Those in which it takes submissions. TypeScript alone when absent. */
    languages: z
      .array(keyword(LANGUAGES))
      .min(1, "name at least one language")
      .transform((languages) => [...new Set(languages)])
      .optional(),
    /** The primitives that may be used; null for all. */
    allow: z
      .array(
        z
          .string()
          .refine(
            (name) => primitiveNames().includes(name),
            "name a class of the library, or a method as in AtomicInt.get",
          ),
      )
      .nullable()
      .default(null),
    /** Classes of the JDK that are refused although `allow` covers them. */
    withhold: z
      .array(z.string().regex(/^[A-Z]\w*$/, "give a class's simple name, such as ReentrantLock"))
      .max(100)
      .optional(),
    /** The staff's read-only files, which are compiled with each submission in their language. */
    files: givenFilesSchema.optional(),
    /** The programs that tests name, each in every language that is taken. A submission is compiled with one at a time. */
    drivers: givenFilesSchema.optional(),
    /** Marks a student's copy, whose test of race-freedom may be among those that it lacks. */
    visibleOnly: z.boolean().optional(),
    tests: z.array(testSchema).min(1),
  })
  .superRefine(({ languages, visibleOnly, tests, drivers, files }, context) => {
    const takesJava = languages?.includes("java");
    if (takesJava && !visibleOnly && !tests.some(({ property }) => property === "race-freedom"))
      context.addIssue({ code: "custom", path: ["languages"], message: NEEDS_RACE_FREEDOM });
    for (const message of flawsOfDrivers(drivers ?? [], files ?? []))
      context.addIssue({ code: "custom", path: ["drivers"], message });
    tests.forEach(({ name, requires, visibility, memory, driver }, index) => {
      const earlier = new Map(tests.slice(0, index).map((test) => [test.name, test]));
      const complain = (field: string, message: string): void =>
        context.addIssue({ code: "custom", path: ["tests", index, field], message });
      if (takesJava && memory === "tso") complain("memory", NO_TSO);
      for (const language of driver === undefined ? [] : (languages ?? (["typescript"] as const)))
        if (!findDriver(driver!, language, drivers)) complain("driver", whyNoDriver(driver!, language, drivers));
      if (tests[index].property === "cost" && requires.length === 0) complain("requires", NEEDS_CORRECTNESS);
      if (earlier.has(name)) complain("name", `an earlier test is also named "${name}"`);
      for (const required of requires) {
        if (!earlier.has(required)) complain("requires", `no earlier test is named "${required}"`);
        else if (!isShown(earlier.get(required)!.visibility, visibility)) {
          complain(
            "requires",
            `${visibility === "visible" ? "a" : "an"} ${visibility} test cannot require the ${earlier.get(required)!.visibility} "${required}", as that would give its result away`,
          );
        }
      }
    });
  });

export type Suite = z.infer<typeof suiteSchema>;
export type Test = Suite["tests"][number];
