import { boundaryOf, type Zone } from './schema.ts';
import type { ZoneSource } from './source.ts';

/** Warnings about values that are possible, but more likely a slip. */
export function doubts({ materials, constructions, surfaces }: Zone, source: ZoneSource): string[] {
  const warnings = [...source.warnings];
  for (const [name, { conductivity, density }] of Object.entries(materials)) {
    if (density < 10 && conductivity > 0.3) {
      const remark = `is ${density} kg/m³, as light as a gas. If that is g/cm³, write ${+(density * 1000).toPrecision(12)}.`;
      warnings.push(source.warning(['materials', name, 'density'], remark));
    }
  }
  for (const [name, layers] of Object.entries(constructions)) {
    layers.forEach((layer, index) => {
      if (!('material' in layer)) return;
      const { conductivity, density } = materials[layer.material];
      const isStoneOrSoil = conductivity >= 0.5 && conductivity <= 4 && density >= 1200;
      if (layer.thickness <= (isStoneOrSoil ? 6 : 1.2)) return;
      const remark = `is ${layer.thickness} m. If that is mm, write ${layer.thickness / 1000}.`;
      warnings.push(source.warning(['constructions', name, index, 'thickness'], remark));
    });
  }
  for (const [name, surface] of Object.entries(surfaces)) {
    const boundary = boundaryOf(surface);
    const hasFilm = boundary === 'outdoors' || (typeof boundary === 'object' && !('surface' in boundary));
    if (surface.outsideFilm !== undefined && !hasFilm) {
      warnings.push(source.warning(['surfaces', name, 'outsideFilm'], 'has no effect with this boundary.'));
    }
  }
  return warnings;
}
