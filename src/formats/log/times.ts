import { addDays, dayFromNumber, dayNumber } from '../../domain/day';
import { InputError } from '../../domain/input-error';
import { memo } from '../memo';
import { quote } from '../text';
import { MINUTES_PER_DAY, type DateCell, type DateOrder } from './dates';
import type { Work } from './rows';

type Timing = Pick<Work, 'date' | 'moved' | 'span' | 'endsAfterNoon'>;

const MS_PER_MINUTE = 60_000;
const HALF_A_DAY = MINUTES_PER_DAY / 2;

function hasTime(cell: DateCell | undefined): cell is DateCell {
  return cell?.readings.minutes !== undefined;
}

/** From 1:00 to 12:59, with nothing to say in which half of the day. */
function lacksHalf({ text }: DateCell): boolean {
  return /^(?:0?[1-9]|1[0-2])(?:[:.]\d\d){0,2}$/.test(text);
}

/** What the device's clock shows at an instant, in minutes since 1970. */
function onDeviceClock(instant: number): number {
  return instant - new Date(instant * MS_PER_MINUTE).getTimezoneOffset();
}

/** In minutes since 1970. A time with no offset is the device's. */
function instantAt(day: number, minutes: number, offset: number | undefined): number {
  if (offset !== undefined) return day * MINUTES_PER_DAY + minutes - offset;
  return new Date(1970, 0, 1 + day, 0, 0, Math.round(minutes * 60)).getTime() / MS_PER_MINUTE;
}

/** Gives each piece of `work` its planning day, which begins `dayStarts` minutes after midnight. */
export function timingReader(
  work: readonly Work[],
  order: DateOrder,
  dayStarts: number,
): (piece: Work) => Timing {
  const [numberOf, dayAt] = [memo(dayNumber), memo(dayFromNumber)];
  // Programs write a date that has no time as midnight, and some as midnight in UTC.
  const hasZonedTimes = work.some(
    ({ written: { readings } }) => readings.offset !== undefined && readings.minutes,
  );

  return ({ line, written: date, start, end, endDate, pause = 0, amount, isLaterShift }) => {
    const written = date.readings[order]!;
    const from = hasTime(start) ? start : date;
    const isZoned = from.readings.offset !== undefined && (hasZonedTimes || from === start);
    const isTimed = hasTime(from) && (hasTime(end) || from.readings.minutes! > 0 || isZoned);
    if (!amount && !(isTimed && hasTime(end))) {
      const unread = hasTime(end) ? start : end;
      throw new InputError(
        `Line ${line}: ${unread ? `${quote(unread.text)} is not a time of day. Try 09:30.` : 'The start is missing.'}`,
      );
    }
    if (!isTimed) return { date: written };

    const { minutes = 0, offset } = from.readings;
    const startDay = from.readings[order] ?? written;
    const began = instantAt(numberOf(startDay), minutes, offset);
    const timing: Timing = { date: written };
    // A date that differs from the start's own has been put on its day already.
    // Beside a duration, a bare number under "From" may be a page as well as an hour.
    if (startDay === written && !isLaterShift && !(amount && /^\d{1,3}$/.test(from.text))) {
      const clock =
        offset === undefined ? numberOf(written) * MINUTES_PER_DAY + minutes : onDeviceClock(began);
      const day = Math.floor(clock / MINUTES_PER_DAY);
      const isEarly = clock - day * MINUTES_PER_DAY < dayStarts;
      timing.date = isEarly ? addDays(dayAt(day), -1) : dayAt(day);
      if (timing.date !== written) timing.moved = dayAt(day) === written ? 'early' : 'zone';
    }
    if (!hasTime(end)) return timing;

    const endDay = end.readings[order] ?? endDate?.readings[order];
    const endedAfter = (days: number): number =>
      instantAt(numberOf(endDay ?? startDay) + days, end.readings.minutes!, end.readings.offset ?? offset);
    const wraps = !endDay && endedAfter(0) < began;
    if (wraps && lacksHalf(from) && lacksHalf(end)) timing.endsAfterNoon = true;
    const ended = timing.endsAfterNoon ? endedAfter(0) + HALF_A_DAY : endedAfter(wraps ? 1 : 0);
    const span = (ended - began) / 60 - pause;
    if (span >= 0) timing.span = span;
    else if (!amount)
      throw new InputError(
        `Line ${line}: ${pause ? 'Its break is longer than it is' : 'It ends before it starts'}.`,
      );
    return timing;
  };
}
