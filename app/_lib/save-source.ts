import { strToU8, zipSync } from "fflate";
import { filesOf, SOLE_FILE } from "../../grader/program/source-files.ts";
import { saveBlob } from "./save-file.ts";

/** Downloads one file as itself, and several as a zip. `stem` names a zip, and a TypeScript file that has no name. */
export function saveSource(source: string, stem: string): void {
  const files = filesOf(source);
  const [{ name, text }] = files;
  if (files.length === 1)
    return saveBlob(new Blob([text]), name === SOLE_FILE ? `${stem}.ts` : name.split("/").at(-1)!);
  const zip = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
  saveBlob(new Blob([new Uint8Array(zip)], { type: "application/zip" }), `${stem}.zip`);
}
