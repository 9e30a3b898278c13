import { useState, type ReactNode } from "react";
import { tidyPath } from "../../../grader/intake/check-files.ts";
import { filesOf, sourceOf, type Language, type SourceFile } from "../../../grader/program/source-files.ts";
import type { Uploaded } from "../../../server/workspace/read-uploads.ts";
import type { Editor } from "../../_components/editor/use-editor.ts";
import { Modal } from "../../_components/modal.tsx";
import { ApiError, callApi } from "../../_lib/call-api.ts";
import { plural } from "../../_lib/plural.ts";
import type { Workbench } from "../../_components/editor/use-workbench.ts";

const MAX_FILE_BYTES = 1_000_000;
const MAX_UPLOAD_BYTES = 5_000_000;

interface Upload {
  /** Throws an `ApiError`. */
  load(chosen: File[]): Promise<void>;
  /** Asks what becomes of the editor's other files, where that is not plain. */
  question: ReactNode;
}

/** Uploaded files take the place of those of the same name. `path` is the assignment's route. */
export function useUpload(path: string, bench: Workbench): Upload {
  const [undecided, setUndecided] = useState<Uploaded | null>(null);
  const filesIn = (language: Language): SourceFile[] => filesOf(bench.read(language) ?? "");

  function finish({ language, files, leftOut }: Uploaded, keepsOthers: boolean): void {
    const kept = (keepsOthers ? filesIn(language) : []).map((own) => files.find((file) => isSame(file, own)) ?? own);
    const all = [...kept, ...files.filter((file) => !kept.includes(file))];
    bench.replace(sourceOf(all), `Loaded ${namesOf(files)}. ${leftOut}`.trim());
    setUndecided(null);
  }

  async function load(chosen: File[]): Promise<void> {
    const [{ name }] = chosen;
    try {
      if (chosen.length === 1 && standsForSoleFile(name, bench.editor))
        return bench.replace(await readText(path, chosen[0]), `Loaded ${name}.`);
      const uploaded = await readFiles(path, chosen);
      const own = filesIn(uploaded.language);
      const hasNew = uploaded.files.some((file) => !own.some((other) => isSame(file, other)));
      if (hasNew && othersIn(own, uploaded).length > 0) setUndecided(uploaded);
      else finish(uploaded, !hasNew);
    } catch (error) {
      const what = chosen.length === 1 ? `${name} was` : "The files were";
      throw new ApiError(`${what} not loaded. ${(error as Error).message}`, 400);
    }
  }

  const question = undecided && (
    <Modal title="Keep your other files?" onClose={() => setUndecided(null)}>
      <div className="space-y-3 p-4 text-sm wrap-anywhere">
        <p>
          You uploaded {namesOf(undecided.files)}. The editor also has{" "}
          {namesOf(othersIn(filesIn(undecided.language), undecided))}.
        </p>
        <div className="flex flex-wrap gap-2">
          <button className="button" onClick={() => finish(undecided, true)}>
            Add to my files
          </button>
          <button className="button" onClick={() => finish(undecided, false)}>
            Replace all my files
          </button>
        </div>
      </div>
    </Modal>
  );
  return { load, question };
}

/** One TypeScript file has no name in the editor, so an upload of any name replaces it, but for a file that it uses. */
function standsForSoleFile(name: string, { language, tabs, read }: Editor): boolean {
  const [{ text }, ...others] = filesOf(read());
  if (language !== "typescript" || others.length > 0 || /\.(zip|java)(\.txt)?$/i.test(name)) return false;
  const imported = [...text.matchAll(/["']\.\/([^"']+?)(?:\.[jt]s)?["']/g)].map(([, stem]) => `${stem}.ts`);
  const given = (tabs?.files ?? []).flatMap((file) => (file.isGiven ? file.name : []));
  return ![...imported, ...given].some((used) => used.toLowerCase() === tidyPath(name).toLowerCase());
}

function isSame(a: SourceFile, b: SourceFile): boolean {
  return a.name.toLowerCase() === b.name.toLowerCase();
}

function othersIn(own: SourceFile[], { files }: Uploaded): SourceFile[] {
  return own.filter((other) => other.text.trim() !== "" && !files.some((file) => isSame(file, other)));
}

function namesOf(files: SourceFile[]): string {
  return files.length > 6
    ? plural(files.length, "file")
    : new Intl.ListFormat("en-GB").format(files.map(({ name }) => name));
}

async function readText(path: string, file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new Error("It is larger than 1 MB, which no solution is.");
  return (await callApi<{ source: string }>("POST", `${path}/editor/file`, await contentOf(file))).source;
}

async function readFiles(path: string, chosen: File[]): Promise<Uploaded> {
  if (chosen.reduce((total, { size }) => total + size, 0) > MAX_UPLOAD_BYTES)
    throw new Error("The limit is 5 MB. Upload only your source files.");
  const form = new FormData();
  for (const file of chosen) form.append("files", await contentOf(file), file.name);
  return callApi("POST", `${path}/editor/files`, form);
}

/** Reading it here tells a folder from a server that is away. */
async function contentOf(file: File): Promise<Blob> {
  const unreadable = new Error(`${file.name} is a folder, or cannot be read. Choose the files in it, or a zip of it.`);
  return new Blob([await file.arrayBuffer().catch(() => Promise.reject(unreadable))]);
}
