// `HeatBalance.countPoles` in AssemblyScript, for s ≤ 0. The pole search calls it ten times a pole, and a command
// is over before JavaScript's compiler has caught up. It follows ../layer-matrix.ts, ../wall-admittance.ts and
// ../symmetric-factor.ts, which explain the method, and keeps only what a count needs.

const NONE = -1;
const PIVOT_THRESHOLD = 0.1;
const RESCALE_ABOVE = 1e60;

class Layer {
  resistance: f64;
  capacity: f64;
  a: f64;
  b: f64;
  c: f64;
  aLessOne: f64;
  halfWaves: i64;
}

class Stack {
  layers: Layer[] = [];
  adiabatic: bool;
  through: f64;
  nearStorage: f64;
  farStorage: f64;
  denominator: f64;
  logScale: f64;
  zeros: i64;
}

class Wall {
  stack!: Stack;
  area: f64;
  node: i32;
  farNode: i32;
}

let n = 0;
let wholeCapacity: f64 = 0;
let layers!: Layer[];
let stacks!: Stack[];
let walls!: Wall[];
let capacities!: StaticArray<f64>;
let stiffness!: StaticArray<f64>;
let conductances!: StaticArray<f64>;
let matrix!: StaticArray<f64>;
let order!: StaticArray<i32>;

/** The row that `gatherRow` looked at last. */
let rows!: StaticArray<i32>;
let entries!: StaticArray<f64>;
let entryCount = 0;
let pivot: f64 = 0;

/** The determinant is `product · exp(logarithm)`. */
let product: f64 = 1;
let logarithm: f64 = 0;

/** Forgets the network before. Returns the address to write the new one's conductances to. */
export function begin(nodes: i32, capacity: f64): usize {
  heap.reset();
  n = nodes;
  wholeCapacity = capacity;
  layers = [];
  stacks = [];
  walls = [];
  capacities = new StaticArray<f64>(n);
  stiffness = new StaticArray<f64>(n);
  conductances = new StaticArray<f64>(n * n);
  matrix = new StaticArray<f64>(n * n);
  order = new StaticArray<i32>(n);
  rows = new StaticArray<i32>(n);
  entries = new StaticArray<f64>(n);
  return changetype<usize>(conductances);
}

export function setNode(node: i32, capacity: f64, steadyDiagonal: f64): void {
  capacities[node] = capacity;
  stiffness[node] = steadyDiagonal;
}

export function addLayer(resistance: f64, capacity: f64): void {
  layers.push({ resistance, capacity });
}

export function addStack(adiabatic: bool): void {
  stacks.push({ adiabatic });
}

export function addToStack(layer: i32): void {
  stacks[stacks.length - 1].layers.push(layers[layer]);
}

export function addWall(stack: i32, area: f64, node: i32, farNode: i32): void {
  walls.push({ stack: stacks[stack], area, node, farNode });
}

/** Returns the number of poles between 0 and `s`. */
export function evaluate(s: f64): f64 {
  for (let i = 0; i < layers.length; i++) evaluateLayer(layers[i], s);
  for (let i = 0; i < stacks.length; i++) evaluateStack(stacks[i]);
  memory.copy(changetype<usize>(matrix), changetype<usize>(conductances), 8 * n * n);
  for (let i = 0; i < n; i++) matrix[i * n + i] += s * capacities[i];

  product = 1;
  logarithm = 0;
  let count: i64 = 0;
  for (let i = 0; i < walls.length; i++) {
    const wall = walls[i];
    enter(wall);
    count += wall.stack.zeros;
    logarithm += wall.stack.logScale;
    multiplyDeterminant(wall.stack.denominator);
  }
  return <f64>(count + negativePivots((-s * wholeCapacity) / 16));
}

export function logDeterminant(): f64 {
  return logarithm + Math.log(product);
}

function multiplyDeterminant(factor: f64): void {
  product *= abs(factor);
  if (product > 1e150 || product < 1e-150) {
    logarithm += Math.log(product);
    product = 1;
  }
}

function evaluateLayer(layer: Layer, s: f64): void {
  const phase = sqrt(-s * layer.resistance * layer.capacity);
  NativeMath.sincos(phase);
  const sine = NativeMath.sincos_sin;
  const a = NativeMath.sincos_cos;
  const g = phase > 0 ? sine / phase : 1;
  layer.a = a;
  layer.aLessOne = a > 0 ? (-sine * sine) / (1 + a) : a - 1;
  layer.b = layer.resistance * g;
  layer.c = s * layer.capacity * g;
  layer.halfWaves = 2 * <i64>(phase / (2 * Math.PI) + (sine < 0 ? -0.25 : 0.25)) + (sine < 0 ? 1 : 0);
}

