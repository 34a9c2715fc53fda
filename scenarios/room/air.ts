/** 1.2 kg/m³ times 1005 J/(kg·K). */
const AT_SEA_LEVEL = 1206;

/** Heat capacity of room air, J/(m³·K), thinned by the standard atmosphere's pressure at an elevation in metres. */
export function airHeatCapacityAt(elevation: number): number {
  return AT_SEA_LEVEL * (1 - 2.25577e-5 * elevation) ** 5.2559;
}
