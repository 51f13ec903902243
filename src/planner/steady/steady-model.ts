import { sum } from '../../domain/hours';
import type { Term } from '../../solver/linear-model';
import type { Assessment } from '../checker/assess';
import { buildModel } from '../model/build-model';
import { addCharge, costOf } from '../model/charges';
import type { Draft } from '../model/draft';
import { wholeHorizon, type Week } from '../problem/problem';
import { hoursBetween, type Schedule } from '../problem/schedule';
import type { Search } from '../search/search';
import { WEEK } from '../tuning';
import { addRecoveryLoss } from './amounts';
import { Arrangement, DUST } from './arrangement';
import { amountCharges, levelHours, termsOf } from './charges';
import type { Stakes } from './stakes';

// The arrangement's terms as a MILP, so that another solver can look for a better week than the local search found.

/** A point of arrangement, in utility, as a share of what a point of worth is: how a week is laid out comes second. */
export const ARRANGEMENT_WEIGHT = 0.05;

function addLevel(draft: Draft, week: Week, weight: number): void {
  const { problem, reach, model, reference } = draft;
  const free = levelHours(problem, reach, week);
  const freeInAll = sum(free, (hours) => hours);
  if (freeInAll === 0) return;
  const efforts = free.map((hours, offset) =>
    draft.hours[week.from + offset].flatMap((column, i): Term[] =>
      hours > 0 && problem.perHour.energy[i] > 0 ? [[column, 1]] : [],
    ),
  );
  const effortOn = (offset: number): number =>
    sum(reference.hours[week.from + offset], (hours, i) =>
      free[offset] > 0 && problem.perHour.energy[i] > 0 ? hours : 0,
    );
  const average = sum(free, (_, offset) => effortOn(offset)) / freeInAll;
  const fullness = model.column(`fullness_${week.to}`, 0, Infinity, average);
  model.equal(`fullness_of_week_${week.to}`, [...efforts.flat(), [fullness, -freeInAll]], 0);
  free.forEach((hours, offset) => {
    if (hours === 0) return;
    // The square is expanded around the reference, where its segments are then exact.
    const start = effortOn(offset) - average * hours;
    const above = model.column(`level_${week.from + offset}`, -48, 48, start);
    above.curvature = (2 * weight * WEEK.level) / hours;
    above.cost = -above.curvature * start;
    model.constant += (above.curvature * start ** 2) / 2;
    model.equal(
      `level_of_day_${week.from + offset}`,
      [...efforts[offset], [fullness, -hours], [above, -1]],
      0,
    );
  });
}

/**
 * A week's amounts are the reference's, and so is what each project has left when it begins. Only the first week is
 * lived as planned, so later ones keep just their amounts: with all of their terms, a solver takes several times as long.
 * Gives what the reference itself is charged.
 */
function addWeek(draft: Draft, stakes: Stakes, week: Week, weight: number): number {
  const { problem, reach, reference, model } = draft;
  const isFirst = week.from === 0;
  let own = isFirst ? weight * new Arrangement(stakes, reach, reference, week).levelCost() : 0;
  problem.tasks.forEach((_, i) => {
    if (problem.left[i] - hoursBetween(reference, i, 0, week.from - 1) < DUST) return;
    const hours = hoursBetween(reference, i, week.from, week.to);
    const { charges, blockPrice } = isFirst
      ? termsOf(stakes, reach, reference, week, i, { hours, firm: hours, worth: 0 })
      : {
          charges: amountCharges(stakes, reach, week, i, { hours, firm: hours, worth: 0 }, WEEK.under.firm),
          blockPrice: 0,
        };
    for (const charge of charges) {
      addCharge(draft, charge, weight);
      own += weight * costOf(charge, hoursBetween(reference, i, charge.from, charge.to));
    }
    for (let t = week.from; t <= week.to && blockPrice > 0; t++) {
      const { fixed, most } = reach.cells[t][i];
      if (fixed > 0 || most === 0) continue;
      const begun = model.column(`begun_${i}_${t}`, 0, 1);
      begun.integer = true;
      begun.cost = -weight * blockPrice;
      model.atMost(`block_price_${i}_${t}`, [[draft.hours[t][i], 1], [begun, -most]], 0); // prettier-ignore
      if (reference.hours[t][i] > DUST) own += weight * blockPrice;
    }
  });
  if (isFirst) addLevel(draft, week, weight);
  return own;
}

/** Its objective is `standard`'s at the reference, and higher by as much as another arrangement is better. */
export function steadyModel(
  search: Search,
  stakes: Stakes,
  reference: Schedule,
  standard: Assessment,
): Draft {
  const { problem, reach } = search;
  const weight = ARRANGEMENT_WEIGHT * stakes.point;
  const options = {
    stretch: wholeHorizon(problem),
    reference,
    policy: () => 'open' as const,
    segmentError: 0.02 * weight,
    mayMissDaily: standard.missed[0] > 0,
  };
  return buildModel(problem, reach, options, (draft) => {
    const { model } = draft;
    let own = 0;
    for (const week of problem.weeks) {
      own +=
        addWeek(draft, stakes, week, weight) +
        weight * new Arrangement(stakes, reach, reference, week).recoveryCost();
      addRecoveryLoss(draft, week, ARRANGEMENT_WEIGHT);
    }
    for (const slack of draft.lostToAfternoons) slack.cost = -weight;
    model.constant += standard.objective + own + weight * standard.lostToAfternoons;
  });
}
