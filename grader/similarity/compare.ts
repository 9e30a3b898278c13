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
const DOUBT = 0.5;
/** A work that is at least this near to being as alike as a pair is shows that their likeness is ordinary. */
const AS_ALIKE = 0.97;
/** So many may have copied from one another, and do not make a likeness ordinary. */
const SMALL_GROUP = 4;
/** A pair's likeness counts from that of the work so many places below it, which shows what chance gives. */
const PLACES_BELOW = 5;
const LOWEST_SCORE = 10;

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
    return Math.max(0, 1 - Math.log(Math.max(1, holders - 1)) / Math.log(most));
  }

  /** A geometric mean in which the lighter work counts twice, so that padding a copy hides less of it. */
  private weighPair(first: number, second: number): number {
    const [one, other] = [this.totals[first], this.totals[second]];
    return Math.cbrt(one * other * Math.min(one, other));
  }

  /** How alike one work is to each other that it may be paired with, most alike first. */
  private likenessesOf(first: number): Candidate[] {
    const { entries, index } = this;
    const shared = new Float64Array(entries.length);
    for (const id of index.held[first]) {
      const holders = index.holdersOf(id);
      const weight = this.weigh(holders.length);
      if (weight > 0) for (const holder of holders) shared[holder] += weight;
    }
    const owners = new Set(entries[first].owners);
    const found: Candidate[] = [];
    for (const [second, weight] of shared.entries()) {
      const score = weight && (100 * weight) / this.weighPair(first, second);
      if (score < LOWEST_SCORE || second === first || entries[second].owners.some((id) => owners.has(id))) continue;
      found.push({ comparison: this, first, second, score });
    }
    return found.sort(byScore);
  }

  /** Each work's best pairs with those after it, in each ranking. */
  *candidates(): Generator<Candidate> {
    for (let first = 0; first < this.classSize; first++) {
      const found = this.likenessesOf(first);
      const taken: number[] = [];
      let asAlike = 0;
      for (const candidate of found) {
        while (asAlike < found.length && found[asAlike].score >= AS_ALIKE * candidate.score) asAlike++;
        const chance = found[asAlike + PLACES_BELOW]?.score ?? 0;
        const beyondChance = (100 * (candidate.score - chance)) / (100 - chance);
        const weight = this.weighPair(first, candidate.second);
        // The group, with `first`, is weighed like a phrase, and a small one like a phrase that two works have.
        const score = beyondChance * (weight / (weight + DOUBT)) * this.weigh(asAlike + 1 - (SMALL_GROUP - 2));
        if (candidate.second < first || score < LOWEST_SCORE) continue;
        const { ranking } = this.entries[candidate.second];
        taken[ranking] = (taken[ranking] ?? 0) + 1;
        if (taken[ranking] <= PAIRS_PER_WORK) yield { ...candidate, score };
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
