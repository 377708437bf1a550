import { GLB_BUFFER, type GLTF, Logger, type Node, type Primitive, WebIO } from '@gltf-transform/core';
import { InputError, messageOf } from '../../../common/input-error.ts';
import { jsonFromBytes } from '../../json.ts';
import type { SourceFile } from '../imported.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { typeInName } from './group-names.ts';
import { type Model3d, refuseTriangles, type Triangle, UNNAMED_GROUP, type Vector } from './model.ts';

type Resources = Record<string, Uint8Array<ArrayBuffer>>;

const MODES = { triangles: 4, strip: 5, fan: 6 };
const MOST_NODE_NESTING = 64;
const PACKED_GEOMETRY = /draco|meshopt/i;

/** A GLB file is a header, a chunk of JSON and a chunk of bytes. */
function partsOf(bytes: Uint8Array): { json: GLTF.IGLTF; resources: Resources } {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (data.toString('latin1', 0, 4) !== 'glTF') return { json: jsonFromBytes(bytes) as GLTF.IGLTF, resources: {} };
  if (data.readUInt32LE(8) > data.length) throw new InputError('it is cut short');
  const jsonEnd = 20 + data.readUInt32LE(12);
  return {
    json: jsonFromBytes(data.subarray(20, jsonEnd)) as GLTF.IGLTF,
    resources: { [GLB_BUFFER]: new Uint8Array(data.subarray(jsonEnd + 8)) },
  };
}

/** Only files in the model's own folder are read, never an address or a path that leads elsewhere. */
function siblingBuffers(json: GLTF.IGLTF, file: SourceFile): Resources {
  const uris = (json.buffers ?? []).flatMap(({ uri }) => (uri && !uri.startsWith('data:') ? [uri] : []));
  return Object.fromEntries(
    [...new Set(uris)].map((uri) => {
      const name = decodeURIComponent(uri).replace(/^\.\//, '');
      if (!file.sibling || /[/\\:\0]/.test(name))
        throw new InputError(`its geometry is in another file, "${name.slice(0, 80)}". Save the model as one GLB file`);
      return [uri, new Uint8Array(file.sibling(name))];
    }),
  );
}

/** Without materials, textures and animations, none of which is needed. */
function geometryOf(json: GLTF.IGLTF): GLTF.IGLTF {
  const packing = json.extensionsRequired?.find((name) => PACKED_GEOMETRY.test(name));
  if (packing)
    throw new InputError(`its geometry is compressed (${packing.slice(0, 40)}). Save it without compression`);
  // Positions, normals, texture coordinates and indices: several values for each vertex.
  refuseVertices(
    (json.accessors ?? []).reduce((sum, { count, sparse }) => sum + Math.abs(count) + Math.abs(sparse?.count ?? 0), 0) /
      6,
  );
  const { asset, scene, scenes, accessors, bufferViews, buffers } = json;
  const nodes = json.nodes?.map(({ camera: _camera, skin: _skin, extensions: _extensions, ...node }) => node);
  const meshes = json.meshes?.map(({ name, primitives }) => ({
    name,
    primitives: primitives.map(({ attributes, indices, mode }) => ({ attributes, indices, mode })),
  }));
  return { asset, scene, scenes, nodes, meshes, accessors, bufferViews, buffers };
}

function addTriangles(primitive: Primitive, matrix: number[], group: string, triangles: Triangle[]): void {
  const [positions, indices, mode] = [primitive.getAttribute('POSITION'), primitive.getIndices(), primitive.getMode()];
  if (!positions || mode < MODES.triangles) return;
  const cornerAt = (index: number): Vector => {
    const [x, y, z] = positions.getElement(indices ? indices.getScalar(index) : index, [] as number[]);
    const corner = [0, 1, 2].map(
      (axis) => matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis],
    );
    if (!corner.every(Number.isFinite)) throw new InputError(`a vertex of "${group}" is missing or is not a number`);
    return corner as Vector;
  };
  for (let first = 0; first + 2 < (indices ?? positions).getCount(); first += mode === MODES.triangles ? 3 : 1) {
    const order =
      mode === MODES.strip && first % 2 === 1
        ? [first + 1, first, first + 2]
        : [mode === MODES.fan ? 0 : first, first + 1, first + 2];
    refuseTriangles(triangles.push({ corners: order.map(cornerAt) as Triangle['corners'], group }));
  }
}

/** A mesh goes by its node's name, unless a node above it is named as a place. */
function addNode(node: Node, inherited: string, depth: number, triangles: Triangle[]): void {
  if (depth > MOST_NODE_NESTING)
    throw new InputError(`its nodes are nested deeper than the limit of ${MOST_NODE_NESTING}`);
  const own = String(node.getName() || node.getMesh()?.getName() || '').slice(0, 200);
  const group = (typeInName(inherited) ? inherited : own) || inherited;
  for (const primitive of node.getMesh()?.listPrimitives() ?? [])
    addTriangles(primitive, node.getWorldMatrix(), group, triangles);
  for (const child of node.listChildren()) addNode(child, group, depth + 1, triangles);
}

export async function readGltf(file: SourceFile): Promise<Model3d> {
  try {
    const { json, resources } = partsOf(file.bytes);
    const parts = { json: geometryOf(json), resources: { ...resources, ...siblingBuffers(json, file) } };
    const root = (await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON(parts)).getRoot();
    const scene = root.getDefaultScene() ?? root.listScenes()[0];
    const tops = scene?.listChildren() ?? root.listNodes();
    const triangles: Triangle[] = [];
    for (const node of tops.filter((top) => !top.getParentNode())) addNode(node, UNNAMED_GROUP, 0, triangles);
    return { triangles, up: 'y', units: 'm' };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`it is not sound glTF (${messageOf(error)})`);
  }
}
