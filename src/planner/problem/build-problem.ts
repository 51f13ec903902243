import { addDays, daysBetween, daysFrom, weekStartOf, type Day } from '../../domain/day';
import { projectHoursBefore, recordOn, type Facts } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf, sum } from '../../domain/hours';
import { keyProjectOf, type Settings } from '../../domain/settings';
import { isProject, type Task } from '../../domain/task';
import { dayCounter, releasedOn } from '../../domain/weeks';
import { problemDays } from './days';
import { listGoals } from './goals';
import { isWholeSteps, type Problem, type ProblemDay, type Week } from './problem';
import { Rooms } from './room';
import { recoveriesOf, twoStagesOf } from './scenarios';

/** `dates` begin with this week's first, `elapsed` days before today. */
function weeksOf(facts: Facts, tasks: readonly Task[], dates: readonly Day[], elapsed: number): Week[] {
  const today = dates[elapsed];
  const earlier = facts.days.slice(-7).filter(({ date }) => date >= dates[0] && date < today);
  const countDays = dayCounter(facts, today);
  const weeks: Week[] = [];
  for (let start = 0; start < dates.length; start += 7) {
    const own = dates.slice(start, start + 7);
    const logged = tasks.map(({ id }) => (start === 0 ? sum(earlier, ({ done }) => hoursOf(done, id)) : 0));
    weeks.push({
      from: Math.max(0, start - elapsed),
      to: start + own.length - 1 - elapsed,
      logged,
      most: tasks.map(({ weeklyMax = Infinity }, i) => weeklyMax - logged[i]),
      counted: tasks.map((task) =>
        task.weeklyMin > 0 || task.weeklyMax !== undefined ? countDays(task, own) : 0,
      ),
    });
  }
  return weeks;
}

/** With pacing, a task whose blocks or remaining hours are off the step is free of it. */
function stepsOf(
  { step, pacing }: Settings,
  tasks: readonly Task[],
  today: ProblemDay,
  week: Week,
): number[] {
  return tasks.map(({ min, max, dailyMin }, i) => {
    const amounts = [min, max, dailyMin, today.fixed[i], week.most[i] < Infinity ? week.most[i] : 0];
    return pacing && !amounts.every((hours) => isWholeSteps(hours, step)) ? 0 : step;
  });
}

/** Turns what is stored into the numbers that one solve needs. */
export function buildProblem(allFacts: Facts, today: Day): Problem {
  const facts = { ...allFacts, days: allFacts.days.filter(({ date }) => date <= today) };
  const { settings } = facts;
  const record = recordOn(facts.days, today);
  const tasks = settings.tasks.filter((task) => !task.archived || hoursOf(record.done, task.id) > 0);
  const doneBefore = tasks.map((task) => (isProject(task) ? projectHoursBefore(task, facts.days, today) : 0));
  const left = tasks
    .map(({ totalHours = Infinity }, i) => totalHours - doneBefore[i])
    .map((hours) => (hours < HOURS_EPSILON ? 0 : hours));

  const elapsed = daysBetween(weekStartOf(today, settings.weekStarts), today);
  // With pacing the last week is planned whole, so that nothing comes of where the horizon happens to end.
  const length = settings.pacing
    ? 7 * Math.ceil((elapsed + settings.horizon) / 7)
    : elapsed + settings.horizon;
  const dates = daysFrom(addDays(today, -elapsed), length);
  const { days, availabilities } = problemDays(facts, tasks, dates.slice(elapsed), left);
  const weeks = weeksOf(facts, tasks, dates, elapsed);
  const rooms = new Rooms(facts, today, availabilities);
  const steps = stepsOf(settings, tasks, days[0], weeks[0]);
  const twoStages = twoStagesOf(facts, tasks, days, steps);
  const keyProject = keyProjectOf(settings);
  return {
    settings,
    tasks,
    perHour: { energy: tasks.map(({ energy }) => energy), emotion: tasks.map(({ emotion }) => emotion) },
    steps,
    days,
    slotDays: [...days.keys(), ...(twoStages?.afternoons.slice(1).map(() => 0) ?? [])],
    weeks,
    rooms,
    projects: tasks.flatMap((task, i) => (isProject(task) ? i : [])),
    key: keyProject && tasks.indexOf(keyProject),
    waitsFor: tasks.map((task) =>
      releasedOn(facts, task) === null ? tasks.findIndex(({ id }) => id === task.after) : -1,
    ),
    doneBefore,
    left,
    ...listGoals({ settings, tasks, days, weeks, left, rooms }),
    recoveries: recoveriesOf(facts),
    twoStages,
  };
}
