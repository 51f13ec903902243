import ICAL from 'ical.js';
import type { Facts } from '../domain/facts';
import type { Plan } from '../domain/plan';
import { findTask } from '../domain/settings';
import { sittingsOf, timelineAhead, timelineOf } from '../domain/timeline';
import { planUid } from './plan-uid';
import { printable } from './text';

const EXPORTED_DAYS = 7;
const ALARM_SECONDS_BEFORE = 300;

type Properties = Record<string, string | number | ICAL.Time | ICAL.Duration>;

function component(name: string, properties: Properties, children: ICAL.Component[] = []): ICAL.Component {
  const made = new ICAL.Component(name);
  for (const [property, value] of Object.entries(properties)) made.addPropertyWithValue(property, value);
  for (const child of children) made.addSubcomponent(child);
  return made;
}

function inUtc(instant: number | Date): ICAL.Time {
  return ICAL.Time.fromJSDate(new Date(instant), true);
}

/** The first seven days of a plan as an iCalendar file: an event with an alarm for each sitting not yet logged. */
export function planCalendar(facts: Facts, plan: Plan, written: Date): { text: string; events: number } {
  const events = plan.days.slice(0, EXPORTED_DAYS).flatMap((day, offset) => {
    const { rows } = (offset === 0 ? timelineOf : timelineAhead)(facts, day);
    // What came from a calendar is there already.
    const sittings = sittingsOf(rows.filter((row) => row.kind === 'block' || row.commitment !== undefined));
    return sittings.map(({ task, start, end }, place) => {
      const summary = printable(findTask(facts.settings, task)?.name ?? task);
      const earlier = sittings.slice(0, place).filter((other) => other.task === task).length;
      const trigger = ICAL.Duration.fromSeconds(-ALARM_SECONDS_BEFORE);
      const properties = {
        uid: planUid(day.date, task, earlier),
        dtstamp: inUtc(written),
        // A calendar replaces an event only with a later revision of it.
        sequence: Math.max(0, Math.floor(written.getTime() / 60_000)),
        dtstart: inUtc(start),
        dtend: inUtc(end),
        summary,
        // The times are a suggestion, so they do not show the user as busy.
        transp: 'TRANSPARENT',
      };
      return component('vevent', properties, [
        component('valarm', { action: 'DISPLAY', description: summary, trigger }),
      ]);
    });
  });
  const about = { version: '2.0', prodid: '-//Allot//Plan//EN', 'x-wr-calname': 'Allot' };
  return { text: `${component('vcalendar', about, events).toString()}\r\n`, events: events.length };
}
