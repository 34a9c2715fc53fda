import { type Excitation, type Signal, weighRow } from './excitation.ts';
import { type Polynomials, polynomials } from './polynomial.ts';
import { respond, type ResponseOptions } from './respond.ts';
import { addRelaxation } from './start.ts';
import type { Transfer } from './transfer.ts';

/**
 * The papers' own recursion: one `num(z)/den(z)` for each pair, and the partial outputs added up (Ardente 2006,
 * eq. 28 and 29). In exact arithmetic it equals `respond`. In double precision it can drift or diverge, and its
 * results may then not be finite.
 */
export function respondByPolynomials(
  transfer: Transfer,
  excitation: Excitation,
  options: Pick<ResponseOptions, 'outputs' | 'first' | 'initialTemperature'> = {},
): Float64Array[] {
  const { outputs = [...transfer.outputs.keys()], first = 0, initialTemperature } = options;
  const { length, constants } = excitation;
  const results = outputs.map((output) =>
    new Float64Array(length).fill(weighRow(transfer.c0, output, constants)),
  );

  for (const signal of excitation.signals) {
    const alone = { length, constants: constants.map(() => 0), signals: [signal] };
    // The recursion has no start of its own: it takes its past from the per-pole form.
    const periodic =
      initialTemperature === undefined ? respond(transfer, alone, { outputs, tolerance: 0 }) : undefined;
    outputs.forEach((output, o) => {
      const past = periodic
        ? periodicPast(signal, periodic[o])
        : steadyPast(signal, weighRow(transfer.c0, output, signal.weights));
      addPartialOutput(
        results[o],
        polynomials(transfer, output, signal.weights, signal.interpolation),
        signal,
        past,
      );
    });
  }
  if (initialTemperature !== undefined)
    addRelaxation(results, transfer, excitation, outputs, initialTemperature);
  return results.map((values) => values.subarray(first));
}

/** Input and partial output at a negative sample. */
type Past = (k: number) => { input: number; output: number };

function periodicPast({ values }: Signal, outputs: Float64Array): Past {
  return (k) => ({ input: values.at(k % values.length) ?? 0, output: outputs.at(k % values.length) ?? 0 });
}

function steadyPast({ values }: Signal, gain: number): Past {
  const input = values[values.length - 1];
  return () => ({ input, output: gain * input });
}

function addPartialOutput(
  total: Float64Array,
  { num, den }: Polynomials,
  { values }: Signal,
  past: Past,
): void {
  const partial = new Float64Array(total.length);
  for (let k = 0; k < total.length; k++) {
    let sum = 0;
    for (let j = 0; j < num.length; j++) sum += num[j] * (k >= j ? values[k - j] : past(k - j).input);
    for (let j = 1; j < den.length; j++) sum -= den[j] * (k >= j ? partial[k - j] : past(k - j).output);
    partial[k] = sum;
    total[k] += sum;
  }
}
