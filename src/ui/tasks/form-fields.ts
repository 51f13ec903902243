import type { Day } from '../../domain/day';
import { DRAINING, GOOD_FOR, TIRING, type Scale } from '../../domain/human-terms';
import { fittedToDates } from '../../domain/new-task';
import { findTask, withTask, type Settings } from '../../domain/settings';
import { isProject, type Task, type TaskId } from '../../domain/task';
import { kindOf, rhythmOf, withRhythm, withTimesAWeek, type TaskKind } from '../../domain/task-kinds';
import { DATE, HOURS, NUMBER, optional, SIGNED_NUMBER, SOME_HOURS, TEXT } from '../forms/codecs';
import type { FieldSpec } from '../forms/field-spec';

/** The parts of the form, in order. Only the first shows until more is asked for. */
export const PARTS = {
  asked: '',
  when: 'When',
  amounts: 'How much time',
  takes: 'What it takes',
  gives: 'What it is good for',
  look: '',
  exact: 'Exact numbers',
} as const;

/** A habit asks different questions for its two kinds of rhythm. */
type Shape = Exclude<TaskKind, 'habit'> | 'sessions' | 'weekly';

interface Context {
  step: number;
  today: Day;
  isNew: boolean;
}

interface Declaration extends Partial<Pick<FieldSpec, 'codec' | 'hint' | 'placeholder'>> {
  /** The task's field, as `checkSettings` names it. */
  key: keyof Task | `returns.${string}`;
  label: string;
  part: keyof typeof PARTS;
  /** Left out, every task has it. */
  only?: Shape[];
  /** Left out, it is typed, or a slider if it has a `scale`. */
  control?: 'often' | 'days' | 'times' | 'after' | 'color';
  scale?: Scale;
  /** Shares its row with the next such field. */
  isHalf?: boolean;
  /** For an answer that stands for several of the task's fields. */
  of?(task: Task): unknown;
  with?(task: Task, value: never, context: Context): Task;
}

export type TaskField = FieldSpec & Omit<Declaration, 'of' | 'with'>;

export const KINDS: { value: TaskKind; label: string }[] = [
  { value: 'todo', label: 'To-do' },
  { value: 'habit', label: 'Habit' },
  { value: 'project', label: 'Project' },
];

function shapeOf(task: Task): Shape {
  const kind = kindOf(task);
  return kind !== 'habit' ? kind : 'times' in rhythmOf(task) ? 'sessions' : 'weekly';
}

/** A project's blocks are the user's own once it has been added. */
function refitting(key: 'totalHours' | 'deadline' | 'notBefore'): Pick<Declaration, 'key' | 'with'> {
  return {
    key,
    with(task, value, { today, isNew }) {
      const changed = { ...task, [key]: value };
      return task.todo || (isNew && isProject(task)) ? fittedToDates(changed, today) : changed;
    },
  };
}

const LASTING: Shape[] = ['project', 'sessions', 'weekly'];
const ASKED = { part: 'asked', isHalf: true } as const;
const AMOUNT = { part: 'amounts', isHalf: true, codec: optional(HOURS, 0), placeholder: 'None' } as const;

