// `node peak-memory.mjs script args…` prints that script's peak resident memory in kB. A process inherits the peak
// of its parent, so the benchmark itself, which is large, cannot be the one to start it.

import { node } from './timing.mjs';

const report = "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";
const printed = node('--import', report, ...process.argv.slice(2));
console.log(printed.trimEnd().split('\n').at(-1));
