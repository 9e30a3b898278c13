// The contents of the library's collections, in the order of their iterators. Threads that race on one can leave it in
// any shape, so nothing here trusts a size or a link.
import { isReference, NULL, TRUE, type Word } from "../../runtime/words.ts";
import type { JavaObjects } from "./objects.ts";

/** By class: the field that holds all of its contents. The last few are what the collections are built on. */
const CONTENTS_FIELDS: Record<string, string | undefined> = {
  ArrayList: "items",
  LinkedList: "items",
  ArrayDeque: "items",
  Vector: "items",
  CopyOnWriteArrayList: "current",
  FixedList: "items",
  Arrays$ArrayView: "items",
  ReadOnly: "items",
  SynchronizedCollection: "items",
  PriorityQueue: "heap",
  BitSet: "ones",
  HashMap: "entries",
  LinkedHashMap: "order",
  TreeMap: "store",
  HashSet: "map",
  TreeSet: "map",
  EnumMap: "map",
  ConcurrentHashMap: "map",
  SynchronizedMap: "map",
  ReadOnly$OfMap: "map",
  TreeMap$Store: "entries",
  Ring: "span",
};

/** Null unless it is a map whose entries are known: a view of a part of another is not. */
export function entriesOf(objects: JavaObjects, word: Word): [Word, Word][] | null {
  const pairs = objects.isA(word, "Map") ? storedIn(objects, word) : null;
  return pairs && pairs.map((pair) => [objects.field(pair, "key"), objects.field(pair, "value")]);
}

/** The same for any other collection, and for a part of one that holds all its items. */
export function itemsOf(objects: JavaObjects, word: Word): Word[] | null {
  return word === NULL || objects.isA(word, "Map") ? null : storedIn(objects, word);
}

/** Whether the field holds all the contents of the object. */
export function holdsContents(objects: JavaObjects, word: Word, field: string): boolean {
  return contentsFieldOf(objects, word) === field;
}

function contentsFieldOf(objects: JavaObjects, word: Word): string | undefined {
  return objects.libraryTypesOf(word).flatMap((type) => CONTENTS_FIELDS[type] ?? [])[0];
}

function storedIn(objects: JavaObjects, word: Word): Word[] | null {
  const field = (name: string): Word => objects.field(word, name);
  if (word === NULL) return [];
  if (objects.isArray(word)) return objects.runtime.contentsOf(word);
  if (objects.isA(word, "Tree"))
    return [...storedIn(objects, field("left"))!, field("item"), ...storedIn(objects, field("right"))!];
  if (objects.isA(word, "Ring$Span")) {
    const slots = storedIn(objects, field("slots"))!;
    const first = objects.numberIn(word, "first");
    return [...slots.slice(first), ...slots.slice(0, first)].slice(0, objects.numberIn(word, "size"));
  }
  if (objects.isA(word, "AtomicQueue")) {
    const links = new Set<Word>();
    for (let link = field("first"); isReference(link) && !links.has(link); link = objects.field(link, "next"))
      links.add(link);
    return [...links].slice(1).map((link) => objects.field(link, "item"));
  }
  const isView =
    objects.isA(word, "TreeMap") && (field("low") !== NULL || field("high") !== NULL || field("isDescending") === TRUE);
  const name = contentsFieldOf(objects, word);
  if (name === undefined || isView) return null;
  const stored = storedIn(objects, field(name));
  // A set is the keys of a map.
  return stored && name === "map" && !objects.isA(word, "Map")
    ? stored.map((pair) => objects.field(pair, "key"))
    : stored;
}
