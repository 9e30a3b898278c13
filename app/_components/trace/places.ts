import type { Place } from "../../../grader/program/place.ts";
import type { SourceFile } from "../../../grader/program/source-files.ts";

/** A place names no file where there is only one. Undefined if the page lacks that file. */
export function fileAt(files: SourceFile[], { file }: Place): SourceFile | undefined {
  return file === undefined ? files[0] : files.findLast(({ name }) => name === file);
}

/** For where there is little room: `line 12`, or `Node.java:12`. */
export function shortPlace({ file, line }: Place): string {
  return file === undefined ? `line ${line}` : `${file.replace(/.*\//, "")}:${line}`;
}
