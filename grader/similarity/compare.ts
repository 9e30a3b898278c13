// Ranks pairs of works by the rare phrases that they share. `docs/similarity.md` gives the method.
import { languageOf, LANGUAGES, type Language } from "../program/source-files.ts";
import { findMatches } from "./passages.ts";
import { PhraseIndex } from "./phrase-index.ts";
import { phrasesOf } from "./phrases.ts";
import type { ComparedWork, Similarities, SimilarityTask, SimilarPair } from "./types.ts";

const PAIRS_PER_RANKING = 100;
/** So that twenty equal works do not fill a ranking with their 190 pairs. */
const PAIRS_PER_WORK = 3;
/** A phrase that more works have weighs nothing. That also bounds the pairs to which one phrase adds. */
const MAX_HOLDERS = 200;
/** Added to a pair's weight, so that having all of very little in common scores low. */
const DOUBT = 20;
const LOWEST_SCORE = 5;

interface Entry extends ComparedWork {
  /** 0 for the class, and then one for each collection. */
  ranking: number;
}

interface Candidate {
  comparison: Comparison;
  first: number;
  second: number;
  score: number;
}

const byScore = (a: Candidate, b: Candidate): number => b.score - a.score;

/** The works of one language, with the class first. */
class Comparison {
  readonly cut: string[] = [];
  private readonly handedOut: Set<number>;
  private readonly index: PhraseIndex;
  private readonly classSize: number;
  /** The weight of each work's phrases together. */
  private readonly totals: number[];

  constructor(
    private readonly language: Language,
    readonly entries: Entry[],
    handedOut: string[],
  ) {
    this.handedOut = new Set(handedOut.flatMap((source) => phrasesOf(source).phrases.map(({ hash }) => hash)));
    this.classSize = entries.filter(({ ranking }) => ranking === 0).length;
    this.index = new PhraseIndex(
      entries.map(({ id, source }) => {
        const { phrases, isCut } = phrasesOf(source, this.handedOut);
        if (isCut) this.cut.push(id);
        return Float64Array.from(new Set(phrases.map(({ hash }) => hash)));
      }),
    );
    this.totals = this.index.held.map((ids) =>
      ids.reduce((total, id) => total + this.weigh(this.index.holdersOf(id).length), 0),
    );
  }

  /** 1 for a phrase that one or two works have, and nearly 0 for one that all have. */
  private weigh(holders: number): number {
    const most = Math.min(this.entries.length + 1, MAX_HOLDERS);
    return Math.max(0, 1 - Math.log(Math.max(1, holders - 1)) / Math.log(most)) ** 2;
  }

  /** Each work's best pairs with those after it, in each ranking. */
  *candidates(): Generator<Candidate> {
    const { entries, index, totals } = this;
    const shared = new Float64Array(entries.length);
    for (let first = 0; first < this.classSize; first++) {
      shared.fill(0);
      for (const id of index.held[first]) {
        const holders = index.holdersOf(id);
        const weight = this.weigh(holders.length);
        if (weight > 0) for (const holder of holders) shared[holder] += weight;
      }
      const found: Candidate[] = [];
      for (let second = first + 1; second < entries.length; second++) {
        // The lighter work sets the scale, so that padding a copy does not hide it.
        const score = (100 * shared[second]) / (Math.min(totals[first], totals[second]) + DOUBT);
        if (score < LOWEST_SCORE || entries[first].owners.some((id) => entries[second].owners.includes(id))) continue;
        found.push({ comparison: this, first, second, score });
      }
      const taken: number[] = [];
      for (const candidate of found.sort(byScore)) {
        const { ranking } = entries[candidate.second];
        taken[ranking] = (taken[ranking] ?? 0) + 1;
        if (taken[ranking] <= PAIRS_PER_WORK) yield candidate;
      }
    }
  }

  describe({ first, second, score }: Candidate): SimilarPair {
    const [left, right] = [first, second].map((at) => phrasesOf(this.entries[at].source, this.handedOut).phrases);
    const inClass = second < this.classSize ? 2 : 1;
    return {
      first: this.entries[first].id,
      second: this.entries[second].id,
      language: this.language,
      score: Math.round(score),
      outOf: this.classSize - inClass,
      passages: findMatches(left, right).map(({ hashes, ...spans }) => ({
        ...spans,
        others: this.index.holdersOfAll(hashes, this.classSize).length - inClass,
      })),
    };
  }
}

export function compareWorks({ works, collections, handedOut }: SimilarityTask): Similarities {
  const sets = [works, ...collections];
  const entries = sets.flatMap((set, ranking) => set.map((work) => ({ ...work, ranking })));
  const comparisons = LANGUAGES.map((language) => {
    const isIn = (source: string): boolean => languageOf(source) === language;
    return new Comparison(
      language,
      entries.filter(({ source }) => isIn(source)),
      handedOut.filter(isIn),
    );
  });
  const candidates = comparisons.flatMap((comparison) => [...comparison.candidates()]).sort(byScore);
  const pairs = sets.flatMap((_, ranking) =>
    candidates
      .filter(({ comparison, second }) => comparison.entries[second].ranking === ranking)
      .slice(0, PAIRS_PER_RANKING)
      .map((candidate) => candidate.comparison.describe(candidate)),
  );
  return { pairs, cut: comparisons.flatMap(({ cut }) => cut) };
}
