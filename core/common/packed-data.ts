/** JSON that also carries typed arrays, maps, sets and numbers that are not finite: a length, the JSON, the arrays. */
const TAG = '$packed';
const ARRAYS = {
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};

type Marker =
  | ['array', kind: keyof typeof ARRAYS, offset: number, bytes: number]
  | ['number', text: string]
  | ['map', entries: [unknown, unknown][]]
  | ['set', items: unknown[]]
  | ['object', entries: [string, unknown][]];

export function pack(value: unknown): Uint8Array {
  const arrays: Uint8Array[] = [];
  let arrayBytes = 0;

  function markerOf(item: unknown): Marker | undefined {
    if (typeof item === 'number') return Number.isFinite(item) ? undefined : ['number', String(item)];
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return undefined;
    if (item instanceof Map) return ['map', [...item]];
    if (item instanceof Set) return ['set', [...item]];
    if (!ArrayBuffer.isView(item)) return TAG in item ? ['object', Object.entries(item)] : undefined;
    arrays.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    arrayBytes += item.byteLength;
    return ['array', (item as Uint8Array)[Symbol.toStringTag], arrayBytes - item.byteLength, item.byteLength];
  }

  // `this[key]` is the value before a Buffer's `toJSON` has turned it into a list.
  function replace(this: Record<string, unknown>, key: string, item: unknown): unknown {
    const marker = markerOf(this[key]);
    return marker ? { [TAG]: marker } : item;
  }

  const json = new TextEncoder().encode(JSON.stringify([value], replace));
  const packed = new Uint8Array(4 + json.length + arrayBytes);
  new DataView(packed.buffer).setUint32(0, json.length, true);
  let offset = 4;
  for (const part of [json, ...arrays]) {
    packed.set(part, offset);
    offset += part.length;
  }
  return packed;
}

export function unpack(packed: Uint8Array): unknown {
  const jsonEnd = 4 + new DataView(packed.buffer, packed.byteOffset, packed.byteLength).getUint32(0, true);

  function revived(marker: Marker): unknown {
    if (marker[0] === 'number') return Number(marker[1]);
    if (marker[0] === 'map') return new Map(marker[1]);
    if (marker[0] === 'set') return new Set(marker[1]);
    if (marker[0] === 'object') return Object.fromEntries(marker[1]);
    const [, kind, offset, bytes] = marker;
    if (!Object.hasOwn(ARRAYS, kind)) throw new Error(`Unknown kind of array: ${kind}`);
    return new ARRAYS[kind](new Uint8Array(packed.subarray(jsonEnd + offset, jsonEnd + offset + bytes)).buffer);
  }

  const json = new TextDecoder().decode(packed.subarray(4, jsonEnd));
  const revive = (_key: string, item: unknown): unknown =>
    typeof item === 'object' && item !== null && TAG in item ? revived(item[TAG] as Marker) : item;
  return (json.includes(TAG) ? JSON.parse(json, revive) : JSON.parse(json))[0];
}
