import type { DayRecord } from '../../domain/facts';
import { InputError } from '../../domain/input-error';
import type { Settings } from '../../domain/settings';
import { changeDay, changeSettings } from '../../storage';
import { showToast } from '../kit/toast.svelte';
import { app, refreshApp } from '../state/app.svelte';
import { planToday } from '../state/planning.svelte';
import type { AfternoonLevel } from './afternoon-levels';

/** A plan that has not been asked for yet is not made on the user's behalf. */
async function followChange(): Promise<void> {
  await (app.todaysPlan ? planToday() : refreshApp());
}

/** Changes today's record, and plans again around it. */
export async function adjustToday(change: (record: DayRecord) => DayRecord): Promise<void> {
  await changeDay(app.today, change);
  await followChange();
}

/** The midday check-in. A corrected answer keeps the morning that the first one closed. */
export async function reportEnergy({ label, energyFactor }: AfternoonLevel): Promise<void> {
  const before = app.todaysRecord.midday;
  await adjustToday((record) => ({
    ...record,
    midday: { energyFactor, morning: record.midday?.morning ?? record.done },
  }));
  showToast(`Noted: ${label.toLowerCase()} energy for the rest of today`, () =>
    adjustToday((record) => ({ ...record, midday: before })),
  );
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
