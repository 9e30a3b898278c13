import type { SourceFile } from "../../program/source-files.ts";

/** What the library is compiled for. Its intrinsics of these names are constants. */
export interface Setting {
  isProgram: boolean;
  hasDriver: boolean;
  /** These two make more states, so they are on only for code that may ask how a thread waits, or what a pool has done. */
  watchesStates: boolean;
  countsTasks: boolean;
  /** For a test of work or span. */
  countsWork: boolean;
  isSpecification?: boolean;
}

export const FOR_SCENARIOS: Setting = {
  isProgram: false,
  hasDriver: false,
  watchesStates: false,
  countsTasks: false,
  countsWork: false,
};

export function settingOfProgram(files: readonly SourceFile[], hasDriver: boolean, countsWork: boolean): Setting {
  const mentions = (name: RegExp): boolean => files.some(({ text }) => name.test(text));
  return {
    isProgram: true,
    hasDriver,
    countsWork,
    watchesStates: mentions(/\bgetState\b/),
    countsTasks: mentions(/\bget(Active|Task|CompletedTask)Count\b/),
  };
}
