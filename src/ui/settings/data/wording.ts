import { isDay } from '../../../domain/day';
import type { DayRecord } from '../../../domain/facts';
import { formatHours, sum, totalHours } from '../../../domain/hours';
import type { Loss, Meta } from '../../../storage';
import { describeInstant, formatCount, formatDay } from '../../kit/format';

/** "12 h over 3 days" */
export function describeHistory(days: readonly DayRecord[]): string {
  const totals = days.map(({ done }) => totalHours(done)).filter((hours) => hours > 0);
  if (totals.length === 0) return 'No hours yet';
  return `${formatHours(sum(totals, (hours) => hours))} over ${formatCount(totals.length, 'day')}`;
}

function whatWasLost({ table, key }: Loss): [name: string, remedy: string] {
  if (table === 'calendars') {
    return key === undefined
      ? ['Your calendars', 'Import them again under Settings.']
      : [`The calendar “${key}”`, 'Import it again under Settings.'];
  }
  if (table === 'days') {
    if (key === undefined) return ['Your history', 'A backup can bring it back.'];
    return [
      isDay(key) ? `The log of ${formatDay(key)}` : 'One day’s log',
      'You can enter it again under Progress.',
    ];
  }
  return key === 'plan'
    ? ['Your plan', 'One tap makes it again.']
    : ['What the last restore or import replaced', 'It can no longer be undone.'];
}

export function describeLoss(loss: Loss): string {
  const [name, remedy] = whatWasLost(loss);
  return loss.recoveredFrom
    ? `${name} could not be read. Allot put back its copy from the start of ${formatDay(loss.recoveredFrom)}, without any change made since.`
    : `${name} could not be read. ${remedy}`;
}

export function describeLastBackup({ lastBackupAt }: Meta): string {
  return lastBackupAt === undefined ? 'No backup yet' : `Last backup: ${describeInstant(lastBackupAt)}`;
}
