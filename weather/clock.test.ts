import { expect, test } from 'vitest';
import { formatUtcOffset, parseTime } from './clock.ts';

const NOON = Date.UTC(2001, 6, 15, 12) / 1000;

test.each([
  ['2001-07-15T12:00:00', { time: NOON }],
  ['2001-07-15 12:00', { time: NOON }],
  ['2001/7/15 12:00', { time: NOON }],
  ['20010715T120000', { time: NOON }],
  ['2001-07-15T11:59:59.999', { time: NOON }],
  ['2001-07-15', { time: NOON - 43200 }],
  ['2001-07-15T24:00', { time: NOON + 43200 }],
  ['2001-07-15T12:00Z', { time: NOON, utcOffset: 0 }],
  ['2001-07-15T12:00:00-03:30', { time: NOON, utcOffset: -3.5 }],
  ['2001-07-15T12:00:00.000+0545', { time: NOON, utcOffset: 5.75 }],
])('%s is read', (text, stamp) => expect(parseTime(text)).toEqual(stamp));

test.each(['15/07/2001 12:00', '2001-02-29T00:00', '2001-07-15T24:30', '2001-07', '12:00', '37087.5', ''])(
  '"%s" is no time',
  (text) => expect(parseTime(text)).toBeUndefined(),
);

test('offsets are written as ISO 8601 has them', () => {
  expect([-3.5, 0, 5.75, undefined].map(formatUtcOffset)).toEqual(['-03:30', '+00:00', '+05:45', '']);
});
