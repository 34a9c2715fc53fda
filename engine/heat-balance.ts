import { LayerMatrix } from './layer-matrix.ts';
import type { Layer, Network, Wall } from './network.ts';
import { SymmetricFactor } from './symmetric-factor.ts';
import { WallAdmittance } from './wall-admittance.ts';

/** A wall in its place. An end that it does not have is `NONE`. */
interface PlacedWall {
  readonly admittance: WallAdmittance;
  readonly area: number;
  readonly node: number;
  readonly farNode: number;
  readonly farInput: number;
}
const NONE = -1;

/** An entry of `F` that does not depend on `s`. */
interface Feed {
  readonly node: number;
  readonly input: number;
  readonly value: number;
}

/**
 * The network's heat balance `Y(s)·T = F(s)·u` at one real `s` at a time. `Y` is symmetric: it is the system of
 * Ardente 2006, eq. 15 to 21, with each wall's row divided by its `B` or `D`.
 */
export class HeatBalance {
  readonly network: Network;
  /** Poles of the network between 0 and `s`, repeats included (Wittrick and Williams 1971). */
  slowerPoles = 0;
  /** `ln |det Y · ∏B|`. That product has no poles, and its zeros are the network's poles. */
  logDeterminant = NaN;

  readonly #layers: LayerMatrix[];
  readonly #admittances: WallAdmittance[];
  readonly #walls: PlacedWall[];
  readonly #feeds: Feed[] = [];
  readonly #capacities: Float64Array;
  /** The part of `Y` that comes from links. Like `#matrix`, it holds row sums on its diagonal. */
  readonly #conductances: Float64Array;
  /** The diagonal of `Y(0)`, W/K, and the heat capacity of the whole network, J/K. */
  readonly #stiffness: Float64Array;
  readonly #wholeCapacity: number;
  readonly #noise: Float64Array;
  readonly #matrix: Float64Array;
  readonly #factor: SymmetricFactor;

