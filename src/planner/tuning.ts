/** Every constant by which the planner is tuned. None of them changes which plans are valid. */

/** The search for the paper's optimum, and what both planners share. A "gap" is the loss that the gap setting allows. */
export const SEARCH = {
  /** In best hours: what a must-do hour that an afternoon loses costs, and an hour overdue for a day. */
  afternoonLossCost: 10,
  overdueCost: 100,
  /** How far a segment may be from its curve, as a share of a day's value. */
  segmentError: 3e-4,
  /** One hard branch and bound must not take all the time that there is. */
  longestSolveSeconds: 1,

  /** How often the objective is expanded again, and by how little progress must move for the expansion to hold. */
  mostExpansions: 6,
  settledProgress: 0.05,
  /** The halfway day is searched where the path is within this many full days of work from it. */
  halfwayDoubt: 1.5,
  /** Up to this many choices, the whole MILP is within reach. */
  fewChoices: 24,

  /** Weeks are searched together while they have no more than this many task-days between them. */
  smallStretch: 30,
  /** How many choices one branch and bound may search. Shortfalls, and more than a few tasks, weaken its bounds. */
  batchSize: { plain: 24, hard: 14 },
  fewTasks: 9,
  /** A block is rounded up from this share of it: rounding down can break a goal, and rounding up seldom does. */
  roundUpFrom: 0.35,
  /** In gaps lost on the relaxation: when a dive will do, when yesterday's week will, and when today is searched again. */
  diveLoss: 2,
  hintLoss: { light: 4, heavy: 12 },
  todayLoss: 8,
  /** In gaps lost on the outlook: when rounding is not trusted. Relaxed heavy days flatter the outlook. */
  suspiciousLoss: { light: 30, heavy: 120 },
  /** Dual values hold only near the outlook's path, so leaving it costs these shares of the best hour: by a block, and by more. */
  detourCost: { near: 0.03, far: 0.15 },
  /** With a deadline this few days after a stretch, there may be no room to catch up. */
  closeDeadlineDays: 4,

  /** One solve weighs this many ranks against each other; more would be lost in rounding. */
  rankWeights: [1e4, 1e2, 1],
  /** The search for the least miss stops within this many weighted hours of it. */
  missGap: 0.02,
  /** A shortfall within this share of the LP's bound on it is confirmed. */
  shortfallGap: 0.05,
  /** How long to look for a plan with no shortfall, and for a smaller one where some is certain. */
  secondsToAvoid: 2,
  secondsToShrink: 0.15,

  /** Yesterday's plan is a start while each project's hours were within this many of it. */
  onPathHours: 0.5,
  /** A gain below this share of one day's value is not worth rearranging today for. */
  realGain: 0.04,
  /** In hours of must-dos: what it is worth not to cut a task in two at midday. */
  splitCost: 3,
};

/** The steady week. Prices are in points, and the best hour is worth `bestHour` of them. */
export const WEEK = {
  bestHour: 8,
  /** What an hour of a project is worth at least, so that it takes idle time. */
  leastProjectHour: 0.05,
  /** A week counts for at most this share of the one before, so that sooner always beats later. */
  laterWeek: 0.95,
  /** The share of a week's hours that projects with no deadline get ahead of optional hours. */
  openEndedShare: 0.2,
  /** Projects up to this many hours are placed whole, and up to this many in one sitting. */
  smallProject: 4,
  oneSitting: 2,

  /** An hour missed: of a daily minimum, a deadline and a weekly minimum. Any miss at all costs half an hour more. */
  missed: { daily_min: 1e9, deadline: 1e6, weekly_min: 1e4 },
  missedAtAll: 0.5,
  /** An hour overdue, for each day. */
  overdue: 300,

  /** An hour under the week's amount: any hour, for each point of its worth, and one of a project's firm hours. */
  under: { any: 6, worth: 2, firm: 24 },
  /** An hour over it, where it is worth nothing. */
  over: 10,

  /** An hour that lost days are expected to cost, for each day on which it is at risk. */
  risk: { weekly: 100, deadline: 150 },
  /** A large duty's hour counts for less: the price is divided by its weekly hours to this power. */
  riskSize: { weekly: 0.5, deadline: 1 },
  /** What "How cautious?" multiplies those by. */
  caution: { expected: 1, cvar: 1.5, reserve: 1.5 },
  /** The chance that a task is cut to half on a day that is not lost. */
  cutShort: 0.15,
  /** A duty can count on this many times its share of a day when it has to catch up. */
  catchUp: 1,
  spare: 1,
  unmet: 4,
  /** In the outlook one row stands for this many days' risk. */
  outlookRisk: 3,

  /** A deadline's pace aims to leave this share of the room that is left, and an hour behind it costs this much. */
  margin: 0.3,
  behindMargin: 32,

  /** Times each day's free hours, and the square of how far its fullness is from the week's. */
  level: 10,
  /** An hour over a task's usual amount: in one day, an hour beyond that, in two days running and in three. */
  lump: [0.5, 1],
  /** These two are divided by the task's weekly hours. */
  spacing: { two: 12, three: 12 },
  /** A project's day is no lump up to this many hours. */
  projectSitting: 2,
  /** The usual amounts, in average days of the task. */
  usual: { one: 1.2, two: 2.4, three: 3.6 },
  /** Each block, so that days do not splinter. */
  block: 0.4,
  /** For each day that a project's last week leaves it unfinished: in all, and for each hour. */
  unfinished: { whole: 0.6, hour: 0.15 },
  /** Changing a task's hours today, when today has been planned before; and each hour of that change. */
  change: { any: 2, hour: 2 },

  /** How many of the most promising moves are put to the checker, for one task and for pairs. */
  tries: { single: 4, moves: 30 },
  mostPasses: 30,
  mostRestarts: 3,
  rigid: 2,
  levelWhileBuilding: 0.2,
  rebuilds: [4, 2],
  cleared: 3,
  mostOffers: 8,
  leastGain: 1,
};
