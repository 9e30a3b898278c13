import type { Value } from "../../runtime/value.ts";
import { HOLE, isInteger, type Word } from "../../runtime/words.ts";
import { Asymmetry, type Symmetry } from "./symmetry.ts";
import { indexOf, kindOf, misuseOf, OWNED, QUEUE, tagOf, tokenOf } from "./token-words.ts";

/** More than these come only of a number that keeps changing. */
const MAX_TABLES = 256;
const MAX_QUEUES = 1 << 20;

export interface Queue {
  threads: number[];
  /** If not, it is sorted. */
  keepsOrder: boolean;
}

/** The tokens that say something of threads. A submission's machine and its specification's share them. */
export class ThreadTokens {
  /** By thread: its class, which is just itself if no other is like it. */
  readonly peers: number[][];
  /** By thread: the word for its id. */
  readonly ids: Word[];
  private readonly tables = new Numbering<Word[]>(MAX_TABLES);
  private readonly queues = new Numbering<Queue>(MAX_QUEUES);
  private readonly tokenOfValue = new Map<Value, Word>();
  private readonly valueOfToken = new Map<Word, number>();

  constructor(readonly symmetry: Symmetry) {
    const { classes, ownValues } = symmetry;
    this.peers = ownValues.map((_, thread) => classes.find((threads) => threads.includes(thread)) ?? [thread]);
    this.ids = ownValues.map((_, thread) => this.ownedBy(thread, (owner) => owner << 1));
    for (const thread of classes.flat()) {
      ownValues[thread].forEach((value, index) => {
        const token = this.ownedBy(thread, (owner) => ownValues[owner][index] << 1);
        this.tokenOfValue.set(value, token);
        this.valueOfToken.set(token, value);
      });
    }
  }

  /** A plain word if it is the same for every peer of the thread. */
  private ownedBy(thread: number, wordFor: (owner: number) => Word): Word {
    const table: Word[] = [];
    for (const owner of this.peers[thread]) table[owner] = wordFor(owner);
    if (table.every((word) => word === table[thread])) return table[thread];
    if (!table.every(isInteger)) throw new Asymmetry({ kind: "threads" });
    return tokenOf(OWNED, thread, this.tables.add(table.join(), table));
  }

  /** What the word really is. An owned token is replaced by its number for that owner. */
  realWord(word: Word, owner: number = tagOf(word)): Word {
    return kindOf(word) === OWNED ? this.tables.items[indexOf(word)][owner] : word;
  }

  /**
   * Applies an operation to owned tokens by trying it for each way of naming their owners. With one owner the result may
   * be a new token. With two it must not depend on their names.
   */
  apply(args: readonly Word[], operation: (real: Word[]) => Word): Word {
    const owners = [...new Set(args.filter((word) => kindOf(word) === OWNED).map(tagOf))];
    const named = (...names: number[]): Word =>
      operation(args.map((word) => this.realWord(word, names[owners.indexOf(tagOf(word))])));
    if (owners.length === 0) return named();
    if (owners.length === 1) return this.ownedBy(owners[0], named);
    const result = named(...owners);
    const [firsts, seconds] = owners.map((owner) => this.peers[owner]);
    const agree = firsts.every((first) =>
      seconds.every((second) => first === second || named(first, second) === result),
    );
    if (owners.length > 2 || !agree) throw new Asymmetry({ kind: "threads" });
    return result;
  }

  /** The thread whose id the word is, as seen by code that would treat its peers alike. */
  threadOf(word: Word): number {
    const thread = this.realWord(word) >> 1;
    if (word !== this.ids[thread]) throw misuseOf(word);
    return thread;
  }

  /** The token for an argument that is a thread's own. */
  tokenFor(value: Value): Word | undefined {
    return this.tokenOfValue.get(value);
  }

  /** The argument that the token stands for, if it stands for one. */
  argumentIn(token: Word): number | undefined {
    return this.valueOfToken.get(token);
  }

  /** An empty queue is 0, as it is with no tokens. */
  tokenOfQueue({ threads, keepsOrder }: Queue): Word {
    if (threads.length === 0) return 0;
    const queue = { threads: keepsOrder ? threads : threads.toSorted((first, second) => first - second), keepsOrder };
    return tokenOf(QUEUE, 0, this.queues.add(`${keepsOrder} ${queue.threads.join()}`, queue));
  }

  queueIn(word: Word): Queue {
    if (kindOf(word) === QUEUE) return this.queues.items[indexOf(word)];
    if (word !== 0 && word !== HOLE) throw misuseOf(word);
    return { threads: [], keepsOrder: true };
  }
}

class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly ids = new Map<string, number>();

  constructor(private readonly limit: number) {}

  add(key: string, item: Item): number {
    const id = this.ids.get(key) ?? this.items.push(item) - 1;
    if (id >= this.limit) throw new Asymmetry({ kind: "threads" });
    this.ids.set(key, id);
    return id;
  }
}
