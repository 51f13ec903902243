import { execFileSync } from 'node:child_process';

export const mean = (numbers) => numbers.reduce((a, b) => a + b, 0) / numbers.length;
export const geometricMean = (numbers) => Math.exp(mean(numbers.map(Math.log)));

/** The median milliseconds of up to `runs` runs. Slow work is run less often, as its noise matters less. */
export function medianMs(work, runs = 5) {
  const times = [];
  for (let spent = 0; times.length < runs && spent < 700; spent += times.at(-1)) {
    const began = performance.now();
    work();
    times.push(performance.now() - began);
  }
  return times.sort((a, b) => a - b)[Math.floor((times.length - 1) / 2)];
}

export const runNode = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8 });

export function printTable([header, ...rows]) {
  console.log(
    [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n') + '\n',
  );
}
