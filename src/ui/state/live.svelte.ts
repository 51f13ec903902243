import { onDestroy, untrack } from 'svelte';
import type { Facts } from '../../domain/facts';
import { readFacts, watch, type StoredFacts } from '../../storage';
import { attempt, showFailure } from '../kit/toast.svelte';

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

/** Reads the whole history only when a question needs it, and shows the cause if that fails. */
export function withFacts(ask: (facts: Facts) => unknown): void {
  void untrack(() =>
    attempt(async () => {
      const stored = await readFactsBehindPlan();
      if (stored) await ask(stored.facts);
    }),
  );
}
