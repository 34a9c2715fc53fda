import type * as z from 'zod/mini';
import { decodeText, isInCodePage } from '../../weather/files/text.ts';
import { located } from '../../weather/input-error.ts';
import { checkConsistency } from './consistency.ts';
import { readDocument } from './document.ts';
import { type Zone, type ZoneDescription, zoneSchema } from './schema.ts';
import { ZoneSource } from './source.ts';

/** Kept beside a zone rather than in it, so that a zone stays plain data that a program can copy and change. */
const sources = new WeakMap<ZoneDescription, ZoneSource>();

/**
 * Reads a zone file's content, YAML or JSON.
 * @param options.file The name that messages give the file.
 */
export function parseZone(content: Uint8Array | string, options: { readonly file?: string } = {}): Zone {
  const { file = 'zone' } = options;
  const { data, placeOf } = readDocument(decodeText(content, file), file);
  const guessed = located(
    { file },
    'this is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.',
  );
  const source = new ZoneSource(placeOf, isInCodePage(content) ? [guessed] : []);
  const zone = checkZone(data, source);
  sources.set(zone, source);
  return zone;
}

/** For a zone that was not read from a file, messages name the path alone. */
export function sourceOf(zone: ZoneDescription): ZoneSource {
  return sources.get(zone) ?? new ZoneSource();
}

/** A copy with its defaults filled in. @throws InputError at the first fault. */
export function checkZone(data: unknown, source: ZoneSource): Zone {
  const parsed = zoneSchema.safeParse(data);
  if (!parsed.success) {
    const issues = parsed.error.issues.flatMap(likeliestForm);
    // An unknown key is most often the cause of the other faults: a misspelling leaves the right key missing.
    const issue =
      issues.find(({ path }) => path[0] === 'format') ??
      issues.find(({ code }) => code === 'unrecognized_keys') ??
      issues[0];
    throw source.error(
      issue.path,
      issue.message,
      'keys' in issue ? [...issue.path, issue.keys[0]] : issue.path,
    );
  }
  checkConsistency(parsed.data, source);
  return parsed.data;
}

/** Of a value that fits none of its forms, the faults of the form that it comes closest to. */
function likeliestForm(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const distance = (faults: z.core.$ZodIssue[]): number =>
    faults.reduce(
      (sum, fault) => sum + ('keys' in fault ? 10 * fault.keys.length : fault.path.length > 0 ? 1 : 100),
      0,
    );
  const closest = issue.errors.reduce((best, faults) => (distance(faults) < distance(best) ? faults : best));
  return closest.flatMap((fault) => likeliestForm({ ...fault, path: [...issue.path, ...fault.path] }));
}