function evaluateStack(stack: Stack): void {
  let A: f64 = 1;
  let B: f64 = 0;
  let C: f64 = 0;
  let D: f64 = 1;
  let one: f64 = 1;
  let aLessOne: f64 = 0;
  let dLessOne: f64 = 0;
  let zeros: i64 = 0;
  stack.logScale = 0;
  for (let i = 0; i < stack.layers.length; i++) {
    const layer = stack.layers[i];
    const nextB = A * layer.b + B * layer.a;
    const nextD = C * layer.b + D * layer.a;
    const scale = abs(nextB) + abs(nextD) > RESCALE_ABOVE ? 1 / RESCALE_ABOVE : 1;
    aLessOne = scale * (aLessOne * layer.a + one * layer.aLessOne + B * layer.c);
    dLessOne = scale * (dLessOne * layer.a + one * layer.aLessOne + C * layer.b);
    A = scale * (A * layer.a + B * layer.c);
    C = scale * (C * layer.a + D * layer.c);
    B = scale * nextB;
    D = scale * nextD;
    one *= scale;
    if (scale != 1) stack.logScale -= Math.log(scale);

    zeros += layer.halfWaves;
    const isNegative = (stack.adiabatic ? D : B) < 0;
    if (isNegative != ((zeros & 1) == 1)) zeros++;
  }
  const denominator = (stack.adiabatic ? D : B) || f64.EPSILON * f64.EPSILON;
  stack.denominator = denominator;
  stack.zeros = zeros;
  stack.through = stack.adiabatic ? 0 : one / denominator;
  stack.nearStorage = (stack.adiabatic ? C : aLessOne) / denominator;
  stack.farStorage = dLessOne / denominator;
}

function enter(wall: Wall): void {
  const near = wall.node;
  const far = wall.farNode;
  if (far == NONE) matrix[near * n + near] += wall.area * wall.stack.through;
  else if (far != near) matrix[min(near, far) * n + max(near, far)] -= wall.area * wall.stack.through;
  matrix[near * n + near] += wall.area * wall.stack.nearStorage;
  if (far != NONE) matrix[far * n + far] += wall.area * wall.stack.farStorage;
}

/** Eliminates the nodes, and multiplies the determinant by their pivots. */
function negativePivots(storage: f64): i32 {
  for (let i = 0; i < n; i++) order[i] = i;
  let count = 0;
  for (let turn = 0; turn < n; turn++) {
    const k = takeSafeRow(turn);
    const noise = f64.EPSILON * min(stiffness[k], storage);
    if (abs(pivot) < noise) pivot = pivot < 0 ? -noise : noise;
    if (pivot < 0) count++;
    multiplyDeterminant(pivot);

    for (let p = 0; p < entryCount; p++) {
      const multiplier = entries[p] / pivot;
      const row = rows[p] * n;
      matrix[row + rows[p]] -= multiplier * matrix[k * n + k];
      for (let q = p + 1; q < entryCount; q++) matrix[row + rows[q]] -= multiplier * entries[q];
    }
  }
  return count;
}

function takeSafeRow(turn: i32): i32 {
  let best = turn;
  let bestRatio: f64 = 0;
  for (let candidate = turn; candidate < n && bestRatio < PIVOT_THRESHOLD; candidate++) {
    const ratio = gatherRow(turn, candidate);
    if (ratio > bestRatio) {
      best = candidate;
      bestRatio = ratio;
    }
  }
  if (bestRatio < PIVOT_THRESHOLD) gatherRow(turn, best);
  const chosen = order[best];
  for (let place = best; place > turn; place--) order[place] = order[place - 1];
  return chosen;
}

function gatherRow(turn: i32, candidate: i32): f64 {
  const k = order[candidate];
  let sum = matrix[k * n + k];
  let largest: f64 = 0;
  let count = 0;
  for (let place = turn; place < n; place++) {
    const i = order[place];
    const entry = matrix[min(i, k) * n + max(i, k)];
    if (entry == 0 || i == k) continue;
    rows[count] = i;
    entries[count++] = entry;
    sum -= entry;
    if (abs(entry) > largest) largest = abs(entry);
  }
  pivot = sum;
  entryCount = count;
  return largest == 0 ? Infinity : abs(sum) / largest;
}
