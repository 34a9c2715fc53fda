import type { Sheet } from './sheets.ts';

/**
 * A pane at any angle, from its solar transmittance and reflectance at normal incidence. It is taken as uncoated
 * glass with the refractive index and absorption that give those two, and the two polarisations are averaged.
 */
export function paneByAngle(transmittance: number, reflectance: number): (cosIncidence: number) => Sheet {
  // `r` is reflected at one surface and `t` survives one crossing: τ = (1 − r)²·t / (1 − r²t²) and ρ = r·(1 + tτ).
  let r = reflectance;
  let t = 0;
  for (let pass = 0; pass < 40; pass++) {
    const entering = (1 - r) ** 2;
    t = Math.min(1, (2 * transmittance) / (entering + Math.hypot(entering, 2 * transmittance * r)));
    r = reflectance / (1 + t * transmittance);
  }
  const index = (1 + Math.sqrt(r)) / (1 - Math.sqrt(r));

  return (cos) => {
    const cosInside = Math.sqrt(1 - (1 - cos * cos) / (index * index));
    const survives = t ** (1 / cosInside);
    const amplitudes = [
      (cos - index * cosInside) / (cos + index * cosInside),
      (index * cos - cosInside) / (index * cos + cosInside),
    ];
    let [through, back] = [0, 0];
    for (const amplitude of amplitudes) {
      const surface = amplitude * amplitude;
      const passed = ((1 - surface) ** 2 * survives) / (1 - (surface * survives) ** 2);
      through += passed / 2;
      back += (surface * (1 + survives * passed)) / 2;
    }
    return { transmittance: through, outsideReflectance: back, insideReflectance: back };
  };
}
