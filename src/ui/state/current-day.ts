import { todayAt, type ClockTime } from '../../domain/clock';
import type { Day } from '../../domain/day';

export function currentDay(dayStarts: ClockTime, latestSeen?: Day): Day {
  return todayAt(new Date(), dayStarts, latestSeen);
}
