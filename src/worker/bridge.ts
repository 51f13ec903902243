import type { Facts } from '../domain/facts';
import { Lane, type RunOptions } from './lane';
import type { CommandName, InputOf, OutputOf, PartialOf } from './messages';

const PATIENCE_MS = 30_000;
const TIME_LIMITS_OF_SILENCE = 3;
/** About what it costs to start a worker and bring it up to speed. */
const GRACE_MS = 400;

function startWorker(): Worker {
  return new Worker(new URL('./allot.worker.ts', import.meta.url), { type: 'module' });
}

// Today's plan has a worker to itself, so that it never waits behind a long analysis.
const planning = new Lane(startWorker);
const analysis = new Lane(startWorker);

/** Runs a command off the main thread. It rejects with an `InputError`, a `WorkerFailure` or the signal's reason. */
export function run<Name extends CommandName>(
  name: Name,
  input: InputOf<Name>,
  options: RunOptions<PartialOf<Name>> = {},
): Promise<OutputOf<Name>> {
  const timeLimit = (input as { facts?: Facts }).facts?.settings.solver.timeLimit ?? 0;
  const patienceMs = PATIENCE_MS + TIME_LIMITS_OF_SILENCE * timeLimit * 1000;
  const lane = name === 'plan' || name === 'warmUp' ? planning : analysis;
  // A slider asks again and again, and each question replaces the last.
  const graceMs = name === 'whatIf' ? GRACE_MS : 0;
  return lane.run({ name, input }, patienceMs, { graceMs, ...options } as RunOptions) as Promise<
    OutputOf<Name>
  >;
}
