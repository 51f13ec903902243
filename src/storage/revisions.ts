import { isDay, type Day } from '../domain/day';
import type { Plan } from '../domain/plan';
import { getDocument, putDocument } from './documents';
import type { Changes, Database } from './schema';

export type OutdatedBy = 'settings' | 'calendars' | 'log';

export async function getChanges(database: Database): Promise<Changes> {
  return (await getDocument(database, 'changes')) ?? { revision: 0, floor: 0, subjects: {} };
}

export async function noteChange(
  database: Database,
  subject: 'settings' | 'calendars' | 'checkIn' | Day,
): Promise<void> {
  const changes = await getChanges(database);
  const revision = changes.revision + 1;
  await putDocument(database, 'changes', {
    ...changes,
    revision,
    subjects: { ...changes.subjects, [subject]: revision },
  });
}

/** Checking off the plan's own day follows the plan, so only earlier days and check-ins outdate it. */
export function outdatedBy({ subjects }: Changes, plan: Plan | undefined): OutdatedBy[] {
  if (!plan) return [];
  const causes = (['settings', 'calendars'] as const).filter((subject) => subject in subjects);
  const logChanged = Object.keys(subjects).some((subject) => isDay(subject) && subject < plan.days[0].date);
  return logChanged || 'checkIn' in subjects ? [...causes, 'log'] : causes;
}
