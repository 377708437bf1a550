/** A DXF file is a list of pairs, a group code and a value: as lines of text, or packed in binary. */
import { InputError } from '../../../common/input-error.ts';
import { decodeText } from '../../text.ts';

/** `position` is a line of text, or a byte of a binary file. A number in a text file is still text. */
export type TakePair = (code: number, value: string | number, position: number) => 'stop' | undefined;

const BINARY_MARK = 'AutoCAD Binary DXF';
const BINARY_MARK_BYTES = 22;
const DWG_ADVICE =
  'it is a DWG drawing, which Footfall cannot read. Save it as DXF: with Save As or DXFOUT in AutoCAD and BricsCAD, ' +
  'with Export in Revit and ArchiCAD, or with the free ODA File Converter';

type Packing = 'double' | 'int16' | 'int32' | 'int64' | 'flag' | 'chunk';

/** Any other code holds text that ends with a zero byte. */
const PACKINGS: [first: number, last: number, Packing][] = [
  [10, 59, 'double'],
  [60, 79, 'int16'],
  [90, 99, 'int32'],
  [110, 149, 'double'],
  [160, 169, 'int64'],
  [170, 179, 'int16'],
  [210, 239, 'double'],
  [270, 289, 'int16'],
  [290, 299, 'flag'],
  [310, 319, 'chunk'],
  [370, 389, 'int16'],
  [400, 409, 'int16'],
  [420, 429, 'int32'],
  [440, 459, 'int32'],
  [460, 469, 'double'],
  [1004, 1004, 'chunk'],
  [1010, 1059, 'double'],
  [1060, 1070, 'int16'],
  [1071, 1071, 'int32'],
];
const PACKING_BY_CODE = Array.from(
  { length: 1072 },
  (_, code) => PACKINGS.find(([first, last]) => code >= first && code <= last)?.[2],
);
const PACKED_BYTES = { double: 8, int16: 2, int32: 4, int64: 8, flag: 1 };

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const headOf = (bytes: Uint8Array): string => bufferOf(bytes).toString('latin1', 0, 4096);

export const isBinary = (bytes: Uint8Array): boolean => headOf(bytes).startsWith(BINARY_MARK);

function readText(text: string, take: TakePair): void {
  let [at, line] = [0, 0];
  const next = (): string => {
    const end = text.indexOf('\n', at);
    const content = text.slice(at, end < 0 ? text.length : end).trim();
    at = end < 0 ? text.length : end + 1;
    line++;
    return content;
  };
  while (at < text.length) {
    const code = next();
    if (code === '') continue;
    if (!/^-?\d{1,4}$/.test(code))
      throw new InputError(`it is not sound DXF: "${code.slice(0, 40)}" stands where a group code belongs`, {
        where: `line ${line}`,
      });
    if (take(Number(code), next(), line)) return;
  }
}

function readBinary(bytes: Buffer, encoding: string | undefined, take: TakePair): void {
  let at = BINARY_MARK_BYTES;
  const skip = (count: number): number => {
    if (count < 0 || at + count > bytes.length) throw new InputError('it is cut short', { where: `byte ${at}` });
    at += count;
    return at - count;
  };
  // Release 12 has codes of one byte, and 255 before a longer one. The first code is 0.
  const hasShortCodes = bytes[at + 1] !== 0;
  const nextCode = (): number =>
    hasShortCodes && bytes[skip(1)] !== 255 ? bytes[at - 1] : bytes.readUInt16LE(skip(2));
  const nextValue = (packing: Packing | undefined): string | number => {
    if (!packing) {
      const start = skip(Math.max(-1, bytes.indexOf(0, at) - at));
      const content = bytes.subarray(start, skip(1));
      return (content.every((byte) => byte < 128) ? content.toString('latin1') : decodeText(content, encoding)).trim();
    }
    const start = skip(packing === 'chunk' ? bytes[skip(1)] : PACKED_BYTES[packing]);
    if (packing === 'double') return bytes.readDoubleLE(start);
    return packing === 'chunk' || packing === 'int64' ? 0 : bytes.readIntLE(start, PACKED_BYTES[packing]);
  };
  while (at < bytes.length) {
    const [position, code] = [at, nextCode()];
    if (code >= PACKING_BY_CODE.length)
      throw new InputError(`it is not sound DXF: there is no group code ${code}`, { where: `byte ${position}` });
    if (take(code, nextValue(PACKING_BY_CODE[code]), position)) return;
  }
}

export function readPairs(bytes: Uint8Array, take: TakePair): void {
  const head = headOf(bytes);
  if (/^AC10\d\d/.test(head)) throw new InputError(DWG_ADVICE);
  // Files from before 2007 are in the code page that their header names.
  const page = /\$DWGCODEPAGE[^A-Z]{1,20}(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1];
  if (isBinary(bytes)) readBinary(bufferOf(bytes), page && `cp${page}`, take);
  else readText(decodeText(bytes, page && `cp${page}`), take);
}
