// The staff's files that anyone in the course may read. The caller checks access.
import {
  languageOfFile,
  visibleDrivers,
  type Language,
  type SourceFile,
  type VisibleDriver,
} from "../../grader/formats.ts";
import { readStoredDrivers, readStoredFiles, tryReading, UnreadableJson } from "../storage/stored-json.ts";

export interface HandedFiles {
  /** Those that are compiled with each submission. */
  givenFiles: SourceFile[];
  /** Those of the visible tests. */
  drivers: VisibleDriver[];
}

/** What cannot be read is left out, so that the page still opens. */
export function handedFiles(storedSuite: unknown, languages: readonly Language[]): HandedFiles {
  const isTaken = ({ name }: SourceFile): boolean => languages.includes(languageOfFile(name));
  const suite = tryReading(() => readStoredDrivers(storedSuite));
  return {
    givenFiles: readStoredFiles(storedSuite).filter(isTaken),
    drivers: suite instanceof UnreadableJson ? [] : visibleDrivers(suite).filter(isTaken),
  };
}
