import { sum } from '../../domain/hours';

/** Gives numbers in [0, 1). */
export type Random = () => number;

/** A 32-bit integer hash: xor-shifts and odd multipliers spread each input bit over the output. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The same whole numbers always give the same stream, and any others an unrelated one. */
export function seededRandom(...seeds: number[]): Random {
  let counter = seeds.reduce((hash, seed) => scramble(hash + scramble(seed + 1)), 1);
  return () => {
    counter = (counter + 0x9e3779b9) >>> 0;
    return scramble(counter) / 2 ** 32;
  };
}

/** An index, drawn in proportion to its weight. */
export function drawIndex(weights: readonly number[], random: Random): number {
  let left = random() * sum(weights, (weight) => weight);
  const index = weights.findIndex((weight) => (left -= weight) < 0);
  return index < 0 ? weights.length - 1 : index;
}

export function drawExponential(random: Random): number {
  return -Math.log(1 - random());
}

export function drawNormal(random: Random): number {
  return Math.sqrt(2 * drawExponential(random)) * Math.cos(2 * Math.PI * random());
}
