import earcut from 'earcut';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import { decodeText } from '../../text.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { type Model3d, normalOf, refuseTriangles, type Triangle, UNNAMED_GROUP, type Vector } from './model.ts';

const MOST_CORNERS = 10_000;

/** A face may be concave, so it is cut up in the plane that it faces most. Each part keeps its winding. */
function triangulated(face: Vector[]): Triangle['corners'][] {
  if (face.length === 3) return [face as Triangle['corners']];
  const fan = face.slice(2).map((corner, before) => normalOf([face[0], face[before + 1], corner]));
  const normal = [0, 1, 2].map((axis) => sumBy(fan, (part) => part[axis]));
  const facing = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const order = facing < 0 ? [] : earcut(face.flatMap((corner) => corner.filter((_, axis) => axis !== facing)));
  return Array.from({ length: order.length / 3 }, (_, index) => {
    const corners = order.slice(3 * index, 3 * index + 3).map((corner) => face[corner]) as Triangle['corners'];
    return normalOf(corners)[facing] * normal[facing] < 0 ? [corners[2], corners[1], corners[0]] : corners;
  });
}

export function readObj(bytes: Uint8Array): Model3d {
  const text = decodeText(bytes).replaceAll('\\\n', ' ');
  const [vertices, triangles]: [Vector[], Triangle[]] = [[], []];
  let group = UNNAMED_GROUP;
  for (const { 1: keyword, 2: rest, index } of text.matchAll(/^[ \t]{0,99}([vfog])[ \t]([^#\n]*)/gm)) {
    const refuse = (reason: string): never => {
      let line = 1;
      for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
      throw new InputError(reason, { where: `line ${line}` });
    };
    const words = rest.trim().split(/\s+/, MOST_CORNERS + 1);
    if (keyword === 'v') {
      const vertex = words.slice(0, 3).map((word) => Number(word.replace(',', '.')));
      if (vertex.length < 3 || !vertex.every(Number.isFinite)) refuse('a vertex must be three numbers');
      refuseVertices(vertices.push(vertex as Vector));
    } else if (keyword === 'f') {
      if (words.length > MOST_CORNERS) refuse(`a face has more corners than the limit of ${MOST_CORNERS}`);
      const face = words.map((word) => {
        const number = Number.parseInt(word, 10);
        return (
          vertices[number < 0 ? vertices.length + number : number - 1] ??
          refuse(`there is no vertex "${word.slice(0, 20)}"`)
        );
      });
      for (const corners of face.length > 2 ? triangulated(face) : [])
        refuseTriangles(triangles.push({ corners, group }));
    } else group = rest.trim().slice(0, 200) || UNNAMED_GROUP;
  }
  return { triangles };
}
