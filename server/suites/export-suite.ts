import { strToU8, zipSync } from "fflate";
import { assignmentFiles, suiteYaml } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { Refusal } from "../refusal.ts";
import { findSolutions } from "./solutions.ts";
import { loadDraft } from "./stored-draft.ts";
import { loadVersion } from "./versions.ts";

const FOLDERS = { reference: "solutions", wrong: "wrong" };

/**
 * The draft (`version` null) or a version, as `suite.yaml` or as a zipped folder for the command line.
 * Statement, starter and solutions have no versions, so the folder holds today's.
 */
export async function exportSuite(actor: Actor, id: string, version: string | null, format: string): Promise<File> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  if (format !== "yaml" && format !== "zip") {
    throw new Refusal("invalid", `There is no format "${format}". Use json, yaml or zip.`);
  }
  const { problem, suite } = await (version === null ? loadDraft(id) : loadVersion(id, version));
  if (format === "yaml") return new File([suiteYaml(suite)], "suite.yaml", { type: "application/yaml; charset=utf-8" });

  const { name, title, statement, starter } = assignment;
  const files = assignmentFiles({ name, title, statement, starter, problem, suite });
  for (const solution of await findSolutions(id))
    files.set(`${FOLDERS[solution.kind]}/${solution.name}`, solution.source);
  const zip = zipSync(Object.fromEntries([...files].map(([path, text]) => [`${name}/${path}`, strToU8(text)])));
  return new File([new Uint8Array(zip)], `${name}-${version === null ? "draft" : `v${version}`}.zip`, {
    type: "application/zip",
  });
}
