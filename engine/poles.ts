import type { HeatBalance } from './heat-balance.ts';
import { EngineError } from './network.ts';

/** Over fifty times what two metres of stone on six of soil need at a one-minute step. */
const MOST_POLES = 200_000;

/** The heat balance seen at `s = −root²`. Poles are about evenly spaced in `root`. */
interface Probe {
  readonly root: number;
  readonly slowerPoles: number;
  readonly logDeterminant: number;
}

/**
 * Every pole with `|s| < limit`, in 1/s, slowest first and with repeats listed.
 * Poles are counted, never looked for as sign changes, so none is missed however close they lie.
 */
export function findPoles(balance: HeatBalance, limit: number): Float64Array {
  const top = probe(balance, Math.sqrt(limit));
  if (!(top.slowerPoles <= MOST_POLES)) {
    throw new EngineError(
      `the walls need ${top.slowerPoles} poles at this step, and the limit is ${MOST_POLES}. ` +
        'Use a longer step or thinner layers.',
    );
  }
  const poles = new Float64Array(top.slowerPoles);
  locate(balance, probe(balance, 0), top, poles);
  return poles;
}

function probe(balance: HeatBalance, root: number): Probe {
  balance.evaluate(-root * root);
  return { root, slowerPoles: balance.slowerPoles, logDeterminant: balance.logDeterminant };
}

/**
 * Finds the `m` poles between two probes. It treats them as one `m`-fold pole, which is a simple zero of
 * `±|det|^(1/m)`, and closes in on that. Should a probe land among them, each side goes on alone.
 */
function locate(balance: HeatBalance, low: Probe, high: Probe, poles: Float64Array): void {
  const [first, end] = [low.slowerPoles, high.slowerPoles];
  if (first === end) return;
  const size = (at: Probe): number => Math.exp((at.logDeterminant - low.logDeterminant) / (end - first));

  // Probes `a` (the newest) and `b` bracket the zero; `c` is the one last discarded.
  let a = high;
  let b = low;
  let fa = size(high);
  let fb = -1;
  let fraction = 0.5;
  let lastMove = 0;
  for (;;) {
    const next = probe(balance, a.root + fraction * (b.root - a.root));
    if (next.slowerPoles > first && next.slowerPoles < end) {
      locate(balance, { ...(a.root < b.root ? a : b), slowerPoles: first }, next, poles);
      locate(balance, next, { ...(a.root < b.root ? b : a), slowerPoles: end }, poles);
      return;
    }
    const isAbove = next.slowerPoles > first;
    const replacesA = isAbove === a.root > b.root;
    const c = replacesA ? a : b;
    const fc = replacesA ? fa : fb;
    if (!replacesA) {
      b = a;
      fb = fa;
    }
    a = next;
    fa = isAbove ? size(next) : -size(next);

    const width = Math.abs(b.root - a.root);
    const resolution = Number.EPSILON * a.root;
    fraction = chandrupatla(a.root, b.root, c.root, fa, fb, fc);
    // Interpolation converges faster than linearly. Once even linear progress would make the move after this one
    // smaller than rounding, this one needs no probe.
    const move = fraction * width;
    if (move * move < (resolution * lastMove) / 4 || width <= 2 * resolution) {
      const root = a.root + fraction * (b.root - a.root);
      poles.fill(-root * root, first, end);
      return;
    }
    lastMove = fraction === 0.5 ? 0 : move;
    fraction = Math.min(Math.max(fraction, resolution / width), 1 - resolution / width);
  }
}

/**
 * How far from `a` towards `b` to look next: by inverse quadratic interpolation where the three points make it
 * safe, and else halfway (Chandrupatla 1997).
 */
function chandrupatla(a: number, b: number, c: number, fa: number, fb: number, fc: number): number {
  const xi = (a - b) / (c - b);
  const phi = (fa - fb) / (fc - fb);
  if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi)) return 0.5;
  return (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb));
}
