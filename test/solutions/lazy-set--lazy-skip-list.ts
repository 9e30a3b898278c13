// assignment: lazy-set
// expect: full
// why: A lazy skip list of four levels. Tall nodes can make distant keys share a predecessor, and so a lock.
import { AtomicBool, AtomicRef, Mutex, randomInt } from "interleave";

const LEVELS = 4;

class Node {
  readonly mutex = new Mutex();
  readonly marked = new AtomicBool(false);
  readonly next: AtomicRef<Node>[];

  constructor(
    readonly key: number,
    successors: Node[],
  ) {
    this.next = successors.map((node) => new AtomicRef(node));
  }
}

// A key is in the set while it is unmarked and linked at level 0. Its node stays locked until every level is linked.
export default class LazySkipList {
  private readonly head = new Node(-Infinity, new Array<Node>(LEVELS).fill(new Node(Infinity, [])));

  add(key: number): boolean {
    let height = 1;
    while (height < LEVELS && randomInt(2) === 1) height++;
    for (;;) {
      const [preds, succs] = this.find(key);
      if (succs[0].key === key && !succs[0].marked.get()) return false;
      const node = new Node(key, succs.slice(0, height));
      const locked = [node, ...new Set(preds.slice(0, height))];
      for (const each of locked) each.mutex.lock();
      const isValid = succs[0].key !== key && node.next.every((_, level) => links(preds[level], level, succs[level]));
      if (isValid) node.next.forEach((_, level) => preds[level].next[level].set(node));
      for (const each of locked) each.mutex.unlock();
      if (isValid) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const [preds, [node]] = this.find(key);
      if (node.key !== key || node.marked.get()) return false;
      const locked = [node, ...new Set(preds.slice(0, node.next.length))];
      for (const each of locked) each.mutex.lock();
      const isValid = node.next.every((_, level) => links(preds[level], level, node));
      if (isValid) node.marked.set(true);
      for (let level = node.next.length - 1; isValid && level >= 0; level--)
        preds[level].next[level].set(node.next[level].get());
      for (const each of locked) each.mutex.unlock();
      if (isValid) return true;
    }
  }

  has(key: number): boolean {
    const [, [node]] = this.find(key);
    return node.key === key && !node.marked.get();
  }

  private find(key: number): [Node[], Node[]] {
    const [preds, succs] = [new Array<Node>(LEVELS), new Array<Node>(LEVELS)];
    for (let level = LEVELS - 1, pred = this.head; level >= 0; level--) {
      let curr = pred.next[level].get();
      while (curr.key < key) [pred, curr] = [curr, curr.next[level].get()];
      [preds[level], succs[level]] = [pred, curr];
    }
    return [preds, succs];
  }
}

function links(pred: Node, level: number, succ: Node): boolean {
  return !pred.marked.get() && pred.next[level].get() === succ;
}
