// Places in a submission's source. A `file` is an index into `Program.files`, and offsets count its characters,
// or in Java its bytes of code.
import type { Place } from "./place.ts";

/** The part of a label that stands for the object whose method it is in. */
export const THIS_LABEL = "this";

/** Where an instruction came from. A number in the label stands for the latest index used at that site. */
export interface Site {
  file: number;
  line: number;
  column: number;
  offset: number;
  label: (string | number)[];
  /** In Java: the expression that is to blame if the instruction meets `null`. */
  subject?: string;
}

export interface Extent {
  file: number;
  from: number;
  to: number;
}

export function contains({ file, from, to }: Extent, site: Site | undefined): boolean {
  return site?.file === file && from <= site.offset && site.offset < to;
}

/** Null for `NONE`, the site of library code. */
export function lineOf({ sites }: { sites: readonly Site[] }, site: number): number | null {
  return sites[site]?.line ?? null;
}

export function placeOf(program: { sites: readonly Site[]; files: readonly string[] }, site: number): Place {
  const line = lineOf(program, site);
  return line !== null && program.files.length > 1 ? { line, file: program.files[program.sites[site].file] } : { line };
}
