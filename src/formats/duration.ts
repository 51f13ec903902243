import { formatHours } from '../domain/hours';
import { InputError } from '../domain/input-error';

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const DECIMAL = new RegExp(String.raw`^\+?${NUMBER}(?:e[+-]?\d+)?$`);
const HOURS = String.raw`(?:h(?:ours?|rs?|eures?|oras?)?|std|stunden?)`;
/** With seconds, some trackers leave out the zeros: `1:5:0`. */
const CLOCK = new RegExp(String.raw`^(\d+):([0-5]\d|\d(?=:))(?::([0-5]?\d(?:[.,]\d+)?))?(?: ?${HOURS}\.?)?$`);
const FRACTION = /^(?:(\d+) )?(\d+)[/⁄]([2-4])(?: ?h(?:ours?|rs?)?)?$/;
const HOURS_THEN_MINUTES = new RegExp(String.raw`^(\d+) ?${HOURS}\.? ?([0-5]\d)$`);
/** As Python and databases print a length of time: `0 days 01:30:00`. */
const DAYS_THEN_CLOCK = /^(\d+) days?,? (\d+:\d\d:[\d.]+)$/;
const WITH_UNITS = new RegExp(
  String.raw`^(?:pt)?(?=[\d.,])(?:${NUMBER} ?${HOURS}\.?,? ?)?` +
    String.raw`(?:${NUMBER} ?m(?:inut(?:e[sn]?|os?)|ins?|n)?\.?,? ?)?(?:${NUMBER} ?s(?:econde?s?|ekunden?|egundos?|e[ckg]s?)?\.?)?$`,
);
const LONGEST_SPELLING = 40;

function decimal(text: string | undefined): number {
  return Number(text?.replace(',', '.') ?? 0);
}

function hoursIn(text: string): number {
  if (DECIMAL.test(text)) return decimal(text);
  const fraction = FRACTION.exec(text);
  if (fraction) return decimal(fraction[1]) + decimal(fraction[2]) / decimal(fraction[3]);
  const days = DAYS_THEN_CLOCK.exec(text);
  if (days) return 24 * decimal(days[1]) + hoursIn(days[2]);
  const parts =
    CLOCK.exec(text) ??
    HOURS_THEN_MINUTES.exec(text) ??
    WITH_UNITS.exec(text.replace(/ (?:and|und|et|y) (?=\d)/, ' '));
  return parts ? decimal(parts[1]) + decimal(parts[2]) / 60 + decimal(parts[3]) / 3600 : NaN;
}

/** Reads hours as people write them: `4.5`, `4,5`, `4:30`, `4:30:00`, `4h 30m`, `45m`. Throws `InputError`. */
export function parseHours(text: string): number {
  // The space keeps "1½" from becoming "11⁄2".
  const spelling = text.replace(/[¼½¾]/, ' $&').normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
  if (spelling === '') throw new InputError('The hours are missing.');
  if (/^[-−] ?[\d.,]/.test(spelling)) throw new InputError('Hours cannot be negative.');
  const hours = spelling.length > LONGEST_SPELLING ? NaN : hoursIn(spelling);
  if (Number.isFinite(hours)) return hours;
  throw new InputError(
    `"${text.trim().slice(0, LONGEST_SPELLING)}" is not an amount of time. Try 1.5, 1:30 or 1h 30m.`,
  );
}

export type HoursReading = { hours: number; error?: undefined } | { hours?: undefined; error: string };

/** Typed hours as a number, or the message to show under the field. */
export function readHours(text: string, most = Infinity): HoursReading {
  if (text.trim() === '') return { error: 'Enter some hours, such as 1.5 or 1:30.' };
  try {
    const hours = parseHours(text);
    return hours > most ? { error: `That is more than ${formatHours(most)}.` } : { hours };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}
