import * as v from 'valibot';
import { PAPER_SETTINGS } from '../../domain/paper';
import { findTask, withTask, type Settings } from '../../domain/settings';
import { PROJECT_HOURS } from '../../domain/task-fields';
import { brokenRule, FieldError } from '../json/field-error';
import { fromJson, snakeCase } from '../json/fields';
import type { Json } from '../json/parse';
import { between, fields, positive, problemsWith } from '../rules';

const GREEN_CARD = 'GC';

const INITIAL_STATE = fields({
  gcCompleted: v.optional(between(0, 1)),
  totalGcHours: v.optional(positive(PROJECT_HOURS)),
});

/** In the paper's format the key project is always the green card. */
export function withPaperKeyProject(settings: Settings): Settings {
  const isImplied = settings.keyProject === undefined && findTask(settings, GREEN_CARD);
  return isImplied ? { ...settings, keyProject: PAPER_SETTINGS.keyProject } : settings;
}

/** Applies `initial_state`, which gives the green card's size and the share of it that is done. */
export function withInitialState(settings: Settings, json: Json): Settings {
  const state = fromJson(json, INITIAL_STATE) as v.InferOutput<typeof INITIAL_STATE>;
  const [problem] = problemsWith(INITIAL_STATE, state);
  if (problem) throw brokenRule(json, [snakeCase(String(problem.path[0]))], problem.cause);
  const task = findTask(settings, GREEN_CARD);
  if (!task) throw new FieldError([], `describes the task ${GREEN_CARD}, which is not among the tasks.`);

  const totalHours = state.totalGcHours ?? task.totalHours;
  if (state.gcCompleted === undefined) return withTask(settings, GREEN_CARD, { totalHours });
  // 0.3 × 100 should be 30, not 30.000000000000004.
  const doneHours = Number((state.gcCompleted * Number(totalHours)).toPrecision(15));
  return withTask(settings, GREEN_CARD, { totalHours, doneHours });
}
