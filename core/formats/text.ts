import iconv from 'iconv-lite';

/** UTF-16 without a mark shows in the zero bytes of its Latin letters, digits and punctuation. */
function unmarkedUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const pairs = Math.min(bytes.length, 512) >> 1;
  const zeros = [0, 0];
  for (let index = 0; index < 2 * pairs; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (zeros[1] > pairs / 2 && zeros[0] < pairs / 8) return 'utf-16le';
  return zeros[0] > pairs / 2 && zeros[1] < pairs / 8 ? 'utf-16be' : undefined;
}

/** The encoding that the first bytes give away, if they do. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : unmarkedUtf16(bytes);
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), encoding);
}

function decodeUnmarked(bytes: Uint8Array, legacyEncoding: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeAs(bytes, iconv.encodingExists(legacyEncoding) ? legacyEncoding : 'windows-1252');
  }
}

/** UTF-8 or UTF-16, marked or not; anything else is read in `legacyEncoding`. Every line end becomes `\n`. */
export function decodeText(bytes: Uint8Array, legacyEncoding = 'windows-1252'): string {
  const marked = markedEncoding(bytes);
  const text = marked ? decodeAs(bytes, marked) : decodeUnmarked(bytes, legacyEncoding);
  return text.includes('\r') ? text.replaceAll(/\r+\n|\r/g, '\n') : text;
}
