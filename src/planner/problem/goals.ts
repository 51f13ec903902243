import { daysBetween, daysFrom } from '../../domain/day';
import { HOURS_EPSILON, sum } from '../../domain/hours';
import type { WeeklyMinimum } from '../../domain/plan';
import { isAllowedOn, isProject } from '../../domain/task';
import { weeklyNeed } from '../../domain/weeks';
import type { Goal, Problem, Stretch } from './problem';

type Basis = Pick<Problem, 'settings' | 'tasks' | 'days' | 'weeks' | 'left' | 'rooms'>;
type Goals = Pick<Problem, 'goals' | 'ranks' | 'overdue' | 'thisWeek'>;

function goalOf(kind: Goal['kind'], task: number, { from, to }: Stretch, need: number, rank: number): Goal {
  return { kind, task, from, to, need, share: 1, credit: 0, endsWithProject: false, rank };
}

function dailyGoals({ tasks, days }: Basis): Goal[] {
  const goals: Goal[] = [];
  days.forEach(({ dailyNeed }, t) =>
    dailyNeed.forEach((need, i) => {
      if (need > 0)
        goals.push({
          ...goalOf('daily_min', i, { from: t, to: t }, need, 0),
          endsWithProject: isProject(tasks[i]),
        });
    }),
  );
  return goals;
}

/** A deadline past the horizon asks for what the later days have no room for, or without pacing for a share of the days. */
function deadlineGoal(
  { settings, tasks, days, weeks, left, rooms }: Basis,
  i: number,
  due: number,
  rank: number,
): Goal {
  const goal = goalOf('deadline', i, { from: 0, to: Math.min(due, days.length - 1) }, left[i], rank);
  if (due < days.length) return goal;
  if (settings.pacing) {
    const later = rooms.until(tasks[i], due, weeks[0].logged[i]).slice(days.length);
    return {
      ...goal,
      credit: Math.min(
        left[i],
        sum(later, (hours) => hours),
      ),
    };
  }
  const allowed = daysFrom(days[0].date, due + 1).flatMap((date, t) =>
    isAllowedOn(tasks[i], date, settings.daysOff) ? t : [],
  );
  return {
    ...goal,
    share: allowed.length === 0 ? 1 : allowed.filter((t) => t < days.length).length / allowed.length,
  };
}

function weeklyGoals(
  { tasks, weeks, left }: Basis,
  rank: number,
): { goals: Goal[]; thisWeek: WeeklyMinimum[] } {
  const goals: Goal[] = [];
  const thisWeek: WeeklyMinimum[] = [];
  tasks.forEach((task, i) => {
    if (task.weeklyMin === 0) return;
    weeks.forEach((week, w) => {
      const credit = week.logged[i];
      const need = weeklyNeed(task, week.counted[i], left[i] + credit);
      if (need < HOURS_EPSILON) return;
      if (w === 0) thisWeek.push({ task: task.id, need, doneBefore: credit });
      goals.push({
        ...goalOf('weekly_min', i, week, need, rank),
        credit,
        endsWithProject: w > 0 && isProject(task),
      });
    });
  });
  return { goals, thisWeek };
}

/** Ranked: daily minimums, then each deadline's date from the earliest, then weekly minimums. */
export function listGoals(basis: Basis): Goals {
  const deadlines = basis.tasks.flatMap((task, i) =>
    isProject(task) && task.deadline && !task.archived && basis.left[i] > 0
      ? { task: i, due: daysBetween(basis.days[0].date, task.deadline) }
      : [],
  );
  deadlines.sort((a, b) => a.due - b.due);
  const ahead = deadlines.filter(({ due }) => due >= 0);
  const dues = [...new Set(ahead.map(({ due }) => due))];
  const weekly = weeklyGoals(basis, dues.length + 1);
  return {
    goals: [
      ...dailyGoals(basis),
      ...ahead.map(({ task, due }) => deadlineGoal(basis, task, due, dues.indexOf(due) + 1)),
      ...weekly.goals,
    ],
    ranks: dues.length + 2,
    overdue: deadlines.flatMap(({ task, due }) =>
      due + 1 < basis.days.length ? { task, from: Math.max(0, due + 1) } : [],
    ),
    thisWeek: weekly.thisWeek,
  };
}
