// assignment: spin-lock
// expect: less
// why: delay is undefined for the loser, so the loop never ends
import { AtomicBool, pause, threadId } from "interleave";

const DELAYS = [4, 8];

export default class L { private readonly held = new AtomicBool(false);

lock(): void { const delay = DELAYS[threadId()]; while (this.held.getAndSet(true)) { for (let i = 0; ; i++) { if (i >= delay) break; pause(); } } }

unlock(): void { this.held.set(false); } }
