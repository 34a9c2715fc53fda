import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Extra certificates triple the start-up of every Node process, which would flatter any ratio to `node -e 0`.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Runs Node with these arguments and returns what it prints. */
export function node(...args) {
  return execFileSync(process.execPath, args, { env, encoding: 'utf8', stdio: 'pipe' });
}

/** The best time of a task in ms, as the yardstick takes its own. */
export function best(task, rounds = 300) {
  let least = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    task();
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

/** The median time of each task in ms. They take turns, so that a drift in the machine's speed hits all alike. */
export function medians(tasks, rounds) {
  const times = Array.from({ length: rounds }, () => tasks.map((task) => best(task, 1)));
  return tasks.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}
