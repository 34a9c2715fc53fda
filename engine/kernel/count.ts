import type { PoleCounter } from '../heat-balance.ts';
import type { Layout } from '../layout.ts';
import { instantiate, type Wasm } from './count.wasm.ts';

let wasm: Wasm | undefined;

/**
 * `HeatBalance.countPoles` in WebAssembly, or `undefined` where the runtime cannot run it. All counters share one
 * instance, so each serves only until the next is made.
 */
export function fastCounter(layout: Layout): PoleCounter | undefined {
  wasm ??= instantiate();
  if (!wasm) return undefined;
  const { begin, setNode, addLayer, addStack, addToStack, addWall, evaluate, logDeterminant } =
    wasm.functions;

  const conductancesAt = begin(layout.capacities.length, layout.wholeCapacity);
  new Float64Array(wasm.reserve(0), conductancesAt).set(layout.conductances);
  layout.capacities.forEach((capacity, node) => setNode(node, capacity, layout.stiffness[node]));
  for (const { resistance, capacity } of layout.layers) addLayer(resistance, capacity);
  for (const { layers, adiabatic } of layout.stacks) {
    addStack(Number(adiabatic));
    for (const layer of layers) addToStack(layer);
  }
  for (const { stack, area, node, farNode } of layout.walls) addWall(stack, area, node, farNode);
  return (s) => ({ slowerPoles: evaluate(s), logDeterminant: logDeterminant() });
}