  constructor(network: Network) {
    const n = network.nodes.length;
    this.network = network;
    this.#capacities = new Float64Array(network.nodes.map((node) => node.capacity));
    this.#conductances = new Float64Array(n * n);
    this.#matrix = new Float64Array(n * n);
    this.#factor = new SymmetricFactor(n);

    for (const { node, far, conductance } of network.links) {
      if ('input' in far) this.#feeds.push({ node, input: far.input, value: conductance });
      join(this.#conductances, n, node, 'node' in far ? far.node : NONE, conductance);
    }
    for (const { node, input, share } of network.sources) this.#feeds.push({ node, input, value: share });

    const { layers, admittances, walls } = placeWalls(network.walls);
    this.#layers = layers;
    this.#admittances = admittances;
    this.#walls = walls;

    this.#assemble(0);
    this.#stiffness = this.#capacities.map((_, i) => {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += Math.abs(this.#matrix[Math.min(i, j) * n + Math.max(i, j)]);
      return sum;
    });
    this.#wholeCapacity = wholeCapacity(network);
    this.#noise = new Float64Array(n);
  }

  /** Assembles and factors `Y(s)`. Every other member refers to the `s` last given here. */
  evaluate(s: number): void {
    this.#assemble(s);
    // A pivot is uncertain by the rounding of its links, or by what the last digit of `s` does, whichever is less.
    for (let i = 0; i < this.#noise.length; i++) {
      this.#noise[i] =
        Number.EPSILON * Math.min(this.#stiffness[i], (Math.abs(s) * this.#wholeCapacity) / 16);
    }
    this.#factor.factor(this.#matrix, this.#noise);

    const { pivots } = this.#factor;
    const walls = this.#walls;
    let count = 0;
    let logarithm = 0;
    let product = 1;
    for (let i = 0; i < pivots.length + walls.length; i++) {
      if (i < pivots.length) {
        if (pivots[i] < 0) count++;
        product *= Math.abs(pivots[i]);
      } else {
        const { admittance } = walls[i - pivots.length];
        count += admittance.zeros;
        product *= Math.abs(admittance.denominator);
        logarithm += admittance.logScale;
      }
      // One logarithm serves many factors, as long as their product stays in range.
      if (product > 1e150 || product < 1e-150) {
        logarithm += Math.log(product);
        product = 1;
      }
    }
    this.slowerPoles = count;
    this.logDeterminant = logarithm + Math.log(product);
  }

  /** Prepares the members that need slopes in `s`. For `s ≤ 0`. */
  differentiate(): void {
    for (const layer of this.#layers) layer.differentiate();
    for (const admittance of this.#admittances) admittance.differentiate();
  }

  /** Replaces heat flows into the nodes by the temperatures that they cause, `Y⁻¹·x`. */
  solve(x: Float64Array): void {
    this.#factor.solve(x);
  }

  /** Writes `Y′·x`, the heat that the temperatures `x` store, J. */
  storedHeat(x: Float64Array, heat: Float64Array): void {
    for (let i = 0; i < x.length; i++) heat[i] = this.#capacities[i] * x[i];
    for (const { admittance, area, node, farNode } of this.#walls) {
      heat[node] += area * admittance.dNear * x[node];
      if (farNode === NONE) continue;
      heat[node] -= area * admittance.dThrough * x[farNode];
      heat[farNode] += area * (admittance.dFar * x[farNode] - admittance.dThrough * x[node]);
    }
  }

  /** Adds `Fᵀ·x`, one value an input, to `sums` from `offset` on. */
  addFeeds(x: Float64Array, sums: Float64Array, offset: number): void {
    for (const { node, input, value } of this.#feeds) sums[offset + input] += value * x[node];
    for (const { admittance, area, node, farInput } of this.#walls) {
      if (farInput !== NONE) sums[offset + farInput] += area * admittance.through * x[node];
    }
  }

  /** Adds `F′ᵀ·x` in the same way. */
  addFeedSlopes(x: Float64Array, sums: Float64Array, offset: number): void {
    for (const { admittance, area, node, farInput } of this.#walls) {
      if (farInput !== NONE) sums[offset + farInput] += area * admittance.dThrough * x[node];
    }
  }

  /** Distance from `s` to the nearest zero of a wall's `B` or `D`, where `Y` is infinite, 1/s. */
  distanceToWallZero(): number {
    let steepest = 0;
    for (const { logSlope } of this.#admittances) steepest = Math.max(steepest, Math.abs(logSlope));
    return 1 / steepest;
  }

  #assemble(s: number): void {
    const matrix = this.#matrix;
    const n = this.#capacities.length;
    for (const layer of this.#layers) layer.evaluate(s);
    for (const admittance of this.#admittances) admittance.evaluate();
    matrix.set(this.#conductances);
    for (let i = 0; i < n; i++) matrix[i * n + i] += s * this.#capacities[i];
    for (const { admittance, area, node, farNode } of this.#walls) {
      join(matrix, n, node, farNode, area * admittance.through);
      matrix[node * n + node] += area * admittance.nearStorage;
      if (farNode !== NONE) matrix[farNode * n + farNode] += area * admittance.farStorage;
    }
  }
}

/** Enters an admittance from a node to another, or to a temperature that is given. */
function join(matrix: Float64Array, n: number, near: number, far: number, admittance: number): void {
  if (far === NONE) matrix[near * n + near] += admittance;
  else if (far !== near) matrix[Math.min(near, far) * n + Math.max(near, far)] -= admittance;
}

function wholeCapacity({ nodes, walls }: Network): number {
  const sum = (parts: readonly { capacity: number }[]): number =>
    parts.reduce((total, part) => total + part.capacity, 0);
  return walls.reduce((total, { area, layers }) => total + area * sum(layers), sum(nodes));
}

/** Equal layers share one matrix and equal walls one admittance, as sines are most of an evaluation's cost. */
function placeWalls(walls: readonly Wall[]): {
  layers: LayerMatrix[];
  admittances: WallAdmittance[];
  walls: PlacedWall[];
} {
  const layers = new Map<string, LayerMatrix>();
  const admittances = new Map<string, WallAdmittance>();
  const keyOf = (layer: Layer): string => `${layer.resistance}/${layer.capacity}`;
  const matrixOf = (layer: Layer): LayerMatrix => shared(layers, keyOf(layer), () => new LayerMatrix(layer));

  const placed = walls.map(({ node, far, area, layers: stack }): PlacedWall => {
    const adiabatic = far === 'adiabatic';
    const key = `${adiabatic} ${stack.map(keyOf).join()}`;
    return {
      admittance: shared(admittances, key, () => new WallAdmittance(stack.map(matrixOf), adiabatic)),
      area,
      node,
      farNode: !adiabatic && 'node' in far ? far.node : NONE,
      farInput: !adiabatic && 'input' in far ? far.input : NONE,
    };
  });
  return { layers: [...layers.values()], admittances: [...admittances.values()], walls: placed };
}

function shared<T>(known: Map<string, T>, key: string, create: () => T): T {
  const value = known.get(key) ?? create();
  known.set(key, value);
  return value;
}
