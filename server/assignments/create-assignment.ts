import { z } from "zod";
import {
  catalogTopics,
  LANGUAGES,
  listAssignments,
  listProblems,
  loadAssignment,
  loadExamples,
  loadProblem,
  problemYaml,
  specificationOf,
  type Assignment,
} from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { parseInput, shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { publishSuite } from "../suites/add-version.ts";
import { parseProblem, sourceText } from "../suites/content.ts";
import { inspectConfined } from "../suites/inspect-confined.ts";
import { storeDraft } from "../suites/stored-draft.ts";
import { addExamples, appendUnlisted } from "./add-assignment.ts";
import { originRow } from "./catalog-origin.ts";
import { driverTemplate } from "./driver-template.ts";
import { firstSuite } from "./template.ts";

export interface CreatedAssignment {
  id: string;
  name: string;
}

const fromCatalog = z.strictObject({ catalog: z.string(), title: shortText().optional() });
const languagesField = z.array(z.enum(LANGUAGES)).min(1, "Choose at least one language");
const fromDrivers = z.strictObject({
  title: shortText(),
  drivers: z.literal(true),
  languages: languagesField.default(["typescript"]),
});
const fromSpecification = z.strictObject({
  title: shortText(),
  /** A problem of the catalog, for whichever of the next two is left out. */
  problem: z.string().optional(),
  specification: sourceText.optional(),
  specificationLanguage: z.enum(LANGUAGES).default("typescript"),
  problemYaml: sourceText.optional(),
  /** Those that it takes. The specification's by default. */
  languages: languagesField.optional(),
});

const MAX_NAME_LENGTH = 60;

/** Students do not see the new assignment until staff list it. */
export async function createAssignment(actor: Actor, courseId: string, input: unknown): Promise<CreatedAssignment> {
  await requireRole(actor, courseId, "staff");
  const has = (field: string): boolean => typeof input === "object" && input !== null && field in input;
  if (has("catalog")) return copyFromCatalog(actor, courseId, parseInput(fromCatalog, input));
  if (!has("drivers")) return startFromSpecification(actor, courseId, parseInput(fromSpecification, input));
  const { title, languages } = parseInput(fromDrivers, input);
  const template = driverTemplate(LANGUAGES.filter((language) => languages.includes(language)));
  return startDraft(actor, courseId, { title, ...template }, "with drivers");
}

function copyFromCatalog(
  actor: Actor,
  courseId: string,
  input: z.infer<typeof fromCatalog>,
): Promise<CreatedAssignment> {
  const original = loadAssignment(inCatalog("assignment", input.catalog, listAssignments()));
  const title = input.title ?? original.title;
  return audited(actor, courseId, async (transaction, record) => {
    const name = await freeName(transaction, courseId, original.name);
    const topic = catalogTopics().get(original.name);
    const id = await appendUnlisted(transaction, courseId, { ...original, name, title, topic });
    await publishSuite(transaction, id, original, actor.id);
    const examples = loadExamples(original.name);
    await addExamples(transaction, { [id]: examples });
    await transaction.catalogOrigin.createMany({ data: originRow(id, original, examples) });
    const details = { assignmentId: id, name, catalog: original.name };
    record({ action: "assignment.create", summary: `Added ${title} from the catalog.`, details });
    return { id, name };
  });
}

async function startFromSpecification(
  actor: Actor,
  courseId: string,
  input: z.infer<typeof fromSpecification>,
): Promise<CreatedAssignment> {
  const { title } = input;
  const base =
    input.problem === undefined ? undefined : loadProblem(inCatalog("problem", input.problem, listProblems()));
  const specification =
    input.specification === undefined
      ? base?.specification
      : specificationOf(input.specification, input.specificationLanguage);
  const yaml = input.problemYaml ?? (base && problemYaml(base));
  if (specification === undefined || yaml === undefined) {
    throw new Refusal(
      "invalid",
      'Give "catalog", or "drivers", or "problem", or both "specification" and "problemYaml".',
    );
  }
  const languages = LANGUAGES.filter((language) =>
    (input.languages ?? [input.specificationLanguage]).includes(language),
  );
  const content = {
    problem: parseProblem(base?.name ?? nameFor(title), specification, yaml),
    suite: firstSuite(languages),
  };
  const { flaws, starters } = await inspectConfined(actor.id, content);
  if (!starters) {
    // The first tests only run the default scenarios, so their flaws are those of problem.yaml.
    const [{ field, message }] = flaws;
    throw new Refusal("invalid", message, field.startsWith("suite") ? "problemYaml" : field || undefined);
  }

  const materials = {
    statement: "",
    starter: languages.includes("typescript") ? starters.typescript : "",
    java: { statement: "", starter: languages.includes("java") ? starters.java : "" },
  };
  return startDraft(actor, courseId, { title, ...materials, ...content }, "from a specification");
}

function startDraft(
  actor: Actor,
  courseId: string,
  { title, problem, suite, ...materials }: Omit<Assignment, "name">,
  origin: string,
): Promise<CreatedAssignment> {
  return audited(actor, courseId, async (transaction, record) => {
    const name = await freeName(transaction, courseId, nameFor(title));
    const id = await appendUnlisted(transaction, courseId, { name, title, ...materials });
    await storeDraft(transaction, id, actor.id, { problem, suite, revision: 1, flaws: [] });
    record({
      action: "assignment.create",
      summary: `Started ${title} ${origin}.`,
      details: { assignmentId: id, name },
    });
    return { id, name };
  });
}

/** The catalog's loaders also take folders, which a request must not be able to name. */
function inCatalog(kind: string, name: string, names: string[]): string {
  if (names.includes(name)) return name;
  throw new Refusal("invalid", `The catalog has no such ${kind}. It has: ${names.join(", ")}.`);
}

/** Safe as the name of a file. */
function nameFor(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .slice(0, MAX_NAME_LENGTH)
    .match(/[a-z\d]+/g);
  return words?.join("-") ?? "assignment";
}

async function freeName(transaction: Transaction, courseId: string, wanted: string): Promise<string> {
  await lockCourse(transaction, courseId);
  const others = await transaction.assignment.findMany({ where: { courseId }, select: { name: true } });
  const taken = new Set(others.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}-${copy}`;
  return name;
}
