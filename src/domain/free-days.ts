import { usualHoursOn } from './calendar';
import { weekdayOf, WEEKDAYS, type Day, type Weekday } from './day';
import { keyProjectOf, type Settings } from './settings';
import { lastingTasks } from './task-kinds';

/** More days without duties than this are a sparse timetable, not days set aside. */
const MOST_FREE_DAYS = 3;

/**
 * The weekdays that the user keeps free: those with no hours, and those that wearing tasks stay off, as in
 * a template. One task added later with all seven days does not undo that.
 */
export function freeWeekdays(settings: Settings): Weekday[] {
  const { hours, hoursByDay } = settings.budgets;
  const duties = lastingTasks(settings).filter(({ emotion }) => emotion > 0);
  const dutyFree = WEEKDAYS.filter(
    (weekday) =>
      !keyProjectOf(settings)?.days.includes(weekday) &&
      duties.filter(({ days }) => days.includes(weekday)).length < duties.length / 2,
  );
  const setAside = dutyFree.length > MOST_FREE_DAYS ? WEEKDAYS.slice(5) : WEEKDAYS;
  return WEEKDAYS.filter(
    (weekday) =>
      (hoursByDay[weekday] ?? hours) === 0 || (dutyFree.includes(weekday) && setAside.includes(weekday)),
  );
}

export function isKeptFree(settings: Settings, date: Day): boolean {
  return (
    settings.daysOff.includes(date) ||
    usualHoursOn(settings, date) === 0 ||
    freeWeekdays(settings).includes(weekdayOf(date))
  );
}
