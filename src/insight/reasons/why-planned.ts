import { availabilityOn } from '../../domain/calendar';
import { isHeavy, loadOf } from '../../domain/capacity';
import { weekStartOf } from '../../domain/day';
import { recordOn } from '../../domain/facts';
import { HOURS_EPSILON, hoursOf } from '../../domain/hours';
import type { Plan } from '../../domain/plan';
import type { Reason } from './explanation';
import { grownShortfalls, lostHours, NOTICEABLE_HOURS, plannedHours } from '../what-if/plan-differences';
import type { Question } from './question';

/** Takes the task out of the day, plans again, and names the gravest thing that goes wrong. */
export function whyPlanned(question: Question): Reason {
  const { facts, task, day, index, hours, planWith } = question;
  const booked = hoursOf(availabilityOn(facts.settings, facts.calendars, day.date).booked, task.id);
  const done = index === 0 ? hoursOf(recordOn(facts.days, day.date).done, task.id) : 0;
  if (booked >= hours - HOURS_EPSILON) return { kind: 'booked', hours: booked };
  if (done >= hours - HOURS_EPSILON) return { kind: 'done', hours: done };
  if (task.dailyMin > 0 && hours <= Math.max(task.dailyMin, task.min) + HOURS_EPSILON) {
    return { kind: 'daily_min', hours: task.dailyMin };
  }
  if (task.deadline && task.deadline < day.date) return { kind: 'overdue', deadline: task.deadline };

  const [kept, without] = [planWith(hours), planWith(Math.max(booked, done, task.dailyMin))];
  const shortfalls = grownShortfalls(kept, without);
  const shortfall = shortfalls.find((each) => each.task === task.id) ?? shortfalls.at(0);
  if (shortfall) return { kind: 'needed', shortfall };

  const crowdedOut = lostHours(kept.days[index].hours, without.days[index].hours).filter(
    (lost) => lost.task !== task.id,
  );
  if (task.emotion < 0 && crowdedOut.length > 0 && !fitsWithout(question, kept)) {
    return { kind: 'makes_room', for: crowdedOut };
  }
  return (
    commitmentBehind(question, kept, without) ?? {
      kind: 'worthwhile',
      insteadOf: lostHours(without.days[index].hours, kept.days[index].hours),
    }
  );
}

/** Whether the rest of the day could stay as it is without what this task restores. */
function fitsWithout({ facts, task, index, hours }: Question, kept: Plan): boolean {
  const { hours: dayHours, budget, recovery } = kept.days[index];
  const load = loadOf(facts.settings.tasks, dayHours).emotion - task.emotion * (hours - task.dailyMin);
  return load <= budget.emotion && (recovery !== undefined || !isHeavy(facts.settings, load));
}

/** The deadline or weekly minimum that the hours serve: without them its pace slips, or other days pay. */
function commitmentBehind(
  { facts, task, day, index, hours }: Question,
  kept: Plan,
  without: Plan,
): Reason | undefined {
  const { weekStarts } = facts.settings;
  const { deadline, weeklyMin } = task;
  const week = weekStartOf(day.date, weekStarts);
  const inWeek = (plan: Plan): number =>
    plannedHours(
      plan.days.filter(({ date }) => weekStartOf(date, weekStarts) === week),
      task.id,
    );
  const minimum = week <= kept.days[0].date ? kept.thisWeek.find((each) => each.task === task.id) : undefined;
  const need = minimum ? minimum.need - minimum.doneBefore : weeklyMin;
  const skipped = hours - hoursOf(without.days[index].hours, task.id);
  const restsOnIt = weeklyMin > 0 && inWeek(kept) - skipped < need - NOTICEABLE_HOURS;

  if (without.behindPace > kept.behindPace + NOTICEABLE_HOURS) {
    if (deadline) return { kind: 'deadline_pace', deadline };
    if (weeklyMin > 0) return { kind: 'weekly_pace', weeklyMin };
  }
  const othersPay = inWeek(without) > inWeek(kept) - skipped + NOTICEABLE_HOURS;
  if (restsOnIt && othersPay) return { kind: 'weekly_share', weeklyMin };
  const movesInFull =
    plannedHours(without.days, task.id) > plannedHours(kept.days, task.id) - NOTICEABLE_HOURS;
  return deadline && movesInFull ? { kind: 'deadline_share', deadline } : undefined;
}
