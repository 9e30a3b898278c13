import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { NONE } from "../program/program.ts";
import { THIS_LABEL } from "../program/source.ts";
import { isReference, UNDEFINED, type Word } from "../runtime/words.ts";
import type { Namer } from "./namer.ts";

/** Source text, the values of the indices in it, and the object that `this` stands for if it is not the submission's own. */
type Label = readonly (string | Word | { receiver: Word })[];

/** Java programmers write `wait()`, though they may write `this.count`. */
const OWN_MONITOR = /^this\.(?=(wait|notify|notifyAll)$)/;

/** A call from the submission into the library. */
export interface LibraryCall {
  label: Label;
  args: Word[] | null;
  hasSlept: boolean;
}

/** Each is by site, counted from `NONE`. */
interface ThreadNotes {
  calls: (LibraryCall | undefined)[];
  indices: Word[];
  receivers: Word[];
}

/**
 * What each thread is doing at each site of the source. One step may pass millions of sites, so noting is cheap and
 * text is made on demand. That also leaves objects that no step mentions without a number.
 */
export class SiteNotes {
  /** By thread. A program has places for a thousand, so each is made when it is first needed. */
  private readonly threads: (ThreadNotes | undefined)[] = [];
  /** By site: the label, where it has no index. */
  private readonly fixedLabels: (Label | null)[];

  constructor(
    private readonly runtime: ControlledRuntime,
    private readonly namer: Namer,
  ) {
    const { sites } = runtime.program;
    this.fixedLabels = sites.map(({ label }) => (label?.every((part) => typeof part === "string") ? label : null));
  }

  private notesOf(thread: number = this.runtime.thread): ThreadNotes {
    const { program, instance } = this.runtime;
    const size = program.sites.length - NONE;
    return (this.threads[thread] ??= {
      calls: new Array(size).fill(undefined),
      indices: new Array(size).fill(UNDEFINED),
      receivers: new Array(size).fill(instance),
    });
  }

  calling(site: number, callee: Word, args: Word[]): void {
    const { program, words } = this.runtime;
    const target = isReference(callee) ? program.functions[words[(callee >> 2) + 1] >> 1] : undefined;
    this.notesOf().calls[site - NONE] =
      target && !target.fromLibrary
        ? undefined
        : { label: this.labelAt(site), args: target ? args : null, hasSlept: false };
  }

  /** Gives the call that ends. */
  returning(site: number): LibraryCall | undefined {
    const call = this.callAt(site);
    this.notesOf().calls[site - NONE] = undefined;
    return call;
  }

  indexing(site: number, key: Word): void {
    this.notesOf().indices[site - NONE] = key;
  }

  usingThis(site: number, receiver: Word): void {
    this.notesOf().receivers[site - NONE] = receiver;
  }

  callAt(site: number, thread?: number): LibraryCall | undefined {
    return this.notesOf(thread).calls[site - NONE];
  }

  private labelAt(site: number): Label {
    const parts = this.runtime.program.sites[site]?.label;
    if (!parts) return [this.runtime.current.call?.method ?? ""];
    const label: Label =
      this.fixedLabels[site] ??
      parts.map((part) => (typeof part === "string" ? part : this.notesOf().indices[part - NONE]));
    const receiver = this.notesOf().receivers[site - NONE];
    return receiver === this.runtime.instance ? label : label.with(parts.indexOf(THIS_LABEL), { receiver });
  }

  private write(label: Label): string {
    const { namer } = this;
    return label
      .map((part) =>
        typeof part === "string" ? part : typeof part === "number" ? namer.name(part) : namer.pathTo(part.receiver),
      )
      .join("");
  }

  /** Such as `this.flags[1]`. */
  textAt(site: number): string {
    return this.write(this.labelAt(site));
  }

  /** The same, put into words only when it is asked for. */
  laterTextAt(site: number): () => string {
    const label = this.labelAt(site);
    return () => this.write(label);
  }

  /** Such as `this.flags[1].set(true)`. */
  textOf({ label, args }: LibraryCall): string {
    const text = this.write(label);
    return (
      (this.namer.java ? text.replace(OWN_MONITOR, "") : text) +
      (args ? `(${args.map((word) => this.namer.name(word)).join(", ")})` : "")
    );
  }
}

/** The last piece of a call's label, which holds the name of its method. */
export function endOf({ label }: LibraryCall): string {
  return String(label.at(-1));
}
