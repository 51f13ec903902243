import { availabilityOn } from './calendar';
import type { Day } from './day';
import { recordOn, type Facts } from './facts';
import { hoursOf, type HoursByTask } from './hours';
import type { Override, Settings } from './settings';
import type { TaskId } from './task';

export function overrideOn(settings: Settings, date: Day, task: TaskId): Override | undefined {
  return settings.overrides.find((override) => override.date === date && override.task === task);
}

/** The hours of a date that no plan can take away: logged, overruled or booked by a calendar. */
export function fixedHoursOn({ settings, days, calendars }: Facts, date: Day): HoursByTask {
  const { booked } = availabilityOn(settings, calendars, date);
  const { done } = recordOn(days, date);
  return Object.fromEntries(
    settings.tasks.map(({ id }) => [
      id,
      Math.max(hoursOf(done, id), overrideOn(settings, date, id)?.hours ?? hoursOf(booked, id)),
    ]),
  );
}
