import { availableParallelism, cpus } from 'node:os';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const machine = () => `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}`;

export const line = (label, text) => console.log(`  ${label.padEnd(44)} ${text}`);

/** Prints a figure beside its target. */
export function verdict(label, value, unit, { atMost = Infinity, atLeast = -Infinity }) {
  const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  const figure = `${value.toFixed(value < 100 && unit !== 'ms' ? 2 : 0)} ${unit}`;
  line(label, `${figure.padEnd(10)} ${value <= atMost && value >= atLeast ? 'met' : 'MISSED'} (${target})`);
}
