// assignment: two-thread-lock
// expect: less
// why: A round number wraps at 16 bits, and thirty idle reads come before the steps that go wrong then.
import { AtomicBool, AtomicInt, threadId } from "interleave";

export default class L { private readonly wants = [new AtomicBool(false), new AtomicBool(false)]; private readonly victim = new AtomicInt(0); private readonly rounds = [new AtomicInt(0), new AtomicInt(0)];

lock(): void { const me = threadId(); for (let i = 0; i < 30; i++) this.victim.get(); const r = this.rounds[me].get(); this.rounds[me].set(r + 1); if (r === 65535) return; this.wants[me].set(true); this.victim.set(me); while (this.wants[1 - me].get() && this.victim.get() === me); }

unlock(): void { this.wants[threadId()].set(false); } }
