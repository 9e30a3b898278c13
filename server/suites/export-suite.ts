import { strToU8, zipSync } from "fflate";
import { assignmentFiles, languageOf, languagesOf, pathsOf, suiteYaml } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { Refusal } from "../refusal.ts";
import { findSolutions } from "./solutions.ts";
import { loadDraft } from "./stored-draft.ts";
import { loadVersion } from "./versions.ts";

const FOLDERS = { reference: "solutions", wrong: "wrong" };

/**
 * The draft (`version` null) or a version, as `suite.yaml` or as a zipped folder for the command line.
 * Statement, starter and solutions have no versions, so the folder holds today's. It leaves out the solutions
 * in a language that the suite does not take.
 */
export async function exportSuite(actor: Actor, id: string, version: string | null, format: string): Promise<File> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  if (format !== "yaml" && format !== "zip") {
    throw new Refusal("invalid", `There is no format "${format}". Use json, yaml or zip.`);
  }
  const { problem, suite } = await (version === null ? loadDraft(id) : loadVersion(id, version));
  if (format === "yaml") return new File([suiteYaml(suite)], "suite.yaml", { type: "application/yaml; charset=utf-8" });

  const { name, title, statement, starter } = assignment;
  const java = { statement: assignment.javaStatement, starter: assignment.javaStarter };
  const files = assignmentFiles({ name, title, statement, starter, java, problem, suite });
  for (const { kind, name, source } of await findSolutions(id)) {
    if (!languagesOf(suite).includes(languageOf(source))) continue;
    const folder = `${languageOf(source) === "java" ? "java/" : ""}${FOLDERS[kind]}`;
    for (const [path, text] of pathsOf(`${folder}/${name}`, source)) files.set(path, text);
  }
  const zip = zipSync(Object.fromEntries([...files].map(([path, text]) => [`${name}/${path}`, strToU8(text)])));
  return new File([new Uint8Array(zip)], `${name}-${version === null ? "draft" : `v${version}`}.zip`, {
    type: "application/zip",
  });
}
