import { InputError } from '../input-error.ts';

/**
 * A file's text, with `\n` line ends and no byte-order mark. It reads UTF-8 and UTF-16, and takes anything else as
 * Windows-1252, which can garble an accent in a name but never a number.
 */
export function decodeText(content: Uint8Array | string, file: string): string {
  const decoded = typeof content === 'string' ? content : decodeBytes(content);
  if (decoded.includes('\0')) {
    throw new InputError(
      'this is not a text file. If it is an archive or a workbook, unpack it or save it as text.',
      {
        file,
      },
    );
  }
  const text = decoded.startsWith('\uFEFF') ? decoded.slice(1) : decoded;
  return text.includes('\r') ? text.replace(/\r*\n|\r/g, '\n') : text;
}

function decodeBytes(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Node 20 decodes 0x80 to 0x9F as Latin-1 unless it is told to stream.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
