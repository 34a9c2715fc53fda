import { MINUTE } from '../../weather/clock.ts';
import { minutesOf, type Rule } from './schedule-schema.ts';
import type { Zone } from './schema.ts';
import type { Path } from './source.ts';

/** Every list of rules in a zone. */
export function schedulesOf({
  airChanges,
  thermostat = {},
  gains = {},
}: Partial<Zone>): { path: Path; rules: Rule[] }[] {
  const settings = [
    { path: ['airChanges'], rules: airChanges },
    { path: ['thermostat', 'heating'], rules: thermostat.heating },
    { path: ['thermostat', 'cooling'], rules: thermostat.cooling },
    ...Object.entries(gains).map(([name, { power }]) => ({ path: ['gains', name, 'power'], rules: power })),
  ];
  return settings.flatMap(({ path, rules }) => (Array.isArray(rules) ? [{ path, rules }] : []));
}

/** The times of day at which rules begin and end, in seconds. */
export function edgesOf(rules: readonly Rule[]): number[] {
  return rules.flatMap(({ hours = [] }) => hours.map((hour) => MINUTE * minutesOf(hour)));
}

/** The same of all a zone's rules. */
export function allEdgesOf(zone: Zone): number[] {
  return schedulesOf(zone).flatMap(({ rules }) => edgesOf(rules));
}

export function alwaysApplies({ hours, days, dates }: Rule): boolean {
  return (hours ?? days ?? dates) === undefined;
}

/** Whether heat into the air has to be solved for step by step. */
export function hasControl({ thermostat, airChanges }: Zone): boolean {
  return thermostat !== undefined || typeof airChanges !== 'number';
}
