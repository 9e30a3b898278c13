import { SHARED, SUSPENDED, type Word } from "../runtime/words.ts";
import { ControlledRuntime } from "./controlled-runtime.ts";
import { ATOMIC, EXPOSED, WRITE } from "./footprint.ts";
import type { Step } from "./step.ts";

/**
 * For Java that uses an atomic word in plain mode too, under sequential consistency. Such an access goes into the footprint
 * as a plain one, and the atomic accesses that it could race with are marked. Other code is spared the cost of that.
 */
export class PlainModeRuntime extends ControlledRuntime {
  /** The object of the access that has begun, or 0, and the kind that its loads and stores have in the footprint. */
  private accessed: Word = 0;
  private kind = 0;
  /** Known from its first load or store on. */
  private slot: Word | null = null;

  override runStep(...args: Parameters<ControlledRuntime["runStep"]>): Step {
    this.accessed = 0;
    return super.runStep(...args);
  }

  private beginAccess(object: Word, kind: number): Word {
    const outcome = this.step(object);
    if (outcome !== SUSPENDED && this.words[object >> 2] & SHARED)
      [this.accessed, this.kind, this.slot] = [object, kind, null];
    return outcome;
  }

  override access(object: Word, _kind: Word, ordering: Word): Word {
    return this.beginAccess(object, this.pool.decode(ordering) === "plain" ? 0 : ATOMIC | EXPOSED);
  }

  protected override accessVolatile(object: Word): Word {
    return this.beginAccess(object, ATOMIC | EXPOSED);
  }

  override load(object: Word, slot: Word): Word {
    const value = super.load(object, slot);
    this.mark(object, slot, 0);
    return value;
  }

  override store(object: Word, slot: Word, value: Word): Word {
    const outcome = super.store(object, slot, value);
    this.mark(object, slot, WRITE);
    return outcome;
  }

  /** An update is a load and a store of one word. Any other word that the step goes on to use is a primitive's. */
  private mark(object: Word, slot: Word, write: number): void {
    const { footprint } = this.current;
    if (object !== this.accessed || (this.slot ??= slot) !== slot) this.accessed = 0;
    else if (footprint.length > 0) footprint.setLatestKind(this.kind | write);
  }
}
