import {
  type Accessor,
  GLB_BUFFER,
  type GLTF,
  Logger,
  MathUtils,
  type Node,
  type Primitive,
  type vec3,
  type vec4,
  WebIO,
} from '@gltf-transform/core';
import { InputError, messageOf } from '../../../common/input-error.ts';
import { sumOf } from '../../../common/numbers.ts';
import { jsonFromBytes } from '../../json.ts';
import type { SourceFile } from '../imported.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { typeInName } from './group-names.ts';
import { type Model3d, normalOf, refuseTriangles, type Triangle, UNNAMED_GROUP, type Vector } from './model.ts';

type Resources = Record<string, Uint8Array<ArrayBuffer>>;

const MODES = { triangles: 4, strip: 5, fan: 6 };
const MOST_NODE_NESTING = 64;
const INSTANCING = 'EXT_mesh_gpu_instancing';
/** Those that are read, and those that change only how a model looks. */
const KNOWN_EXTENSIONS =
  /^(EXT_mesh_gpu_instancing|KHR_mesh_quantization|\w+_(materials|textures?|lights|techniques|animation|xmp)_\w+)$/;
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
  const unknown = json.extensionsRequired?.find((name) => !KNOWN_EXTENSIONS.test(name));
  if (unknown)
    throw new InputError(`it requires the extension ${unknown.slice(0, 60)}, which is not read. Save it without`);
  // Positions, normals, texture coordinates and indices: several values for each vertex.
  refuseVertices(
    (json.accessors ?? []).reduce((sum, { count, sparse }) => sum + Math.abs(count) + Math.abs(sparse?.count ?? 0), 0) /
      6,
  );
  const { asset, scene, scenes, accessors, bufferViews, buffers } = json;
  const nodes = json.nodes?.map(({ camera: _camera, skin: _skin, extensions, ...node }) => ({
    ...node,
    extras: { [INSTANCING]: extensions?.[INSTANCING] },
  }));
  const meshes = json.meshes?.map(({ name, primitives }) => ({
    name,
    primitives: primitives.map(({ attributes, indices, mode }) => ({ attributes, indices, mode })),
  }));
  return { asset, scene, scenes, nodes, meshes, accessors, bufferViews, buffers };
}

function determinantOf(matrix: number[]): number {
  const [x, y, z] = [0, 4, 8].map((first) => matrix.slice(first, first + 3) as Vector);
  return sumOf(normalOf([[0, 0, 0], x, y]).map((value, axis) => value * z[axis]));
}

const productOf = (outer: number[], inner: number[]): number[] =>
  outer.map((_, at) => sumOf([0, 1, 2, 3].map((step) => outer[4 * step + (at % 4)] * inner[at - (at % 4) + step])));

/** Where the node's mesh stands: once, or once for each instance. */
function* matricesOf(node: Node, accessors: Accessor[]): Iterable<number[]> {
  const world = node.getWorldMatrix();
  const { attributes } = (node.getExtras()[INSTANCING] ?? {}) as { attributes?: Record<string, number> };
  const [moves, turns, sizes] = ['TRANSLATION', 'ROTATION', 'SCALE'].map(
    (name): Accessor | undefined => accessors[attributes?.[name] ?? -1],
  );
  const count = (moves ?? turns ?? sizes)?.getCount();
  if (count === undefined) yield world;
  for (let instance = 0; instance < (count ?? 0); instance++) {
    const own = MathUtils.compose(
      moves?.getElement(instance, [0, 0, 0] as vec3) ?? [0, 0, 0],
      turns?.getElement(instance, [0, 0, 0, 1] as vec4) ?? [0, 0, 0, 1],
      sizes?.getElement(instance, [1, 1, 1] as vec3) ?? [1, 1, 1],
      [...world],
    );
    yield productOf(world, own);
  }
}

const hasFaces = (primitive: Primitive): boolean =>
  primitive.getMode() >= MODES.triangles &&
  ((primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0) > 2 &&
  primitive.getAttribute('POSITION') !== null;

function addTriangles(primitive: Primitive, matrix: number[], group: string, triangles: Triangle[]): void {
  const [positions, indices, mode] = [primitive.getAttribute('POSITION'), primitive.getIndices(), primitive.getMode()];
  if (!positions) return;
  const cornerAt = (index: number): Vector => {
    const [x, y, z] = positions.getElement(indices ? indices.getScalar(index) : index, [] as number[]);
    const corner = [0, 1, 2].map(
      (axis) => matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis],
    );
    if (!corner.every(Number.isFinite)) throw new InputError(`a vertex of "${group}" is missing or is not a number`);
    return corner as Vector;
  };
  // A mirror turns faces inside out.
  const isMirrored = determinantOf(matrix) < 0;
  for (let first = 0; first + 2 < (indices ?? positions).getCount(); first += mode === MODES.triangles ? 3 : 1) {
    const order =
      mode === MODES.strip && first % 2 === 1
        ? [first + 1, first, first + 2]
        : [mode === MODES.fan ? 0 : first, first + 1, first + 2];
    if (isMirrored) order.reverse();
    refuseTriangles(triangles.push({ corners: order.map(cornerAt) as Triangle['corners'], group }));
  }
}

/** A mesh goes by its node's name, unless a node above it is named as a place. */
function addNode(node: Node, inherited: string, depth: number, accessors: Accessor[], triangles: Triangle[]): void {
  if (depth > MOST_NODE_NESTING)
    throw new InputError(`its nodes are nested deeper than the limit of ${MOST_NODE_NESTING}`);
  const own = String(node.getName() || node.getMesh()?.getName() || '').slice(0, 200);
  const group = (typeInName(inherited) ? inherited : own) || inherited;
  for (const primitive of node.getMesh()?.listPrimitives().filter(hasFaces) ?? [])
    for (const matrix of matricesOf(node, accessors)) addTriangles(primitive, matrix, group, triangles);
  for (const child of node.listChildren()) addNode(child, group, depth + 1, accessors, triangles);
}

export async function readGltf(file: SourceFile): Promise<Model3d> {
  try {
    const { json, resources } = partsOf(file.bytes);
    const parts = { json: geometryOf(json), resources: { ...resources, ...siblingBuffers(json, file) } };
    const root = (await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON(parts)).getRoot();
    const scene = root.getDefaultScene() ?? root.listScenes()[0];
    const tops = scene?.listChildren() ?? root.listNodes();
    const [accessors, triangles]: [Accessor[], Triangle[]] = [root.listAccessors(), []];
    for (const node of tops.filter((top) => !top.getParentNode()))
      addNode(node, UNNAMED_GROUP, 0, accessors, triangles);
    return { triangles, up: 'y', units: 'm' };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`it is not sound glTF (${messageOf(error)})`);
  }
}
