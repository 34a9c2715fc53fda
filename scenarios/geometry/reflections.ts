import { Matrix, solve } from 'ml-matrix';

/**
 * Of radiation that leaves face `i` diffusely, how much arrives at face `j` over all its reflections (Gebhart 1961).
 * @param viewFactors `[i][j]` is the share that arrives directly.
 */
export function arrivals(viewFactors: number[][], reflectances: readonly number[]): number[][] {
  const onceReflected = viewFactors.map((row, i) =>
    row.map((share, j) => (i === j ? 1 : 0) - share * reflectances[j]),
  );
  return solve(new Matrix(onceReflected), new Matrix(viewFactors)).to2DArray();
}
