// A *phrase* is a run of tokens within one member, so the order of members and their files make no difference.
import { tokenise, type Member, type Span } from "./tokenise.ts";

const PHRASE_LENGTH = 12;
/** A member shorter than a phrase is one phrase, if it has this many tokens. */
const SHORTEST_MEMBER = 5;

export interface Phrase extends Span {
  hash: number;
  /** Its first token and the one after its last, counted through the source with a gap after each member. */
  start: number;
  end: number;
}

function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** For a name, how many tokens ago it was last used. So `a = a + b` matches `x = x + y`, and not `x = y + y`. */
function codesOf(member: Member): number[] {
  const lastUse = new Map<string, number>();
  return member.map(({ text, isName }, at) => {
    if (!isName) return hashText(text);
    const distance = at - (lastUse.get(text) ?? at);
    lastUse.set(text, at);
    return distance;
  });
}

/** Of 52 bits, so that among millions of phrases hardly any two collide. */
function hashPhrase(member: Member, codes: number[], start: number, length: number): number {
  let [high, low] = [1, 2];
  for (let offset = 0; offset < length; offset++) {
    const isNewName = member[start + offset].isName && codes[start + offset] > offset;
    const code = isNewName ? 0 : codes[start + offset];
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 15;
    low = Math.imul(low + code, 0xc2b2ae35);
    low ^= low >>> 13;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** In the order of the text, without those whose hash is in `handedOut`. */
export function phrasesOf(source: string, handedOut?: Set<number>): { phrases: Phrase[]; isCut: boolean } {
  const { members, isCut } = tokenise(source);
  const phrases: Phrase[] = [];
  let base = 0;
  for (const member of members) {
    if (member.length < SHORTEST_MEMBER) continue;
    const [codes, length] = [codesOf(member), Math.min(PHRASE_LENGTH, member.length)];
    for (let at = 0; at + length <= member.length; at++) {
      const hash = hashPhrase(member, codes, at, length);
      if (handedOut?.has(hash)) continue;
      const [{ file, from }, { to }] = [member[at], member[at + length - 1]];
      phrases.push({ hash, file, from, to, start: base + at, end: base + at + length });
    }
    base += member.length + 1;
  }
  return { phrases, isCut };
}
