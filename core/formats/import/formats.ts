import { isUtf8 } from 'node:buffer';
import { InputError } from '../../common/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { jsonFromBytes } from '../json.ts';
import { markedEncoding } from '../text.ts';
import { readDxf } from './dxf/read-dxf.ts';
import { siteOfGeoFile } from './geo/geo-site.ts';
import { withImdfSiblings } from './geo/imdf-files.ts';
import { readGeoJson } from './geo/read-geojson.ts';
import { readWkt } from './geo/read-wkt.ts';
import { siteOfBuilding } from './ifc/building-site.ts';
import { readIfc } from './ifc/read-ifc.ts';
import type { SourceFile } from './imported.ts';
import type { Job, Site } from './job.ts';
import { siteOfModel } from './mesh/model-site.ts';
import { readGltf } from './mesh/read-gltf.ts';
import { readObj } from './mesh/read-obj.ts';
import { isOsmJson, readOsmJson, refuseLargeOsmJson } from './osm/read-json.ts';
import { readOsmPbf } from './osm/read-pbf.ts';
import { readOsmXml } from './osm/read-xml.ts';
import { siteOfExtract } from './osm/town.ts';
import { siteOfPlaceList } from './place-list.ts';
import { siteOfDrawing } from './plan/plan.ts';
import { contentOf, isGzip } from './unpack.ts';
import { fileInZip } from './zip.ts';

export interface Format {
  name: string;
  ending: RegExp;
  read(job: Job): Promise<Site>;
}

async function unpacked(job: Job): Promise<Job> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of (await contentOf(job.file.bytes, LIMITS.fileBytes)).chunks()) chunks.push(chunk);
  return { ...job, file: { ...job.file, bytes: Buffer.concat(chunks) } };
}

/** For a reader that needs the whole file at once. */
const whole =
  (read: Format['read']): Format['read'] =>
  async (job) =>
    read(isGzip(job.file.bytes) ? await unpacked(job) : job);

/** For text that cannot name its encoding. The guess is reported, since names in another alphabet come out wrong. */
const plainText = (read: (job: Job) => Site | Promise<Site>): Format['read'] =>
  whole(async (job) => {
    const { bytes } = job.file;
    if (!markedEncoding(bytes) && !isUtf8(bytes))
      job.notes.repaired.addOne(
        'text that is not UTF-8, read as Windows-1252',
        'if names look wrong, save it as UTF-8',
      );
    return read(job);
  });

function siteOfJson(job: Job): Site | Promise<Site> {
  refuseLargeOsmJson(job.file.bytes);
  const root = jsonFromBytes(job.file.bytes);
  if (isOsmJson(root)) return siteOfExtract(readOsmJson(root), job);
  return siteOfGeoFile(withImdfSiblings(readGeoJson(root), job.file), job);
}

const FORMATS: Format[] = [
  {
    name: 'OpenStreetMap PBF',
    ending: /\.pbf$/,
    read: async (job) => siteOfExtract(readOsmPbf(job.file.bytes, job.progress), job),
  },
  {
    name: 'OpenStreetMap',
    ending: /\.(osm|xml)$/,
    read: async (job) => siteOfExtract(await readOsmXml(await contentOf(job.file.bytes), job.progress), job),
  },
  {
    name: 'DXF',
    ending: /\.(dxf|dwg)$/,
    read: whole(async (job) => siteOfDrawing(readDxf(job.file.bytes, job.notes), job)),
  },
  { name: 'IFC', ending: /\.ifc(xml)?$/, read: whole(async (job) => siteOfBuilding(await readIfc(job), job)) },
  { name: 'WKT', ending: /\.e?wkt$/, read: plainText((job) => siteOfGeoFile(readWkt(job.file.bytes), job)) },
  {
    name: 'GeoJSON',
    ending: /\.(geo)?json$/,
    read: plainText(siteOfJson),
  },
  { name: 'OBJ', ending: /\.obj$/, read: plainText((job) => siteOfModel(readObj(job.file.bytes), job)) },
  {
    name: 'glTF',
    ending: /\.(gltf|glb)$/,
    read: whole(async (job) => siteOfModel(await readGltf(job.file), job)),
  },
  { name: 'CSV', ending: /\.(csv|tsv|txt)$/, read: plainText((job) => siteOfPlaceList(job)) },
];

function formatNamed(fileName: string): Format | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, '');
  return FORMATS.find(({ ending }) => ending.test(name));
}

/** What is in a zip archive, or else the file itself. */
export const unzipped = (file: SourceFile): SourceFile =>
  /\.(zip|ifczip|imdf)$/i.test(file.name) ? fileInZip(file, (name) => formatNamed(name) !== undefined) : file;

export function formatOf(fileName: string): Format {
  const format = formatNamed(fileName);
  if (format) return format;
  throw new InputError(
    'its name must end in .osm, .osm.gz, .osm.pbf, .dxf, .ifc, .wkt, .geojson, .json, .zip, .obj, .gltf, .glb or .csv',
  );
}
