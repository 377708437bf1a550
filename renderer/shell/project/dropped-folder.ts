import { zipSync } from 'fflate';
import { sumBy } from '../../../core/common/numbers.ts';
import { LIMITS } from '../../../core/scenario/limits.ts';

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries]: [FileSystemDirectoryReader, FileSystemEntry[]] = [folder.createReader(), []];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}

/** A folder of IMDF, as the archive that the import takes. */
export async function zippedFolder(folder: FileSystemDirectoryEntry): Promise<File> {
  const wanted = (await entriesOf(folder)).filter(({ isFile, name }) => isFile && /\.geojson$/i.test(name));
  if (!wanted.some(({ name }) => name.toLowerCase() === 'unit.geojson'))
    throw new Error(`${folder.name} is a folder with no unit.geojson, so it is not IMDF. Drop one file.`);
  const files = await Promise.all(
    wanted.map((entry) => new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))),
  );
  if (sumBy(files, ({ size }) => size) > LIMITS.fileBytes)
    throw new Error(`${folder.name} is past the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  const contents = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  return new File([zipSync(Object.fromEntries(contents), { level: 0 }) as BlobPart], `${folder.name}.zip`);
}