/** Each field of the task form, once. Of two that set the same value, the later one wins. */
const FIELDS: Declaration[] = [
  { key: 'name', label: 'Name', part: 'asked' },
  { key: 'days', label: 'Days', part: 'when', control: 'days' },
  {
    ...ASKED,
    ...refitting('totalHours'),
    label: 'How long',
    only: ['todo'],
    codec: { ...SOME_HOURS, inputmode: undefined },
  },
  { ...ASKED, ...refitting('deadline'), label: 'Due', only: ['todo'], codec: optional(DATE) },
  { ...ASKED, ...refitting('totalHours'), label: 'Hours in all', only: ['project'], codec: SOME_HOURS },
  { ...ASKED, ...refitting('deadline'), label: 'Deadline', only: ['project'], codec: optional(DATE) },
  {
    ...ASKED,
    key: 'days',
    label: 'How often',
    only: ['sessions', 'weekly'],
    control: 'often',
    of: (task) => ({ times: undefined, ...rhythmOf(task) }).times,
    with: (task, times: number | undefined, { step }) => withTimesAWeek(task, times, step),
  },
  {
    ...ASKED,
    key: 'max',
    label: 'Each time',
    only: ['sessions'],
    codec: { ...SOME_HOURS, inputmode: undefined },
    of: (task) => ({ hours: task.max, ...rhythmOf(task) }).hours,
    with: (task, hours: number, { step }) =>
      withRhythm(task, { times: { times: 1, ...rhythmOf(task) }.times, hours }, step),
  },
  {
    ...AMOUNT,
    ...ASKED,
    key: 'weeklyMin',
    label: 'Hours a week',
    only: ['weekly'],
    placeholder: 'If there is room',
    with: (task, weekly: number, { step }) => withRhythm(task, { weekly }, step),
  },
  { key: 'times', label: 'Time of day', part: 'when', control: 'times' },
  { ...refitting('notBefore'), label: 'Not before', part: 'when', isHalf: true, codec: optional(DATE) },
  { key: 'after', label: 'Only after', part: 'when', isHalf: true, control: 'after' },
  { ...AMOUNT, key: 'weeklyMin', label: 'Weekly minimum', only: ['project'] },
  { ...AMOUNT, key: 'weeklyMax', label: 'Weekly maximum', only: LASTING, codec: optional(HOURS) },
  { ...AMOUNT, key: 'dailyMin', label: 'Daily minimum', only: LASTING },
  { ...AMOUNT, key: 'max', label: 'Daily maximum', codec: HOURS, placeholder: undefined },
  { ...AMOUNT, key: 'min', label: 'Shortest block', placeholder: 'Any' },
  { ...AMOUNT, key: 'doneHours', label: 'Done before Allot', only: ['project'] },
  { key: 'energy', label: 'How tiring is it?', part: 'takes', scale: TIRING },
  { key: 'emotion', label: 'How does it feel?', part: 'takes', scale: DRAINING },
  ...GOOD_FOR.map(({ key, label, scale }): Declaration => ({
    key: `returns.${key}`,
    label,
    part: 'gives',
    scale,
  })),
  { key: 'color', label: 'Colour', part: 'look', control: 'color' },
  { key: 'energy', label: 'Energy per hour', part: 'exact', codec: NUMBER },
  {
    key: 'emotion',
    label: 'Emotional load per hour',
    part: 'exact',
    codec: SIGNED_NUMBER,
    hint: 'Below 0 if it restores you.',
  },
  ...GOOD_FOR.map(({ key, label }): Declaration => ({
    key: `returns.${key}`,
    label: `Return: ${label.toLowerCase()}`,
    part: 'exact',
    codec: SIGNED_NUMBER,
  })),
  {
    key: 'priority',
    label: 'Priority',
    part: 'exact',
    codec: NUMBER,
    hint: 'Multiplies what it is good for.',
  },
];

export function taskFields(id: TaskId, today: Day, isNew: boolean): TaskField[] {
  const taskIn = (settings: Settings): Task => findTask(settings, id) as Task;
  return FIELDS.map(({ of, with: change, ...field }) => ({
    codec: TEXT,
    ...field,
    path: ['tasks', id, ...field.key.split('.')],
    isAsked: (settings) => isFor(field, taskIn(settings)),
    get: of && ((settings) => of(taskIn(settings))),
    set:
      change &&
      ((settings, value) => {
        const task = findTask(settings, id);
        // An earlier answer may have taken this question away.
        if (!task || !isFor(field, task)) return settings;
        return withTask(settings, id, change(task, value as never, { step: settings.step, today, isNew }));
      }),
  }));
}

function isFor({ only }: Pick<Declaration, 'only'>, task: Task): boolean {
  return only?.includes(shapeOf(task)) ?? true;
}

/** Its answer does not carry over to another kind. */
export function isOfOneKind({ only, part }: TaskField): boolean {
  return only !== undefined || part === 'amounts';
}
