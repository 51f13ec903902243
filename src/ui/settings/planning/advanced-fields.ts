import { DATE, HOURS, NUMBER, NUMBERS, optional, SIGNED_NUMBER, type Codec } from '../../forms/codecs';
import type { FieldGroup, FieldSpec } from '../../forms/field-spec';

function field(path: string, label: string, hint?: string, codec: Codec = NUMBER): FieldSpec {
  return { path: path.split('.'), label, hint, codec };
}

const LIST_HINT = 'One for each scenario, adding up to 1. They count as 10 reports when learning.';

export const AFTERNOON: FieldGroup = {
  title: 'Afternoon scenarios',
  subtitle: 'Energy after midday, as a share of what the morning left',
  stacked: true,
  fields: [
    field('afternoon.energyFactors', 'Energy factors', 'Separate them with semicolons.', NUMBERS),
    field('afternoon.probabilities', 'Probabilities', LIST_HINT, NUMBERS),
  ],
};

export const MODEL_GROUPS: FieldGroup[] = [
  {
    title: 'Horizon',
    subtitle: 'How far and how finely to plan',
    stacked: true,
    fields: [
      field('horizon', 'Days ahead (T)'),
      field('step', 'Step', 'Today’s hours are multiples of this. 0 allows any amount.', HOURS),
      field('started', 'Minimums count from', 'If empty, the first logged day.', optional(DATE)),
    ],
  },
  {
    title: 'Weights',
    subtitle: 'What each return is worth, and each cost',
    fields: [
      field('weights.immigration', 'Key project (I)'),
      field('weights.income', 'Income (Y)'),
      field('weights.capital', 'Capital (K)'),
      field('weights.optionality', 'Optionality (O)'),
      field('weights.energyCost', 'Energy cost (λ₁)'),
      field('weights.emotionCost', 'Emotion cost (λ₂)'),
    ],
  },
  {
    title: 'Dynamics',
    subtitle: 'How the weights move across the horizon',
    fields: [
      field('dynamics.discount', 'Daily discount (δ)'),
      field('dynamics.stress', 'Stress (γ)'),
      field('dynamics.immigrationDecay', 'Key project decay'),
      field('dynamics.incomeGrowth', 'Income growth', undefined, SIGNED_NUMBER),
      field('dynamics.capitalGrowth', 'Capital growth', undefined, SIGNED_NUMBER),
      field('dynamics.optionalityGrowth', 'Optionality growth', undefined, SIGNED_NUMBER),
    ],
  },
  {
    title: 'Recovery and risk',
    subtitle: 'How long a heavy day takes to recover from',
    stacked: true,
    fields: [
      field('scenarios.recoveryHours', 'Recovery hours (β)', 'Separate them with semicolons.', NUMBERS),
      field('scenarios.probabilities', 'Probabilities', LIST_HINT, NUMBERS),
      field('risk.alpha', 'CVaR level (α)', '“Careful” plans for the worst 1 − α of outcomes.'),
    ],
  },
];

export const SOLVER: FieldGroup = {
  title: 'Gap and time limit',
  subtitle: 'When the search for a better plan stops',
  stacked: true,
  fields: [
    field('solver.gap', 'Relative gap', '0.001 stops within 0.1% of the bound.'),
    field('solver.timeLimit', 'Time limit in seconds', 'After this, the best valid plan so far is used.'),
  ],
};
