import { withHoursAdded } from '../domain/logging';
import { splitByDay, type TimedDay, type Timer } from '../domain/timer';
import { write } from './connection';
import { getDocument, putMeta } from './documents';
import { getSettings } from './shapes';
import { putDay, requireSetUp } from './writes';

/** Gives false, and changes nothing, if another tab has a timer running. */
export function startTimer(timer: Timer): Promise<boolean> {
  return write(async (database) => {
    const { tasks } = requireSetUp(await getSettings(database));
    const running = (await getDocument(database, 'meta'))?.timer;
    // The timer of a deleted task is on no screen, so nobody could stop it.
    if (tasks.some(({ id }) => id === running?.task)) return false;
    await putMeta(database, { timer });
    return true;
  });
}

/** Ends the timer and logs `hours` from its start on. Gives undefined if another tab has already ended it. */
export function stopTimer(timer: Timer, hours: number): Promise<TimedDay[] | undefined> {
  return write(async (database) => {
    const { dayStarts } = requireSetUp(await getSettings(database));
    if ((await getDocument(database, 'meta'))?.timer?.startedAt !== timer.startedAt) return undefined;
    await putMeta(database, { timer: undefined });
    const parts = splitByDay(timer, hours, dayStarts);
    for (const part of parts)
      await putDay(database, part.date, (record) => withHoursAdded(record, timer.task, part.hours));
    return parts;
  });
}

/** Takes back what `stopTimer` logged, and lets the timer run on unless another has begun. */
export function resumeTimer(timer: Timer, logged: readonly TimedDay[]): Promise<void> {
  return write(async (database) => {
    for (const part of logged)
      await putDay(database, part.date, (record) => withHoursAdded(record, timer.task, -part.hours));
    if (!(await getDocument(database, 'meta'))?.timer) await putMeta(database, { timer });
  });
}
