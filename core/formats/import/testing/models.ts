import { Document, NodeIO } from '@gltf-transform/core';

/** Named faces, anticlockwise from outside, with z up. */
export type Solid = { name: string; faces: number[][][] };

export function cuboid(name: string, [x0, y0, z0]: number[], [x1, y1, z1]: number[]): Solid {
  const corner = (bits: string): number[] => [
    bits[0] === '1' ? x1 : x0,
    bits[1] === '1' ? y1 : y0,
    bits[2] === '1' ? z1 : z0,
  ];
  const faces = [
    '001 101 111 011',
    '000 010 110 100',
    '000 100 101 001',
    '010 011 111 110',
    '000 001 011 010',
    '100 110 111 101',
  ];
  return { name, faces: faces.map((face) => face.split(' ').map(corner)) };
}

/** A slope that rises eastwards. */
export function slope(name: string, [x0, y0, z0]: number[], [x1, y1, z1]: number[]): Solid {
  const corners = [x0, y0, z0, x1, y0, z1, x1, y1, z1, x0, y1, z0];
  return { name, faces: [[0, 3, 6, 9].map((first) => corners.slice(first, first + 3))] };
}

/** A hall 30 m by 12 m. Its east third has a gallery 3 m up, reached by 15 steps that begin at x = 15.5. */
export function hall(): Solid[] {
  const steps = Array.from({ length: 15 }, (_, step) =>
    cuboid('stairs', [15.5 + 0.3 * step, 0, 0], [15.8 + 0.3 * step, 2, 0.2 * (step + 1)]),
  );
  return [
    cuboid('floor', [0, 0, -0.2], [30, 12, 0]),
    cuboid('gallery', [20, 0, 2.8], [30, 12, 3]),
    cuboid('roof', [0, 0, 7], [30, 12, 7.2]),
    cuboid('Bakery.001', [2, 9, 0], [6, 12, 2.5]),
    cuboid('cafe_upstairs', [27, 9, 3], [30, 12, 5.5]),
    ...steps,
  ];
}

/** Halls in a row, each of 22,000 triangles: most are in thin bars, as in a real house's railings and furniture. */
export function terrace(houses: number): Solid[] {
  const bars = Array.from({ length: 1810 }, (_, bar) => {
    const [x, y] = [1 + 0.11 * (bar % 120), 2.5 + 0.8 * Math.floor(bar / 240)];
    const z = Math.floor(bar / 120) % 2 === 0 ? 0 : 0.9;
    return cuboid('bars', [x, y, z], [x + 0.02 + (bar % 7) / 200, y + 0.03, z + 0.8 + (bar % 5) / 100]);
  });
  return Array.from({ length: houses }, (_, house) =>
    [...hall(), ...bars].map(({ name, faces }) => ({
      name: `${name}_${house}`,
      faces: faces.map((face) => face.map(([x, y, z]) => [x, y + 12 * house, z])),
    })),
  ).flat();
}

const yUp = ([x, y, z]: number[]): number[] => [x, z, -y];

export function obj(solids: Solid[], up: 'y' | 'z' = 'y'): string {
  const faceLines = (face: number[][]): string[] => [
    ...face.map((corner) => `v ${(up === 'y' ? yUp(corner) : corner).join(' ')}`),
    `f ${face.map((_, index) => `${index - face.length}//1`).join(' ')}`,
  ];
  return solids.flatMap(({ name, faces }) => [`o ${name}`, ...faces.flatMap(faceLines)]).join('\n');
}

/** Each solid is drawn at half its size, under a parent that doubles it. */
export function glb(solids: Solid[]): Promise<Uint8Array> {
  const document = new Document();
  const [buffer, parent] = [document.createBuffer(), document.createNode().setScale([2, 2, 2])];
  for (const { name, faces } of solids) {
    const halved = faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d].flatMap(yUp)).map((metres) => metres / 2);
    const positions = document.createAccessor().setType('VEC3').setArray(new Float32Array(halved)).setBuffer(buffer);
    const mesh = document.createMesh().addPrimitive(document.createPrimitive().setAttribute('POSITION', positions));
    parent.addChild(document.createNode(name).setMesh(mesh));
  }
  document.createScene().addChild(parent);
  return new NodeIO().writeBinary(document);
}
