/** IMDF is a folder with a GeoJSON file for each type of feature. */
import { basename, dirname, join } from 'node:path';
import { InputError, namingFile } from '../../../common/input-error.ts';
import { jsonFromBytes } from '../../json.ts';
import type { SourceFile } from '../imported.ts';
import type { GeoFile } from './feature.ts';
import { readGeoJson } from './read-geojson.ts';

export const IMDF_UNITS = 'unit.geojson';
const OTHER_TYPES = 'level opening fixture kiosk anchor occupant amenity relationship detail section geofence'.split(
  ' ',
);

function siblingOf(file: SourceFile, name: string): Uint8Array | undefined {
  try {
    return file.sibling?.(name);
  } catch (error) {
    if (error instanceof InputError && /no such file/.test(error.reason)) return undefined;
    throw error;
  }
}

/** Adds to a file of units what lies beside it. */
export function withImdfSiblings(units: GeoFile, file: SourceFile): GeoFile {
  if (basename(file.name).toLowerCase() !== IMDF_UNITS) return units;
  const parts = OTHER_TYPES.flatMap((type) => {
    const name = `${type}.geojson`;
    const bytes = siblingOf(file, name);
    try {
      return bytes ? [readGeoJson(jsonFromBytes(bytes))] : [];
    } catch (error) {
      throw namingFile(error, join(dirname(file.name), name));
    }
  });
  const all = [units, ...parts];
  return {
    ...units,
    features: all.flatMap(({ features }) => features),
    records: all.flatMap(({ records = [] }) => records),
  };
}
