import { readFileSync } from 'node:fs';
import { addDays } from '../../src/domain/day';
import type { Settings } from '../../src/domain/settings';
import { TEMPLATES } from '../../src/domain/templates';
import { readConfig } from '../../src/formats/config';
import { USUAL_HABITS } from '../../src/insight/simulation/luck';
import { seededRandom } from '../../src/insight/simulation/random';
import { MONDAY } from '../unit/insight/support';

export const TEMPLATE_LIVES = TEMPLATES.map(({ id, settingsFor }) => ({
  name: id,
  settings: settingsFor(MONDAY),
}));

/** Three deadlines around a conference, a rota of long shifts, and a project beside full-time client work. */
export const CROWDED_LIVES = ['crunch', 'shift-worker', 'no-deadline'].map((name) => ({
  name,
  settings: readConfig(readFileSync(new URL(`../lives/${name}.json`, import.meta.url), 'utf8')),
}));

const PEOPLE = [
  USUAL_HABITS,
  { lostDay: 0.04, lostAgain: 0.15, cutShort: 0.1 },
  USUAL_HABITS,
  USUAL_HABITS,
  { lostDay: 0.2, lostAgain: 0.4, cutShort: 0.3 },
];

/** One of those lives, with deadlines from easy to hopeless, and someone to live it. */
export function seededLife(seed: number) {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const lives = [...TEMPLATE_LIVES, ...CROWDED_LIVES];
  const { name, settings } = lives[seed % lives.length];
  const tasks = settings.tasks.map((task) => {
    if (task.totalHours === undefined) return task;
    if (task.weeklyMax === undefined)
      return { ...task, totalHours: Math.round(task.totalHours * between(0.9, 1.4)) };
    const days = Math.round(between(18, 38));
    const totalHours = task.doneHours + Math.round((task.weeklyMax * days * between(0.55, 1.05)) / 7);
    return { ...task, totalHours, deadline: random() < 0.9 ? addDays(MONDAY, days) : undefined };
  });
  return { name, settings: { ...settings, tasks } as Settings, habits: PEOPLE[seed % PEOPLE.length] };
}
