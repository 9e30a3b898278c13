import type { Machine } from "../machine/machine.ts";
import { NONE } from "../program/program.ts";
import { contains, THIS_LABEL } from "../program/source.ts";
import { HOLE, type Word } from "../runtime/words.ts";

/** One of the submission's functions that a thread is in. A value is `HOLE` where it was never computed. */
export interface Frame {
  name: string;
  functionId: number;
  site: number;
  locals: { name: string; value: Word; type?: string }[];
}

interface Activation {
  functionId: number;
  values: Map<number, Word>;
}

/** Remembers what was last written to each local. A thread's own frames keep only what it will use again. */
export class LocalWatch {
  /** By thread and call depth. Library functions leave gaps. */
  private readonly stacks: (Activation | undefined)[][];

  constructor(private readonly machine: Machine) {
    this.stacks = machine.threads.map(() => []);
  }

  entered(depth: number, functionId: number): void {
    const stack = this.stacks[this.machine.runtime.thread];
    stack.length = depth;
    stack.push({ functionId, values: new Map() });
  }

  assigned(depth: number, local: number, value: Word): void {
    this.stacks[this.machine.runtime.thread][depth]?.values.set(local, value);
  }

  /** What `this` is in the running thread's call at this depth. */
  receiverAt(depth: number): Word {
    const { program, words, instance, thread } = this.machine.runtime;
    const activation = this.stacks[thread][depth];
    if (!activation) return instance;
    const { locals } = program.functions[activation.functionId];
    const index = locals.findIndex(({ name }) => name === THIS_LABEL);
    const value = activation.values.get(index) ?? HOLE;
    if (value === HOLE) return instance;
    return locals[index].isBoxed ? words[(value >> 2) + 1] : value;
  }

  /** Of a suspended thread, outermost first. */
  framesOf(thread: number): Frame[] {
    const { frames, size } = this.machine.threads[thread];
    const { points } = this.machine.runtime.image.code(true);
    const found: Frame[] = [];
    for (let top = size, depth = 0; top > 0; depth++) {
      const point = points[frames[top - 1] >> 1];
      const activation = this.stacks[thread][depth];
      if (activation?.functionId === point.owner) found.push(this.frameOf(activation, point.site));
      top -= point.size;
    }
    return found;
  }

  /** A thread that fails saves no frames, so only the function that it failed in is known. */
  framesAtFault(thread: number, site: number): Frame[] {
    if (site === NONE) return [];
    const { functions, sites } = this.machine.runtime.program;
    const around = functions.filter(({ extent }) => contains(extent, sites[site]));
    const [innermost] = around.sort((a, b) => a.extent.to - a.extent.from - (b.extent.to - b.extent.from));
    const candidates = this.stacks[thread].filter((entry) => entry && functions[entry.functionId] === innermost);
    // In a recursion, the deeper calls may have returned already.
    return candidates.length === 1 ? [this.frameOf(candidates[0]!, site)] : [];
  }

  private frameOf({ functionId, values }: Activation, site: number): Frame {
    const { program, words, instance } = this.machine.runtime;
    const { name, locals } = program.functions[functionId];
    const visible = new Map<string, Frame["locals"][number]>();
    // A class file lists its variables as their scopes end.
    const declared = program.java ? [...locals.entries()].sort(([, a], [, b]) => a.from - b.from) : locals.entries();
    for (const [index, local] of declared) {
      const value = values.get(index);
      if (value === undefined || !contains(local, program.sites[site])) continue;
      const { name, isBoxed, type } = local;
      visible.set(name, { name, value: isBoxed && value !== HOLE ? words[(value >> 2) + 1] : value, type });
    }
    const self = visible.get(THIS_LABEL)?.value;
    if (self === instance || self === HOLE) visible.delete(THIS_LABEL);
    return { name, functionId, site, locals: [...visible.values()] };
  }
}
