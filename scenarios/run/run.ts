import { formatDuration } from '../../weather/clock.ts';
import { BOUNDARY_TEMPERATURE } from '../../weather/files/quantities.ts';
import { InputError, located, quoted } from '../../weather/input-error.ts';
import { checkOptions, type OptionKinds } from '../../weather/options.ts';
import { resample } from '../../weather/resample.ts';
import { INSTANTS, type Weather } from '../../weather/weather.ts';
import type { Result } from '../results/result.ts';
import { airHeatCapacityAt } from '../room/air.ts';
import { drive } from '../room/drive.ts';
import { checkRoom, derive, type Room } from '../room/room.ts';
import { LONGEST_STEP, SHORTEST_STEP, type Step } from '../room/step.ts';
import type { ZoneDescription } from '../zone/schema.ts';
import { suggestion } from '../../weather/suggestion.ts';
import { type Crop, keptRows } from './crop.ts';
import { type FormOptions, respondInForm } from './form.ts';
import { timeline } from './timeline.ts';

export interface RunOptions extends Crop, FormOptions {
  /** The columns to compute, such as `['air', 'operative']`; all by default. */
  readonly outputs?: readonly string[];
  /** Of the air and of every wall throughout as the period opens, °C. The default is the periodic state. */
  readonly initialTemperature?: number;
}

export interface SimulateOptions extends RunOptions {
  /** The weather's own by default. */
  readonly step?: Step;
}

const RUN_OPTIONS: OptionKinds<RunOptions> = {
  outputs: 'list',
  initialTemperature: 'value',
  from: 'value',
  to: 'value',
  months: 'list',
  form: 'value',
  poles: 'value',
};

/** Derives a zone at the weather's site and runs it through that weather. */
export function simulate(zone: ZoneDescription, weather: Weather, options: SimulateOptions = {}): Result {
  const ownStep = Math.min(Math.max(checkWeather(weather).step, SHORTEST_STEP), LONGEST_STEP);
  const { step = ownStep, ...rest } = checkOptions(options, { step: 'value', ...RUN_OPTIONS });
  return run(derive(zone, { step, elevation: weather.site.elevation }), weather, rest);
}

/** Steps a derived room through one period of a weather. */
export function run(room: Room, weather: Weather, options: RunOptions = {}): Result {
  const { outputs: names = checkRoom(room).transfer.outputs } = checkOptions(options, RUN_OPTIONS);
  const outputs = names.map((name) => indexOfName('output', name, room.transfer.outputs));
  const initialTemperature = checkInitialTemperature(options.initialTemperature);
  const steps = timeline(checkWeather(weather), room.step, initialTemperature === undefined);
  const kept = keptRows(options, steps, weather);
  const first = steps.grid.length - steps.times.length;

  const driven = drive(room, weather, steps.grid);
  const response = respondInForm(
    room.transfer,
    driven.excitation,
    { outputs, first, initialTemperature },
    options,
  );

  const crop = (values: Float64Array): Float64Array =>
    kept ? Float64Array.from(kept, (row) => values[row]) : values;
  const outdoor = resample({ ...INSTANTS, values: weather.temperature }, weather.step, {
    ...steps.grid,
    length: steps.times.length,
  });
  return {
    name: room.zone.name,
    step: room.step,
    times: crop(steps.times),
    utcOffset: weather.statedUtcOffset,
    weatherStart: steps.weatherStart,
    columns: Object.fromEntries(names.map((name, o) => [name, crop(response.series[o])])),
    outdoor: crop(outdoor.slice()),
    isSynthetic: weather.isSynthetic,
    warnings: [
      ...room.warnings,
      ...weather.warnings,
      ...mismatches(room, weather),
      ...(initialTemperature !== undefined && kept && kept[0] > 0 ? [STARTS_EARLIER] : []),
      ...driven.warnings,
      ...response.warnings,
      ...beyondBelief(names[0], response.series[0]),
    ],
  };
}

const STARTS_EARLIER =
  'the initial temperature is that at the start of the weather, and the rows shown begin later.';

function checkWeather(weather: Weather): Weather {
  if ((weather as Partial<Weather> | undefined)?.temperature instanceof Float64Array) return weather;
  throw new InputError('the weather must be what readWeather or parseWeather returns.');
}

function beyondBelief(name: string, values: Float64Array = new Float64Array()): string[] {
  let row = 0;
  while (row < values.length && Math.abs(values[row]) < 100) row++;
  if (row === values.length) return [];
  return [`${name} reaches ${values[row].toFixed(0)} °C. Check the gains, and that heat has a way out.`];
}

export function indexOfName(what: 'input' | 'output', name: string, known: readonly string[]): number {
  if (known.includes(name)) return known.indexOf(name);
  throw new InputError(`the room has no ${what} called ${quoted(name)}. ${suggestion(name, known)}`);
}

function checkInitialTemperature(temperature: number | undefined): number | undefined {
  const { min, max } = BOUNDARY_TEMPERATURE;
  if (temperature === undefined || (temperature >= min && temperature <= max)) return temperature;
  throw new InputError(`the initial temperature is ${temperature}. Give it in °C, from ${min} to ${max}.`);
}

/** Where the room was derived for other weather than this. */
function mismatches(room: Room, { file, step, site }: Weather): string[] {
  const remarks: string[] = [];
  if (step % room.step !== 0) {
    remarks.push(
      `a step of ${formatDuration(room.step)} ${room.step > step ? 'is longer than' : 'does not divide'} the weather's ${formatDuration(step)}, ` +
        'so the weather is resampled and some of its detail is lost.',
    );
  }
  const thinning =
    site.elevation === undefined ? 1 : airHeatCapacityAt(site.elevation) / room.airHeatCapacity;
  if (room.zone.airHeatCapacity === undefined && Math.abs(thinning - 1) > 0.02) {
    remarks.push(
      `the site is at ${site.elevation} m, and the room was derived for other air. Derive it with that elevation.`,
    );
  }
  return remarks.map((remark) => located({ file }, remark));
}
