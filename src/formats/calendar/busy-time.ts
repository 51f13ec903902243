import type { Calendar, Span } from '../../domain/events';
import { InputError } from '../../domain/input-error';
import { SECOND } from './wall-time';

/** Sixty separate events a day for two years. More would swell every backup. */
const MOST_SPANS = 50_000;
const NAMES_JOINED = 3;

/** Gathers spans, and gives them back in order with overlaps joined. */
export class BusyTime {
  /** The latest end for each start, in seconds from `range`'s start: few and small, however many events. */
  private readonly ends = new Map<number, number>();
  /** For each start, the name of its longest event. */
  private readonly names = new Map<number, string>();

  constructor(private readonly range: Span) {}

  add(span: Span, name: string): void {
    const { range } = this;
    const from = ((Math.max(span[0], range[0]) - range[0]) / SECOND) | 0;
    const to = ((Math.min(span[1], range[1]) - range[0]) / SECOND) | 0;
    if (to <= (this.ends.get(from) ?? from)) return;
    this.ends.set(from, to);
    if (name) this.names.set(from, name);
    if (this.ends.size > 20 * MOST_SPANS) this.refuse();
  }

  /** Events that follow each other at once stay apart if their names differ, and there is room. */
  joined(keepsApart = true): Pick<Calendar, 'spans' | 'names'> {
    const spans: Span[] = [];
    const names: string[][] = [];
    for (const from of Int32Array.from(this.ends.keys()).sort()) {
      const [start, end] = [from, this.ends.get(from)!].map((seconds) => this.range[0] + seconds * SECOND);
      const [previous, known, name] = [spans.at(-1), names.at(-1) ?? [], this.names.get(from) ?? ''];
      if (
        previous &&
        (start < previous[1] || (start === previous[1] && (!keepsApart || known.includes(name))))
      ) {
        previous[1] = Math.max(previous[1], end);
        if (known.length < NAMES_JOINED && !known.includes(name)) known.push(name);
      } else if (spans.push([start, end]) > MOST_SPANS) {
        return keepsApart ? this.joined(false) : this.refuse();
      } else {
        names.push([name]);
      }
    }
    return this.names.size === 0
      ? { spans }
      : { spans, names: names.map((each) => each.filter(Boolean).join(', ')) };
  }

  private refuse(): never {
    throw new InputError(`It has more than the limit of ${MOST_SPANS} separate busy times.`);
  }
}
