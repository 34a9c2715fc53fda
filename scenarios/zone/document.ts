import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
} from 'yaml';
import { InputError, type Place } from '../../weather/input-error.ts';
import type { Path } from './source.ts';

const REMEDIES: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'this key is given twice. Remove or rename one.',
  TAB_AS_INDENT: 'this line is indented with a tab. Indent with spaces.',
  MULTIPLE_DOCS: 'a second document starts here. Keep one zone in a file.',
};

/** These may stand with nothing under them, as when their entries are commented out. */
const HEADINGS = ['materials', 'glazings', 'spaces', 'windows', 'gains', 'radiation', 'thermostat'];

/** The data in a YAML or JSON text, not yet checked, and the means to find the line of any part of it. */
export function readDocument(text: string, file: string): { data: unknown; placeOf: (path: Path) => Place } {
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): { file: string; line: number } => ({
    file,
    line: lineCounter.linePos(offset).line,
  });
  // Text copied from a web page has no-break spaces, which YAML does not count as spaces.
  const document = parseDocument(text.replaceAll('\u00A0', ' '), {
    lineCounter,
    merge: true,
    stringKeys: true,
    prettyErrors: false,
  });

  const fault = document.errors.at(0);
  if (fault) {
    const general = `this is not valid YAML or JSON (${fault.message}). Check the indentation, colons and brackets.`;
    throw new InputError(REMEDIES[fault.code] ?? general, placeAt(fault.pos[0]));
  }
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      if (!isScalar(key)) return undefined;
      if (key.value === '__proto__') {
        throw new InputError('__proto__ cannot be a name. Choose another.', placeAt(key.range?.[0] ?? 0));
      }
      const isEmpty = isScalar(value) && value.value === null;
      return isEmpty && ancestors.length === 2 && HEADINGS.includes(String(key.value))
        ? visit.REMOVE
        : undefined;
    },
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      throw new InputError(
        `no anchor &${alias.source} comes before this. Add it.`,
        placeAt(alias.range?.[0] ?? 0),
      );
    },
  });
  try {
    return {
      data: document.toJS({ maxAliasCount: 10_000 }),
      placeOf: (path) => placeAt(offsetOf(document, path)),
    };
  } catch (error) {
    throw new InputError(
      `its anchors and aliases cannot be followed (${String(error)}). Write the values out.`,
      { file },
    );
  }
}

/** Where the deepest part of the path that exists begins. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const part of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === part) : undefined;
    const item = isSeq(node) ? node.items[Number(part)] : undefined;
    const start = pair?.key ?? item;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : item;
  }
  return offset;
}
