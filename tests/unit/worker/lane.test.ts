import { expect, test, vi } from 'vitest';
import { InputError } from '../../../src/domain/input-error';
import { Lane } from '../../../src/worker/lane';

class ScriptedWorker extends EventTarget {
  postMessage = vi.fn();
  terminate = vi.fn();

  reply(data: unknown) {
    this.dispatchEvent(Object.assign(new Event('message'), { data }));
  }
}

function setUp() {
  vi.useFakeTimers();
  const workers: ScriptedWorker[] = [];
  const lane = new Lane(async () => workers[workers.push(new ScriptedWorker()) - 1] as unknown as Worker);
  const run = (options = {}) => lane.run({ name: 'plan', input: {} }, 1000, options).catch((error) => error);
  return { workers, run, wait: (ms = 0) => vi.advanceTimersByTimeAsync(ms) };
}

test('requests take turns, and bad input does not cost the worker its life', async () => {
  const { workers, run, wait } = setUp();
  const [first, second] = [run(), run()];
  await wait();
  expect(workers[0].postMessage).toHaveBeenCalledTimes(1);
  workers[0].reply({ kind: 'refused', message: 'Line 3 is damaged.' });
  await wait();
  workers[0].reply({ kind: 'done', output: 2 });
  expect(await first).toEqual(new InputError('Line 3 is damaged.'));
  expect(await second).toBe(2);
});

test('cancelling one request leaves the others to a new worker', async () => {
  const { workers, run, wait } = setUp();
  const [running, waiting] = [new AbortController(), new AbortController()];
  const results = [run({ signal: running.signal }), run({ signal: waiting.signal }), run()];
  await wait();
  waiting.abort('never sent');
  expect(workers[0].terminate).not.toHaveBeenCalled();
  running.abort('stopped');
  await wait();
  workers[1].reply({ kind: 'done', output: 3 });
  expect(await Promise.all(results)).toEqual(['stopped', 'never sent', 3]);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a single crash goes unnoticed', async () => {
  const { workers, run, wait } = setUp();
  const result = run();
  await wait();
  workers[0].dispatchEvent(new Event('error'));
  await wait();
  workers[1].reply({ kind: 'done', output: 1 });
  expect(await result).toBe(1);
});

test('a worker counts as hung only once it stops reporting progress', async () => {
  const { workers, run, wait } = setUp();
  const result = run();
  await wait(900);
  workers[0].reply({ kind: 'progress', share: 0.5 });
  await wait(900);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  await wait(200);
  expect(await result).toMatchObject({ kind: 'hung' });
});

test('partial results arrive in order before the whole', async () => {
  const { workers, run, wait } = setUp();
  const seen: unknown[] = [];
  const result = run({ onPartial: (soFar: unknown) => seen.push(soFar) });
  await wait();
  workers[0].reply({ kind: 'partial', soFar: [1] });
  workers[0].reply({ kind: 'partial', soFar: [1, 2] });
  workers[0].reply({ kind: 'done', output: [1, 2, 3] });
  expect([...seen, await result]).toEqual([[1], [1, 2], [1, 2, 3]]);
});

test('a replaced request may finish unheard, but cannot hold up the next for long', async () => {
  const { workers, run, wait } = setUp();
  const [quick, slow] = [new AbortController(), new AbortController()];
  const onPartial = vi.fn();
  const results = [quick, slow].map(({ signal }) => run({ signal, onPartial, graceMs: 400 }));
  await wait();
  quick.abort('replaced');
  await wait(300);
  workers[0].reply({ kind: 'partial', soFar: 1 });
  workers[0].reply({ kind: 'done', output: 1 });
  await wait(300);
  expect(workers[0].postMessage).toHaveBeenCalledTimes(2);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  slow.abort('replaced too');
  await wait(300);
  workers[0].reply({ kind: 'progress', share: 0.5 });
  await wait(100);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(await Promise.all(results)).toEqual(['replaced', 'replaced too']);
  expect(onPartial).not.toHaveBeenCalled();
});
