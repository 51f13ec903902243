import { onDestroy } from 'svelte';
import { readFacts, watch, type StoredFacts } from '../../storage';
import { showFailure } from '../kit/toast.svelte';

export interface Live<Value> {
  /** Undefined until the first read is done. */
  readonly current: Value | undefined;
}

/** Runs a storage query again after every write, for as long as the calling component is mounted. */
export function live<Value>(query: () => Promise<Value>): Live<Value> {
  let current = $state.raw<Value>();
  onDestroy(watch(query, (value) => (current = value), showFailure).stop);
  return {
    get current() {
      return current;
    },
  };
}

/** A question about the stored plan must see the day as that plan did, however late it is asked. */
export async function readFactsBehindPlan(): Promise<StoredFacts | undefined> {
  const stored = await readFacts();
  if (!stored?.plan?.plannedFrom) return stored;
  const now = { date: stored.plan.days[0].date, time: stored.plan.plannedFrom };
  return { ...stored, facts: { ...stored.facts, now } };
}

/** The settings, the calendars and the whole history. */
export function liveFacts(): Live<StoredFacts | undefined> {
  return live(readFactsBehindPlan);
}
