import type { Facts } from '../../../domain/facts';
import type { Plan } from '../../../domain/plan';
import type { Change } from '../../../insight/fixes/adjustments';
import type { WhatIf } from '../../../insight/what-if/comparison';
import { createJob } from '../../state/job.svelte';

interface Question {
  facts: Facts;
  plan: Plan;
  changes: Change[];
}

/**
 * Follows a slider. One question is with the worker at a time and its answer is shown; of those asked
 * meanwhile, only the last is sent. Make one while a component starts, and it ends with the component.
 */
export class Trial {
  /** The latest answer, which stays on the screen while the next is worked out. */
  shown = $state.raw<{ question: Question; answer: WhatIf }>();
  readonly job = createJob('whatIf');
  #waiting?: Question;
  #isBusy = false;

  async ask(question: Question): Promise<void> {
    this.#waiting = question;
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (this.#waiting) {
      const next: Question = this.#waiting;
      this.#waiting = undefined;
      const { shown } = this;
      const hasSameBase = shown?.question.facts === next.facts && shown.question.plan === next.plan;
      const answer = await this.job.start({
        ...next,
        unchanged: hasSameBase ? shown.answer.before.plan : undefined,
      });
      if (!answer) break;
      this.shown = { question: next, answer };
    }
    this.#isBusy = false;
  }
}
