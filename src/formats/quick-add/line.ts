const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** A whole number, in digits or as a word. */
export const COUNT = `\\d{1,3}|${NUMBER_WORDS.join('|')}`;

export const CLOCK_TIME = String.raw`\d{1,2}(?:[:.][0-5]\d)? ?[ap]m|\d{1,2}:[0-5]\d`;

export function countOf(text: string): number {
  return NUMBER_WORDS.indexOf(text.toLowerCase()) + 1 || Number(text);
}

/** Stands where a phrase was taken out, so that the words on its two sides never read as one phrase. */
const GAP = '\n';
const BEFORE_PHRASE = String.raw`(?<![^\s,;(])`;
const AFTER_PHRASE = String.raw`(?=[\s,;)]|[.!?]+(?:\s|$)|$)`;
export const AT_THE_END = String.raw`(?=[\s,;.!?)]*$)`;

/** What is left of a typed line, as the phrases that are understood are taken out of it. */
export class Line {
  #text: string;

  constructor(text: string) {
    this.#text = text.replace(/\s+/g, ' ').trim();
  }

  /** Takes out the first whole-word match of `pattern` that `read` makes sense of, and gives what it read. */
  take<Value>(pattern: string, read: (groups: string[]) => Value | undefined): Value | undefined {
    return this.takeWithRest(pattern, (groups) => {
      const value = read(groups);
      return value === undefined ? undefined : { value, length: 0 };
    });
  }

  /** The same, where `read` also sees the text after the match, and says how much of that to take too. */
  takeWithRest<Value>(
    pattern: string,
    read: (groups: string[], rest: string) => { value: Value; length: number } | undefined,
  ): Value | undefined {
    for (const match of this.#text.matchAll(new RegExp(`${BEFORE_PHRASE}(?:${pattern})`, 'gi'))) {
      const rest = this.#text.slice(match.index + match[0].length);
      const found = read(match.slice(1), rest);
      if (!found || !new RegExp(`^${AFTER_PHRASE}`).test(rest.slice(found.length))) continue;
      this.#text = this.#text.slice(0, match.index) + GAP + rest.slice(found.length);
      return found.value;
    }
  }

  /** The words that are left, without the punctuation that only set the other phrases off. */
  get name(): string {
    const name = this.#text
      .replace(/\([\s,;]*\n[\s,;]*\)/g, GAP)
      .replace(/[\s,;:–—-]*\n(?:[\s,;:.!?–—-]|and(?=\s*\n))*/g, ' ')
      .trim();
    // "iPhone" and "example.com" are spelt as they are meant.
    return name.replace(/^\p{Ll}(?=[\p{Ll}'’-]*(?:[\s,:]|$))/u, (first) => first.toUpperCase());
  }
}
