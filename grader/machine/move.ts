/**
 * One choice of the scheduler: who moves, whether it is a spurious wake-up, and which option the step takes
 * (the waiter that `signal` wakes, or what `randomInt` gives). A run is its list of moves.
 */
export type Move = number;

/** An actor is a thread or, under TSO, a thread's store buffer. A set of actors is a bit mask. */
const FIRST_BUFFER = 16;
export const EVERY_BUFFER = -1 << FIRST_BUFFER;
export const EVERY_ACTOR = 0x0fffffff;
export const SPURIOUS = 32;
export const MAX_CHOICES = 32;
const CHOICE_BITS = (MAX_CHOICES - 1) << 6;
/** The thread takes all the turns of a long loop but the last as one move: see `leap.ts`. Without one, it takes a step. */
export const LEAP = MAX_CHOICES << 6;

/** The lowest four bits of a thread's id are the move's, and the rest start here. Only a program has such threads. */
const HIGH_THREAD_SHIFT = 12;
const HIGH_THREAD_BITS = 63 << HIGH_THREAD_SHIFT;
const ACTOR_BITS = 31 | HIGH_THREAD_BITS;
/** The thread's long time-out ends although others can move, as they only go round and round. Only sampled runs have it. */
export const OVERDUE = 64 << HIGH_THREAD_SHIFT;

/** The thread as an actor, which is also its plain move. For the first 16 that is their id. No mask holds a later one. */
export function moveOf(thread: number): Move {
  return (thread & 15) | ((thread >> 4) << HIGH_THREAD_SHIFT);
}

export function actorOf(move: Move): number {
  return move & ACTOR_BITS;
}

export function threadOf(move: Move): number {
  return (move & 15) | (((move & HIGH_THREAD_BITS) >> HIGH_THREAD_SHIFT) << 4);
}

/** The actor that moves the thread's buffered writes to memory. */
export function bufferOf(thread: number): number {
  return FIRST_BUFFER | moveOf(thread);
}

/** The same, for a mask of threads. */
export function buffersOf(threads: number): number {
  return threads << FIRST_BUFFER;
}

export function isFlush(move: Move): boolean {
  return (move & FIRST_BUFFER) !== 0;
}

export function choiceOf(move: Move): number {
  return (move & CHOICE_BITS) >> 6;
}

export function withChoice(move: Move, choice: number): Move {
  return (move & ~CHOICE_BITS) | (choice << 6);
}

export function firstActor(actors: number): number {
  return 31 - Math.clz32(actors & -actors);
}

export function actorsIn(actors: number): number[] {
  const list: number[] = [];
  for (let rest = actors; rest !== 0; rest &= rest - 1) list.push(firstActor(rest));
  return list;
}
