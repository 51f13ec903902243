// The rules of docs/model.md written out a second time, from the facts, sharing no code with the planner.

const SLACK = 1e-3;
const NAMES = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const shifted = (date, days) => new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);
const nameOf = (date) => NAMES[new Date(date).getUTCDay()];

export function refereeFor({ settings, days: log }, today) {
  const { tasks, budgets, weights, dynamics, horizon, step, pacing } = settings;
  let weekStart = today;
  while (nameOf(weekStart) !== settings.weekStarts) weekStart = shifted(weekStart, -1);
  let length = horizon;
  while (pacing && nameOf(shifted(today, length)) !== settings.weekStarts) length++;
  const logged = (task, when) =>
    total(log.filter(({ date }) => when(date)).map(({ done }) => done[task.id] ?? 0));
  const allowed = (task, date) =>
    task.days.includes(nameOf(date)) &&
    date >= (task.notBefore ?? date) &&
    !settings.daysOff.includes(date) &&
    !task.pauses.some(({ from, to }) => from <= date && date <= (to ?? date));
  const dates = Array.from({ length }, (_, t) => shifted(today, t));
  const hoursOn = (date) => budgets.hoursByDate[date] ?? budgets.hoursByDay[nameOf(date)] ?? budgets.hours;
  const lengths = dates.map(hoursOn);
  const open = dates.map((date) => tasks.map((task) => allowed(task, date)));
  const given = dates.map((_, t) =>
    tasks.map((task) => (t === 0 ? logged(task, (date) => date === today) : 0)),
  );
  const before = tasks.map((task) => task.doneHours + logged(task, (date) => date < today));
  const left = tasks.map((task, i) => Math.max(0, (task.totalHours ?? Infinity) - before[i]));
  const key = tasks.findIndex(({ id }) => id === settings.keyProject);
  const isOnStep = (hours) => step === 0 || Math.abs(hours - Math.round(hours / step) * step) < SLACK;
  const keepsStep = tasks.map((task, i) => {
    const weekRoom = task.weeklyMax - logged(task, (date) => date >= weekStart && date < today);
    return !pacing || [task.min, task.max, task.dailyMin, given[0][i], weekRoom || 0].every(isOnStep);
  });
  const waitsFor = tasks.map(({ after }) => tasks.findIndex(({ id }) => id === after));
  const use = (field, hours) => total(hours.map((amount, i) => amount * tasks[i][field]));

  const rate = ({ returns, energy, emotion, priority }, t, g) => {
    const x = (t + 1) / horizon;
    const gain =
      weights.immigration * (1 - g) * Math.exp(-dynamics.immigrationDecay * x) * returns.I +
      weights.income * (1 + dynamics.incomeGrowth * x) * returns.Y +
      weights.capital * (1 + dynamics.capitalGrowth * x) * returns.K +
      weights.optionality * (1 + dynamics.optionalityGrowth * x) * returns.O;
    const cost =
      weights.energyCost * energy + weights.emotionCost * (1 + dynamics.stress * (1 - g)) * emotion;
    return dynamics.discount ** (t + 1) * (priority * gain - cost);
  };

  /** One day, given each task's hours on the days before it. */
  function judgeDay(t, hours, earlier) {
    const faults = [];
    const g = key < 0 ? 1 : Math.min(1, (before[key] + earlier[key] + hours[key]) / tasks[key].totalHours);
    const security = key < 0 ? 0 : Math.min(1, g + (g > 0.5 + 1e-9 ? 0.2 : 0));
    hours.forEach((amount, i) => {
      const added = amount - given[t][i];
      if (Math.abs(added) < SLACK) return;
      const rest = left[i] - earlier[i] - amount;
      if (added < 0 || !open[t][i] || amount > tasks[i].max + SLACK || rest < -SLACK)
        faults.push(`limits ${i}`);
      const offStep = t === 0 && keepsStep[i] && !isOnStep(added);
      if (left[waitsFor[i]] - earlier[waitsFor[i]] > SLACK) faults.push(`order ${i}`);
      if (rest > SLACK && (amount < tasks[i].min - SLACK || offStep)) faults.push(`block ${i}`);
    });
    const load = use('emotion', hours);
    if (load > Math.max(use('emotion', given[t]), budgets.emotion * (1 + 0.3 * security)) + 0.01)
      faults.push('emotion');
    if (total(hours) > Math.max(total(given[t]), lengths[t]) + SLACK) faults.push('time');

    const rates = tasks.map((task) => (t < horizon ? rate(task, t, g) : 0));
    const utility = total(hours.map((amount, i) => amount * rates[i]));
    const outcomes = settings.scenarios.recoveryHours.map((beta, s) => {
      let over =
        load > 0.8 * budgets.emotion + 0.01 ? total(hours) - Math.max(total(given[t]), lengths[t] - beta) : 0;
      let value = utility;
      if (s === 0 && over > SLACK) faults.push('certain recovery');
      for (const i of [...tasks.keys()].sort((a, b) => rates[a] - rates[b])) {
        if (settings.risk.mode === 'reserve' || tasks[i].totalHours || tasks[i].weeklyMin) continue;
        const kept = Math.max(given[t][i], open[t][i] ? Math.min(tasks[i].dailyMin, lengths[t]) : 0);
        const dropped = Math.max(0, Math.min(over, hours[i] - kept));
        over -= dropped;
        value -= dropped * Math.max(0, rates[i]);
      }
      if (over > SLACK) faults.push('recovery');
      return { value, probability: settings.scenarios.probabilities[s] };
    });
    const energyBudget = budgets.energy * (1 + 0.2 * security);
    const tired = use('energy', hours) > Math.max(use('energy', given[t]), energyBudget) + 0.01;
    return { faults, tired, energyBudget, utility, outcomes };
  }

  const started = settings.started ?? log[0]?.date ?? today;
  const weeks = [];
  for (let first = weekStart; first <= dates.at(-1); first = shifted(first, 7)) {
    const week = Array.from({ length: 7 }, (_, d) => shifted(first, d)).filter(
      (date) => date <= dates.at(-1),
    );
    weeks.push({
      days: week.map((date) => dates.indexOf(date)).filter((t) => t >= 0),
      past: tasks.map((task) => logged(task, (date) => date >= first && date < today)),
      counted: tasks.map((task) => {
        const own = week.filter((date) => task.days.includes(nameOf(date)));
        const roomy = own.filter((date) => hoursOn(date) > 0 && hoursOn(date) > task.min - 1e-4);
        const counting = (some) => some.filter((date) => date >= started && allowed(task, date)).length;
        return pacing && roomy.length > 0 ? (counting(roomy) * own.length) / roomy.length : counting(own);
      }),
    });
  }
  /** The most that days past the last week could hold of a project. */
  function roomOn(task, later) {
    const byWeek = [];
    for (const t of later) {
      const date = shifted(today, t);
      const dailies = tasks.filter((other) => allowed(other, date));
      const spare = hoursOn(date) - total(dailies.map(({ dailyMin }) => dailyMin));
      const energy =
        budgets.energy * (key < 0 ? 1 : 1.2) - total(dailies.map((other) => other.energy * other.dailyMin));
      const most = Math.min(
        task.max,
        task.dailyMin + Math.max(0, Math.min(spare, task.energy > 0 ? energy / task.energy : 24)),
      );
      const week = Math.floor((t - length) / 7);
      byWeek[week] = (byWeek[week] ?? 0) + (most > Math.min(task.min, task.totalHours) - 1e-9 ? most : 0);
    }
    return total(byWeek.map((hours) => Math.min(hours, task.weeklyMax ?? Infinity)));
  }
  const dues = tasks.map((task, i) => {
    if (!task.deadline || task.deadline < today) return undefined;
    const span = Array.from(
      { length: (Date.parse(task.deadline) - Date.parse(today)) / 864e5 + 1 },
      (_, t) => t,
    );
    const usable = span.filter((t) => allowed(task, shifted(today, t)));
    if (pacing)
      return {
        days: span.length,
        hours:
          left[i] -
          roomOn(
            task,
            usable.filter((t) => t >= length),
          ),
      };
    const share = usable.length ? usable.filter((t) => t < horizon).length / usable.length : 1;
    return { days: span.length, hours: share * left[i] };
  });

  /** What spans days: the weekly maximums, and the hours missed of each kind of goal. */
  function judgeGoals(days) {
    const missed = { daily_min: 0, deadline: 0, weekly_min: 0 };
    let overMax = false;
    tasks.forEach((task, i) => {
      const upTo = [0];
      days.forEach((hours, t) => {
        const need = open[t][i] && t < horizon ? Math.min(task.dailyMin, lengths[t], left[i] - upTo[t]) : 0;
        missed.daily_min += Math.max(0, need - hours[i]);
        upTo.push(upTo[t] + hours[i]);
      });
      if (dues[i]) missed.deadline += Math.max(0, dues[i].hours - upTo[Math.min(length, dues[i].days)]);
      for (const { days: inWeek, past, counted } of weeks) {
        const done = upTo[inWeek.at(-1) + 1] - upTo[inWeek[0]];
        const need = (task.weeklyMin * counted[i]) / task.days.length - past[i];
        missed.weekly_min += Math.max(0, Math.min(need, left[i] - upTo[inWeek[0]]) - done);
        overMax ||= done > Math.max((task.weeklyMax ?? Infinity) - past[i], given[inWeek[0]][i]) + SLACK;
      }
    });
    return { missed, overMax };
  }

  function judge(plan) {
    const planned = [...plan.days.map(({ hours }) => hours), ...(plan.beyond ?? [])];
    const days = planned.map((hours) => tasks.map(({ id }) => hours[id]));
    const { missed, overMax } = judgeGoals(days);
    const faults = overMax ? ['weekly maximum'] : [];
    let earlier = tasks.map(() => 0);
    let utility = 0;
    days.forEach((hours, t) => {
      const day = judgeDay(t, hours, earlier);
      faults.push(...[...day.faults, ...(day.tired ? ['energy'] : [])].map((fault) => `day ${t}: ${fault}`));
      utility += day.utility;
      earlier = earlier.map((amount, i) => amount + hours[i]);
    });
    return { faults, utility, missed };
  }

  return { judge, judgeDay, judgeGoals, use, lengths };
}

/** The mean of the worst `share` of outcomes. */
export function tailMean(outcomes, share) {
  let room = share;
  const parts = outcomes
    .toSorted((a, b) => a.value - b.value)
    .map(({ value, probability }) => {
      const taken = Math.min(room, probability);
      room -= taken;
      return taken * value;
    });
  return total(parts) / share;
}
