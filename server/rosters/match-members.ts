import { isEmail, localPart } from "../accounts/email.ts";
import type { Member } from "../courses/members.ts";
import type { Entry } from "./read-entry.ts";
import { studentIdKey, wordsOf } from "./text.ts";

type Key = string | null | undefined;

interface Rule {
  ofEntry(entry: Entry, domain: string | null): Key;
  ofMember(member: Member): Key;
  /** Whether the pair is believable, where the key alone may be a slip or a coincidence. */
  accepts?(entry: Entry, member: Member, classSize: number): boolean;
}

/** Surest first. */
const RULES: Rule[] = [
  { ofEntry: ({ email }) => email, ofMember: ({ email }) => email },
  { ofEntry: ({ login }) => login?.toLowerCase(), ofMember: ({ login }) => login?.toLowerCase(), accepts: mayBeSame },
  { ofEntry: emailOf, ofMember: ({ email }) => email },
  {
    ofEntry: ({ studentId }) => studentId && studentIdKey(studentId),
    ofMember: ({ studentId }) => studentId && studentIdKey(studentId),
    accepts: (entry, member, classSize) =>
      mayBeSame(entry, member) && (!mayBeRowNumber(member.studentId!, classSize) || namesNobodyElse(entry, member)),
  },
  {
    ofEntry: ({ email, login }) => (email ? null : login?.toLowerCase()),
    ofMember: ({ email, login }) => (login ? null : localPart(email)),
    accepts: (entry, member) => !(entry.studentId && member.studentId) && namesAgree(entry, member),
  },
];

/** The row's own address, or else the one that its login gives. */
export function emailOf({ email, login }: Entry, domain: string | null): string | undefined {
  if (email || !login) return email;
  const address = (login.includes("@") ? login : `${login}@${domain ?? ""}`).toLowerCase();
  return isEmail(address) ? address : undefined;
}

/** Pairs rows with members, each at most once. A key that two members share matches neither. */
export function matchMembers<M extends Member>(entries: Entry[], members: M[], domain: string | null): Map<Entry, M> {
  const matches = new Map<Entry, M>();
  const free = new Set(members);
  for (const { ofEntry, ofMember, accepts } of RULES) {
    const byKey = new Map<string, M[]>();
    for (const member of free) {
      const key = ofMember(member);
      if (key && !byKey.get(key)?.push(member)) byKey.set(key, [member]);
    }
    for (const entry of entries) {
      if (matches.has(entry)) continue;
      const holders = byKey.get(ofEntry(entry, domain) ?? "") ?? [];
      const [member, rival] = holders.length > 1 ? holders.filter(({ dropped }) => !dropped) : holders;
      if (member && !rival && (accepts?.(entry, member, members.length) ?? true) && free.delete(member))
        matches.set(entry, member);
    }
  }
  return matches;
}

/** A row with another address or login never revives a dropped account, so that dropping one gets rid of a wrong address. */
function mayBeSame(entry: Entry, member: Member): boolean {
  const hasOtherLogin = entry.login && member.login && entry.login.toLowerCase() !== member.login.toLowerCase();
  return !(entry.email || hasOtherLogin) || (!member.dropped && namesAgree(entry, member));
}

/** Lists are often numbered under the heading `ID`, and the next list gives the same number to someone else. */
export function mayBeRowNumber(id: string, classSize: number): boolean {
  return /^\d+$/.test(id) && id.length <= Math.max(3, String(classSize).length);
}

function namesNobodyElse({ email, login, name }: Entry, member: Member): boolean {
  const inAnyOrder = (text: string): string => wordsOf(text).sort().join();
  return !email && (name ? inAnyOrder(name) === inAnyOrder(member.name) : !login);
}

function namesAgree({ name }: Entry, member: Member): boolean {
  if (!name || member.name === localPart(member.email)) return true;
  const words = wordsOf(member.name);
  return wordsOf(name).some((word) => words.includes(word));
}

/** Tells whether a member's row may be among the bad ones. It errs towards yes. */
export function mayBeAmong(rejected: Entry[], members: Member[]): (member: Member) => boolean {
  const identifiersOf = ({ email, login, studentId }: Member): string[] =>
    [localPart(email), login, studentId].flatMap((value) => (value ? studentIdKey(value) : []));
  const known = new Set(members.flatMap(identifiersOf));
  const identifiers = new Set<string>();
  const words = new Set<string>();
  for (const { row, name, studentId } of rejected) {
    // The cells may have slipped into other columns.
    const text = row.cells.join(" ");
    const found = text
      .split(/[\s@#"<>,;]+/)
      .map(studentIdKey)
      .filter((token) => known.has(token));
    for (const token of found) identifiers.add(token);
    if (found.length > 0 && !name) continue;
    if (found.length === 0 && !name && !studentId) return () => true;
    if (found.length === 0) for (const word of wordsOf(text)) words.add(word);
    identifiers.add(wordsOf(name ?? "").join(" "));
  }
  return (member) => {
    const name = wordsOf(member.name);
    return (
      [...identifiersOf(member), name.join(" ")].some((key) => identifiers.has(key)) ||
      name.some((word) => words.has(word))
    );
  };
}
