// assignment: lock-free-set
// expect: less
// why: Each change copies the list up to its key and swaps the one root, so calls on distant keys make each other retry.
import { AtomicRef } from "interleave";

class Node {
  constructor(
    readonly key: number,
    readonly next: Node | null,
  ) {}
}
function insert(node: Node, key: number): Node {
  return node.key > key ? new Node(key, node) : new Node(node.key, insert(node.next!, key));
}
function without(node: Node, key: number): Node {
  return node.key === key ? node.next! : new Node(node.key, without(node.next!, key));
}
function holds(node: Node, key: number): boolean {
  return node.key >= key ? node.key === key : holds(node.next!, key);
}
export default class S {
  private readonly root = new AtomicRef(new Node(1_000_001, null));
  add(key: number): boolean {
    for (;;) {
      const old = this.root.get();
      if (holds(old, key)) return false;
      if (this.root.compareAndSet(old, insert(old, key))) return true;
    }
  }
  remove(key: number): boolean {
    for (;;) {
      const old = this.root.get();
      if (!holds(old, key)) return false;
      if (this.root.compareAndSet(old, without(old, key))) return true;
    }
  }
  has(key: number): boolean {
    return holds(this.root.get(), key);
  }
}
