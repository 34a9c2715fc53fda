import type { Excitation } from '../../engine/excitation.ts';
import { mostSoundPoles, slowestPoles, soundness, type Soundness } from '../../engine/polynomial.ts';
import { respondByPolynomials } from '../../engine/polynomial-recursion.ts';
import { respond, type ResponseOptions } from '../../engine/respond.ts';
import { distinctPoleEnds } from '../../engine/sampled-function.ts';
import type { Transfer } from '../../engine/transfer.ts';
import { InputError } from '../../weather/input-error.ts';
import { checkCount } from '../../weather/options.ts';

export const FORMS = ['per-pole', 'polynomial'] as const;

/** How to step through the transfer functions. The defaults are exact; the rest is for studying the method. */
export interface FormOptions {
  /** `per-pole` by default. `polynomial` is the papers' `num(z)/den(z)` recursion. */
  readonly form?: (typeof FORMS)[number];
  /** Keep only this many of the slowest distinct poles. Polynomials default to the most that stay sound. */
  readonly poles?: number;
}

/** A departure from the exact response is worth a warning beyond this, K. */
const NOTABLE_DEPARTURE = 0.01;
/** Beyond this it is no result at all, K. */
const DIVERGED = 1000;

/** The outputs in the form asked for, with a warning wherever that form falls short of the exact one. */
export function respondInForm(
  transfer: Transfer,
  excitation: Excitation,
  options: ResponseOptions,
  { form = 'per-pole', poles }: FormOptions,
): { series: Float64Array[]; warnings: string[] } {
  if (!FORMS.includes(form)) throw new InputError(`the form is ${form}. Choose from: ${FORMS.join(', ')}.`);
  if (options.outputs?.length === 0) return { series: [], warnings: [] };
  const exact = respond(transfer, excitation, options);
  if (form === 'per-pole' && poles === undefined) return { series: exact, warnings: [] };

  const count = poleCount(transfer, poles);
  const truncated = slowestPoles(transfer, count);
  const series = (form === 'polynomial' ? respondByPolynomials : respond)(truncated, excitation, options);
  const departure = series.reduce(
    (largest, values, o) =>
      values.reduce((most, value, k) => Math.max(most, Math.abs(value - exact[o][k])), largest),
    0,
  );
  const warnings = form === 'polynomial' ? unsoundnessWarnings(soundness(truncated), count) : [];
  const isUnsound = warnings.length > 0;
  if (isUnsound && !(departure < DIVERGED)) {
    throw new InputError(
      `the polynomial recursion with ${count} poles is unsound and diverges. ` +
        `Use at most ${mostSoundPoles(transfer)} poles, or the per-pole form.`,
    );
  }
  if (departure > NOTABLE_DEPARTURE) {
    warnings.push(
      `with ${count} poles the ${form} form is up to ${departure.toPrecision(2)} K from the exact response, ` +
        'which the per-pole form with all poles gives.',
    );
  }
  return { series, warnings };
}

export function checkFormIsExact({ form = 'per-pole', poles }: FormOptions): void {
  if (form === 'per-pole' && poles === undefined) return;
  throw new InputError(
    'form and poles apply to a room with no thermostat and constant air changes. Leave them out.',
  );
}

/** The number of distinct poles to keep: as asked, up to all there are; or else the most that stay sound. */
export function poleCount(transfer: Transfer, asked: number | undefined): number {
  if (asked === undefined) return mostSoundPoles(transfer);
  return Math.min(checkCount('poles', asked), distinctPoleEnds(transfer.poles).length);
}

export function unsoundnessWarnings(
  { isSound, steadyGainError, isSurelyStable }: Soundness,
  count: number,
): string[] {
  if (isSound) return [];
  const miss = steadyGainError < 1 ? `by ${(100 * steadyGainError).toPrecision(2)} %` : 'beyond recognition';
  return [
    `the polynomials with ${count} poles are unsound: rounding moves their steady gain ${miss}` +
      `${isSurelyStable ? '' : ' and may make them unstable'}. Use fewer poles, a longer step or the per-pole form.`,
  ];
}
