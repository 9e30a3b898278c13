// assignment: spin-lock
// expect: less
// why: gives up after 200,000 spins; every 1024th turn looks at another atomic
import { AtomicBool, AtomicInt, sleep } from "interleave";

export default class L { private readonly held = new AtomicBool(false); private readonly nap = new AtomicInt(1);

lock(): void { for (let i = 1; i < 200_000; i++) { if (!this.held.getAndSet(true)) return; if (i % 1024 === 0) sleep(this.nap.get()); } }

unlock(): void { this.held.set(false); } }
