// The solution that a command is given: files, folders or zips.
import {
  describeLeftOut,
  gatherPaths,
  givenFilesIn,
  languageOfFile,
  type GatherOptions,
  type Gathered,
  type SourceFile,
} from "../grader/formats.ts";
import { printable } from "./terminal/text.ts";

export const SOLUTION_HELP = "the solution: .java or .ts files, a folder or a zip";

export interface Solution extends Gathered {
  /** The staff's files in its language. */
  given: SourceFile[];
}

/** Says on standard error what it leaves out. */
export async function readSolution(paths: string[], options: GatherOptions = {}): Promise<Solution> {
  const gathered = await gatherPaths(paths, options);
  if (gathered.leftOut.length > 0) console.error(printable(describeLeftOut(gathered.leftOut)));
  return { ...gathered, given: givenFilesIn(languageOfFile(gathered.files[0].name), { files: options.given }) };
}

/** With these fields, which are those of the site's API, a failure's report is all that `interleave replay` needs. */
export function codeForReport({ files, given }: Solution, drivers: SourceFile[] = []): object {
  const isPlain = files.length === 1 && languageOfFile(files[0].name) === "typescript";
  return {
    ...(isPlain ? { source: files[0].text } : { files }),
    ...(given.length > 0 && { givenFiles: given }),
    ...(drivers.length > 0 && { drivers }),
  };
}
