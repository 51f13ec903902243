import { GOOD_FOR } from '../../domain/human-terms';
import type { Returns, TaskId } from '../../domain/task';
import { DATE, HOURS, NUMBER, optional, SIGNED_NUMBER, TEXT } from '../settings/forms/codecs';
import type { FieldSpec } from '../settings/forms/field-spec';

const FIELDS = {
  name: { label: 'Name', codec: TEXT },
  totalHours: { label: 'Hours in all', codec: HOURS },
  doneHours: { label: 'Done before Allot', codec: optional(HOURS, 0), placeholder: 'None' },
  deadline: { label: 'Deadline', codec: optional(DATE), hint: 'Leave it empty if there is none.' },
  weeklyMin: { label: 'Weekly minimum', codec: optional(HOURS, 0), placeholder: 'None' },
  weeklyMax: { label: 'Weekly maximum', codec: optional(HOURS), placeholder: 'None' },
  dailyMin: { label: 'Daily minimum', codec: optional(HOURS, 0), placeholder: 'None' },
  max: { label: 'Daily maximum', codec: HOURS },
  min: {
    label: 'Shortest block',
    codec: optional(HOURS, 0),
    placeholder: 'Any',
    hint: 'It is never planned for less than this.',
  },
  days: { label: 'Days', codec: TEXT },
  energy: { label: 'Energy per hour', codec: NUMBER },
  emotion: { label: 'Emotional load per hour', codec: SIGNED_NUMBER, hint: 'Below 0 if it restores you.' },
  priority: { label: 'Priority', codec: NUMBER, hint: 'Multiplies what it is good for.' },
} satisfies Record<string, Omit<FieldSpec, 'path'>>;

export type TaskFields = Record<keyof typeof FIELDS | keyof Returns, FieldSpec>;

export function taskFields(id: TaskId): TaskFields {
  return Object.fromEntries([
    ...Object.entries(FIELDS).map(([key, field]) => [key, { ...field, path: ['tasks', id, key] }]),
    ...GOOD_FOR.map(({ key, label }) => [
      key,
      { label: `Return: ${label.toLowerCase()}`, codec: SIGNED_NUMBER, path: ['tasks', id, 'returns', key] },
    ]),
  ]) as TaskFields;
}
