import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { ignoreProgress } from '../../../common/progress.ts';
import type { Tags } from '../osm/extract.ts';
import { readOsmXml } from '../osm/read-xml.ts';
import { contentOf } from '../unpack.ts';

function message(write: (writer: PbfWriter) => void): Uint8Array {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

const differences = (values: number[]): number[] => values.map((value, index) => value - (values[index - 1] ?? 0));

export function pbfBlock(kind: string, data: Uint8Array, isPacked = true): Uint8Array {
  const blob = message((writer) => writer.writeBytesField(isPacked ? 3 : 1, isPacked ? deflateSync(data) : data));
  const header = message((writer) => {
    writer.writeStringField(1, kind);
    writer.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Buffer.from([0, 0, 0, header.length]), header, blob]);
}

export async function pbfOf(xml: string, isPacked = true): Promise<Uint8Array> {
  const extract = await readOsmXml(await contentOf(Buffer.from(xml)), ignoreProgress);
  const strings = [''];
  const numberOf = (text: string): number => (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1);
  const object = (id: number, tags: Tags, writeRest: (writer: PbfWriter) => void): Uint8Array =>
    message((writer) => {
      writer.writeVarintField(1, id);
      writer.writePackedVarint(2, [...tags.keys()].map(numberOf));
      writer.writePackedVarint(3, [...tags.values()].map(numberOf));
      writeRest(writer);
    });
  const ids = [...extract.indexOfNode.keys()];
  const dense = message((writer) => {
    writer.writePackedSVarint(1, differences(ids));
    writer.writePackedSVarint(8, differences(extract.latitudes.map((degrees) => Math.round(degrees * 1e7))));
    writer.writePackedSVarint(9, differences(extract.longitudes.map((degrees) => Math.round(degrees * 1e7))));
    writer.writePackedVarint(
      10,
      ids.flatMap((id) => [...[...(extract.taggedNodes.get(id)?.tags ?? [])].flat().map(numberOf), 0]),
    );
  });
  const group = message((writer) => {
    writer.writeBytesField(2, dense);
    for (const { id, tags, nodes } of extract.ways.values())
      writer.writeBytesField(
        3,
        object(id, tags, (way) => way.writePackedSVarint(8, differences(nodes))),
      );
    for (const { id, tags, ways } of extract.multipolygons.values()) {
      const writeMembers = (relation: PbfWriter): void => {
        relation.writePackedSVarint(9, differences(ways));
        relation.writePackedVarint(
          10,
          ways.map(() => 1),
        );
      };
      writer.writeBytesField(4, object(id, tags, writeMembers));
    }
  });
  const table = message((writer) => {
    for (const text of strings) writer.writeStringField(1, text);
  });
  const data = message((writer) => {
    writer.writeBytesField(1, table);
    writer.writeBytesField(2, group);
  });
  const header = message((writer) => writer.writeStringField(4, 'DenseNodes'));
  return Buffer.concat([pbfBlock('OSMHeader', header, isPacked), pbfBlock('OSMData', data, isPacked)]);
}
