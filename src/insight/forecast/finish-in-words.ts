import type { Day } from '../../domain/day';
import type { Plan } from '../../domain/plan';
import type { Project } from '../../domain/task';
import type { FormatDay } from '../reasons/wording';
import type { ExpectedFinish } from './expected-finish';

/** Below this chance, a deadline is said to be at risk. A warning that is usually on would say nothing. */
const SAFE_CHANCE = 0.575;

export function describeFinish({ kind, date }: ExpectedFinish, today: Day, formatDay: FormatDay): string {
  if (!date) return 'No finish in sight at this pace';
  if (date === today) return 'You could finish it today';
  return `Planned to finish ${kind === 'estimated' ? 'around' : 'on'} ${formatDay(date)}`;
}

export interface DeadlineWarning {
  words: string;
  /** The plan itself falls short, so there are fixes to offer. */
  isShortfall: boolean;
}

/** Undefined while the deadline looks safe. Without `chance`, only what the plan itself shows is judged. */
export function deadlineWarning(
  { id, deadline }: Project,
  plan: Plan,
  finish: ExpectedFinish,
  chance: number | undefined,
  formatDay: FormatDay,
): DeadlineWarning | undefined {
  if (!deadline) return undefined;
  const shortfall = plan.shortfalls.find(
    ({ task, kind }) => task === id && ['deadline', 'overdue'].includes(kind),
  );
  const [due, isShortfall] = [formatDay(deadline), shortfall !== undefined];
  if (deadline < plan.days[0].date) return { words: `It was due on ${due}`, isShortfall };
  if (shortfall)
    return {
      words: `It ${shortfall.unproven ? 'may' : 'will'} not all fit before its deadline, ${due}`,
      isShortfall,
    };
  const words = `Its deadline, ${due}, is at risk`;
  if (!finish.date || finish.date > deadline) return { words, isShortfall };
  return (chance ?? 1) < SAFE_CHANCE ? { words: `${words} if hours slip`, isShortfall } : undefined;
}
