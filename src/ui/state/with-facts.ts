import { untrack } from 'svelte';
import type { Facts } from '../../domain/facts';
import { attempt } from '../kit/toast.svelte';
import { readFactsBehindPlan } from './live.svelte';

/** Reads the whole history only when a question needs it, and shows the cause if that fails. */
export function withFacts(ask: (facts: Facts) => unknown): void {
  void untrack(() =>
    attempt(async () => {
      const stored = await readFactsBehindPlan();
      if (stored) await ask(stored.facts);
    }),
  );
}
