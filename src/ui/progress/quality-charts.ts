import type { Day } from '../../domain/day';
import type { Settings } from '../../domain/settings';
import type { Quality } from '../../insight/history/quality';
import { SHARE, dayAxis, ofTask, type ChartSpec, type Series } from '../charts/chart-spec';
import { formatCount, formatList, formatPercent } from '../kit/format';

export interface Measure {
  title: string;
  summary: string;
  /** Absent while there is too little to draw. */
  spec?: ChartSpec;
}

/** Lines of several projects differ by more than their colour. */
const DASHES = [undefined, [6, 3], [2, 2], [8, 2, 2, 2]];

type Drawing = Pick<ChartSpec, 'series' | 'level'>;

function bars(name: string, values: Series['values']): Series[] {
  return [{ name, shape: 'bar', color: '--accent', values }];
}

/** The four measures of §11.2, in plain words. Emotional load is a share of the day's budget, as on Today. */
export function measuresOf(quality: Quality, settings: Settings, today: Day): Measure[] {
  const { dates, completion, energyUse, emotion, stability } = quality;
  const measure = (title: string, summary: string, drawing?: Drawing): Measure => ({
    title,
    summary,
    spec: drawing && { title, ...dayAxis(dates, today), unit: SHARE, reach: 1, ...drawing },
  });
  const share = (load: number): number => load / (settings.budgets.emotion || 1);

  const projects = completion.flatMap(({ task: id, shares }, index): Series[] => {
    const task = settings.tasks.find((each) => each.id === id);
    return task && !task.todo
      ? [{ ...ofTask(task), shape: 'line', dash: DASHES[index % DASHES.length], values: shares }]
      : [];
  });
  const reached = projects.map(({ name, values }) => `${name} reaches ${formatPercent(values.at(-1) ?? 0)}`);
  const heavyDays = emotion.heavyDays > 0 ? formatCount(emotion.heavyDays, 'heavy day') : 'no heavy days';

  return [
    projects.length > 0
      ? measure('Project pace', `${formatList(reached)}.`, { series: projects })
      : measure('Project pace', 'There is no project to follow.'),
    measure('Energy used', `On average ${formatPercent(energyUse.mean)} of a day’s energy.`, {
      series: bars('Energy used', energyUse.shares),
    }),
    measure(
      'Emotional load',
      `On average ${formatPercent(share(emotion.mean))} of a day’s limit, give or take ` +
        `${formatPercent(share(emotion.spread))}, with ${heavyDays}.`,
      {
        series: bars('Load', emotion.loads.map(share)),
        level: { name: 'Heavy', value: share(emotion.heavyAbove) },
      },
    ),
    stability.mean === null
      ? measure('Weekly routine', 'This needs more than a week of days to compare.')
      : measure(
          'Weekly routine',
          `On average a day is ${formatPercent(stability.mean)} like the same day a week earlier.`,
          { series: bars('Like a week earlier', stability.shares) },
        ),
  ];
}
