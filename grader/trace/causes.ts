// The steps that led to a failure, read off the run's footprints.
import { ATOMIC, FLUSHED, WRITE, type Access } from "../machine/footprint.ts";
import type { Step } from "../machine/step.ts";
import { MAX_THREADS } from "../program/limits.ts";
import { atPlace } from "../program/place.ts";
import { isInteger, LENGTH, type Word } from "../runtime/words.ts";
import { nameThreads, nameThreadsBriefly } from "../support/phrases.ts";
import type { Narrator } from "./narrator.ts";
import { sleepsOf } from "./sleeps.ts";
import type { Cause, Wait } from "./types.ts";

/** More would bury the failure itself. The latest are kept, as they are nearest to it. */
const MAX_OF_A_KIND = 2;

function accessesOf({ footprint }: Step): Access[] {
  return Array.from({ length: footprint.length }, (_, index) => footprint.at(index));
}

function placeOf({ address, key }: Access): string {
  return `${address} ${key}`;
}

/** Check-then-act: a call reads a value, another thread changes it, and the call writes over that without looking again. */
export function findStaleReads(narrator: Narrator): Cause[] {
  const { taken, steps, runtime, machine } = narrator;
  const { reading, overwriting } = narrator.writer;
  const found: Cause[] = [];
  /** By thread and place: its call's latest read, and who has changed the value since. */
  const reads = narrator.threads().map(() => new Map<string, { step: number; changedBy?: number }>());
  for (const [index, step] of taken.entries()) {
    if (!narrator.isTold(index)) {
      if (narrator.isTold(index + 1)) for (const own of reads) own.clear();
      continue;
    }
    const { thread } = step;
    const accesses = accessesOf(step);
    if (step.started || steps[index].starts) reads[thread].clear();
    for (const access of accesses) {
      const place = placeOf(access);
      if (!(access.kind & WRITE)) {
        // What a primitive reads for itself, such as a condition's sleepers, is no check of the student's.
        if (reading.has(steps[index])) reads[thread].set(place, { step: index });
        else reads[thread].delete(place);
        continue;
      }
      if (!(access.kind & FLUSHED)) {
        const { step: at = 0, changedBy } = reads[thread].get(place) ?? {};
        const text = `Stale read: thread ${changedBy} changes this before thread ${thread} writes it`;
        // A stamped reference is two words, read in one step.
        const isNew = found.at(-1)?.step !== at;
        // A program's thread is one long call, in which most writes have nothing to do with an earlier read.
        const isBlind = !machine.program || overwriting.has(steps[index]);
        if (changedBy !== undefined && isNew && isBlind) found.push({ step: at, kind: "stale-read", text });
        reads[thread].delete(place);
      }
      const isBuffered = runtime.model.delaysWrites && !(access.kind & (ATOMIC | FLUSHED));
      if (isBuffered || !step.changesMemory) continue;
      for (const [other, own] of reads.entries()) {
        const read = other === thread ? undefined : own.get(place);
        if (read) read.changedBy ??= thread;
      }
    }
  }
  return found.slice(-MAX_OF_A_KIND);
}

export interface MissedWrite {
  /** Indices of steps. */
  write: number;
  read: number;
  /** What was read is the length of an array that the write makes longer. */
  isLength: boolean;
}

/** Reads that got an old value, as another thread's write was still in its store buffer, and that their call did not repeat. */
export function findMissedWrites({ taken, steps, writer, runtime, machine, hasGaps }: Narrator): MissedWrite[] {
  if (!runtime.model.delaysWrites || hasGaps) return [];
  const threads = machine.threads.slice(0, machine.program?.started);
  const buffers = threads.map((): (Access & { step: number })[] => []);
  const calls = threads.map(() => 0);
  const missed = new Map<string, MissedWrite>();
  const valueAt = (index: number): Word => writer.accesses.get(steps[index])!.value;

  function noteRead(thread: number, access: Access, read: number): void {
    const place = placeOf(access);
    const latest = buffers.map((buffer) => buffer.findLast((held) => placeOf(held) === place));
    // A thread reads its own buffered write, whether or not another's has reached memory.
    if (latest[thread]) return;
    const lengthens = ({ address, key }: Access): boolean =>
      access.key === LENGTH && address === access.address && isInteger(key) && key >= valueAt(read);
    const write =
      latest.find((held) => held && valueAt(held.step) !== valueAt(read)) ??
      buffers.toSpliced(thread, 1).flat().find(lengthens);
    const key = `${thread} ${calls[thread]} ${place}`;
    missed.delete(key);
    if (write) missed.set(key, { write: write.step, read, isLength: write.key !== access.key });
  }

  for (const [index, step] of taken.entries()) {
    const { thread } = step;
    if (step.started) calls[thread]++;
    for (const access of accessesOf(step).filter(({ kind }) => !(kind & ATOMIC))) {
      if (access.kind & FLUSHED) buffers[thread].shift();
      else if (access.kind & WRITE) buffers[thread].push({ ...access, step: index });
      else noteRead(thread, access, index);
    }
  }
  return [...missed.values()].slice(-MAX_OF_A_KIND);
}

export function causesOfMissedWrite({ write, read }: MissedWrite, { steps }: Narrator): Cause[] {
  return [
    { step: write, kind: "buffered-write", text: `Still buffered when thread ${steps[read].thread} reads it` },
    { step: read, kind: "missed-write", text: `Misses thread ${steps[write].thread}'s buffered write` },
  ];
}

export function describeMissedWrite({ write, read, isLength }: MissedWrite, { steps, writer }: Narrator): string {
  const [written, seen] = [write, read].map((index) => writer.accesses.get(steps[index])!);
  return (
    `Thread ${steps[write].thread}'s write ${written.target} = ${written.text}${atPlace(steps[write])} was still ` +
    `in its store buffer when thread ${steps[read].thread} read ${isLength ? "a length of " : ""}${seen.text}${atPlace(steps[read])}.`
  );
}

/** For each mutex that is waited for in vain, the step in which its holder took it, unless that was in the warm-up. */
export function findLocksTaken(narrator: Narrator, waits: Wait[]): Cause[] {
  const held = waits.filter(({ heldBy }) => heldBy !== null);
  const sleeps = held.length > 0 ? sleepsOf(narrator) : [];
  const waiters = new Map<number, number[]>();
  for (const { thread, heldBy } of held) {
    const taken = narrator.locksTaken.get(sleeps[thread]!.address);
    const index = taken?.holder === heldBy ? taken.step : -1;
    if (index >= 0) waiters.set(index, [...(waiters.get(index) ?? []), thread]);
  }
  const name = narrator.machine.program ? nameThreadsBriefly : nameThreads;
  return [...waiters].slice(-MAX_THREADS).map(([step, threads]) => ({
    step,
    kind: "lock-taken",
    text: `Takes the lock that ${name(threads)} ${threads.length === 1 ? "waits" : "wait"} for`,
  }));
}
