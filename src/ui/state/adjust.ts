import type { DayRecord } from '../../domain/facts';
import { InputError } from '../../domain/input-error';
import type { Settings } from '../../domain/settings';
import { changeDay, changeSettings } from '../../storage';
import { app, refreshApp } from './app.svelte';
import { planToday } from './planning.svelte';

/** A plan that has not been asked for yet is not made on the user's behalf. */
async function followChange(): Promise<void> {
  await (app.todaysPlan ? planToday() : refreshApp());
}

/** Changes today's record, and plans again around it. */
export async function adjustToday(change: (record: DayRecord) => DayRecord): Promise<void> {
  await changeDay(app.today, change);
  await followChange();
}

/** Changes the settings, and plans again around them. Gives a function that takes both back. */
export async function adjustSettings(change: (settings: Settings) => Settings): Promise<() => Promise<void>> {
  let before: Settings;
  const after = await changeSettings((settings) => change((before = settings)));
  await followChange();
  return async () => {
    await changeSettings((settings) => {
      if (JSON.stringify(settings) === JSON.stringify(after)) return before;
      throw new InputError('Your settings have changed since then, so this cannot be undone here.');
    });
    await followChange();
  };
}
