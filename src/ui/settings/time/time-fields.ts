import { isClockTime, type TimeRange } from '../../../domain/clock';
import { weekFrom, type Weekday } from '../../../domain/day';
import { InputError } from '../../../domain/input-error';
import { formatWeekday } from '../../kit/format';
import { HOURS, NUMBER, optional, TIME } from '../../forms/codecs';
import type { FieldGroup } from '../../forms/field-spec';

export function dailyHours(weekStarts: Weekday): FieldGroup {
  return {
    title: 'Hours each day',
    subtitle: 'The time you have for everything in Allot, rest included.',
    fields: [
      { path: ['budgets', 'hours'], label: 'A usual day', codec: HOURS },
      ...weekFrom(weekStarts).map((day) => ({
        path: ['budgets', 'hoursByDay', day],
        label: formatWeekday(day),
        codec: optional(HOURS),
        placeholder: 'As usual',
      })),
    ],
  };
}

export const BUDGETS: FieldGroup = {
  title: 'Energy and emotion',
  subtitle: 'How much a day can take out of you. Lower them if plans leave you spent.',
  fields: [
    { path: ['budgets', 'energy'], label: 'Energy a day', codec: NUMBER },
    { path: ['budgets', 'emotion'], label: 'Emotional load a day', codec: NUMBER },
  ],
};

export const DAY_START: FieldGroup = {
  title: 'Start of the day',
  subtitle: 'Anything before this time belongs to the day before, so a late night is not split in two.',
  fields: [{ path: ['dayStarts'], label: 'A day starts at', codec: TIME }],
};

/** Throws an `InputError` that names the field of `RangeFields` that is still empty. */
export function refuseIncomplete({ from, to }: TimeRange, subject?: string): void {
  if (isClockTime(from) && isClockTime(to)) return;
  const end = isClockTime(from) ? 'Until' : 'From';
  throw new InputError(`${subject ? `${subject} ${end.toLowerCase()}` : end}: Choose a time.`);
}
