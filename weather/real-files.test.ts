// Real weather files may not be redistributed here. These tests read them from a folder beside the project.

import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseWeather } from './files/parse-weather.ts';
import { irradiance } from './sun/irradiance.ts';
import { skyOf } from './sun/sky.ts';
import { mean, sum } from './weather.fixture.ts';

const FOLDER = new URL('../../shared/weather/', import.meta.url);
const isAbsent = !existsSync(FOLDER);
if (isAbsent) console.warn('Skipping the tests on real weather files: ../shared/weather is absent.');

// Rows, mean °C and GHI come straight from each file. The north, east, south and west sums in kWh/m² are by pvlib
// 0.9.5 (Perez 1990, ground reflectance 0.2).
test.skipIf(isAbsent).each([
  ['725650TYCST.epw', 8760, 10.875, 1670.22, [431, 1058, 1368, 966]],
  ['855740.epw', 8760, 15.048, 1910.27, [1223, 1007, 474, 1054]],
  ['leapday-test.epw', 8784, 9.986, 1061.44, [337, 626, 878, 728]],
  ['weather_30m.epw', 17520, 14.255, 1692.6, [452, 1018, 1308, 1022]],
  ['tmy_45.000_8.000_2005_2023.epw', 8760, 13.564, 1435.86, [401, 868, 1252, 914]],
])('%s has its rows, means and facade sums', (name, rows, temperature, ghi, facades) => {
  const weather = parseWeather(readFileSync(new URL(name, FOLDER)));
  const kilowattHours = (values) => (sum(values) * weather.step) / 3.6e6;
  expect(skyOf(weather).warnings).toEqual([]);
  expect(weather.temperature).toHaveLength(rows);
  expect(mean(weather.temperature)).toBeCloseTo(temperature, 3);
  expect(kilowattHours(weather.radiation.ghi)).toBeCloseTo(ghi, 2);
  facades.forEach((expected, side) => {
    const { values } = irradiance(skyOf(weather), { azimuth: 90 * side, tilt: 90 }, 0.2);
    expect(Math.abs(kilowattHours(values) / expected - 1)).toBeLessThan(0.005);
  });
});
