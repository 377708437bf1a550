/** Zip archives: IMDF, IFC, or any one file that can be imported. */
import { posix } from 'node:path';
import { Unzip, UnzipInflate } from 'fflate';
import { InputError, messageOf } from '../../common/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { IMDF_UNITS } from './geo/imdf-files.ts';
import type { SourceFile } from './imported.ts';
import { refuseUnpackedSize } from './unpack.ts';

const MOST_ENTRIES = 10_000;
/** Unpacks to at most a thousand times as much, so a bomb is caught early. The sizes that it states are not trusted. */
const CHUNK_BYTES = 2 ** 14;
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');

function entriesOf(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array[]> {
  const entries = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  const archive = new Unzip((entry) => {
    if (++count > MOST_ENTRIES) throw new InputError(`it has more files than the limit of ${MOST_ENTRIES}`);
    const name = entry.name.replaceAll('\\', '/');
    // macOS adds a hidden twin of each file.
    if (!isWanted(name) || posix.basename(name).startsWith('._')) return;
    const chunks: Uint8Array[] = [];
    entries.set(name, chunks);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      refuseUnpackedSize(size, LIMITS.fileBytes);
      chunks.push(chunk);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  try {
    if (!Buffer.from(bytes.subarray(-(2 ** 16) - 22)).includes(END_OF_DIRECTORY))
      throw new Error('its list of files is missing');
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the zip archive is damaged, cut short or has a password (${messageOf(error)})`);
  }
  return entries;
}

/** The file to import, with the others of its folder beside it. */
export function fileInZip({ name: archive, bytes }: SourceFile, isImportable: (name: string) => boolean): SourceFile {
  const entries = entriesOf(bytes, (name) => isImportable(name) || /\.bin$/i.test(name));
  const names = [...entries.keys()].filter(isImportable);
  const units = names.filter((name) => posix.basename(name).toLowerCase() === IMDF_UNITS);
  // Notes and manifests have the endings of lists of places and of maps.
  const others = names.filter((name) => !/\.(txt|json|xml)$/i.test(name));
  const [main, second] = [units, others].find(({ length }) => length > 0) ?? names;
  if (!main) throw new InputError('the archive holds no file that can be imported');
  if (second)
    throw new InputError(
      `the archive holds several files to import, such as "${main.slice(0, 80)}" and "${second.slice(0, 80)}". Unpack it`,
    );
  const contentOf = (name: string): Uint8Array => {
    const chunks = entries.get(name);
    if (!chunks) throw new InputError('there is no such file in the archive', { where: name });
    return Buffer.concat(chunks);
  };
  return {
    name: `${archive}/${main}`,
    bytes: contentOf(main),
    sibling: (name) => contentOf(posix.join(posix.dirname(main), name)),
  };
}
