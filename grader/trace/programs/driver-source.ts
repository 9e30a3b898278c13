import type { Place } from "../../program/place.ts";
import { NONE, type Program } from "../../program/program.ts";
import type { Question } from "../../search/question.ts";
import type { TraceDriver } from "../types.ts";

/** Tells what comes from a test's driver, which is the last of its program's files. */
export class DriverSource {
  private readonly file: number;

  private constructor(private readonly program: Program) {
    this.file = program.files.length - 1;
  }

  static of({ driver, image }: Question): DriverSource | null {
    return driver === undefined ? null : new DriverSource(image.program);
  }

  hasSite(site: number): boolean {
    return site !== NONE && this.program.sites[site].file === this.file;
  }

  hasPlace({ file }: Place): boolean {
    return file === this.program.files[this.file];
  }

  hasFunction(id: number): boolean {
    const { fromLibrary, extent } = this.program.functions[id];
    return !fromLibrary && extent.file === this.file;
  }

  /** For a shape, or the name of a variable. */
  declares({ file }: { file?: number }): boolean {
    return file === this.file;
  }

  describe(): TraceDriver {
    const { shapes, files } = this.program;
    const known = new Set(shapes.filter((shape) => !this.declares(shape)).map(({ label }) => label));
    const own = shapes.filter((shape) => this.declares(shape)).map(({ label }) => label);
    return { file: files[this.file], types: [...new Set(own)].filter((label) => !known.has(label)) };
  }
}
