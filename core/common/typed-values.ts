/** Numbers, times and durations as people type them. Each reader gives `undefined` for what it cannot read. */
import { LAST_CLOCK_SECONDS } from './clock.ts';

/** A lone comma is a decimal point. With both signs, the last is the point and the other groups thousands. */
export function readNumber(text: string): number | undefined {
  let plain = text.replace(/[\s'’]/g, '').replace('−', '-');
  if (/^[-+]?\d{1,3}(,\d{3})+\.\d*$|^[-+]?\d{1,3}(,\d{3}){2,}$/.test(plain)) plain = plain.replaceAll(',', '');
  else if (/^[-+]?\d{1,3}(\.\d{3})+,\d*$|^[-+]?\d{1,3}(\.\d{3}){2,}$/.test(plain)) plain = plain.replaceAll('.', '');
  plain = plain.replace(',', '.');
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) return undefined;
  return Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** As `readNumber`, but `10,000` is ten thousand, since a count has no decimals. */
export function readCount(text: string): number | undefined {
  const grouped = /^[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim());
  const value = readNumber(grouped ? text.replace(/[.,]/, '') : text);
  return value === undefined ? undefined : Math.round(value);
}

const CLOCK = /^(\d{1,2})(?:[:.,h]?(\d\d)(?:[:.](\d\d))?)?(?:h|uhr)?(?:([ap])\.?(?:m\.?)?)?$/;
const NAMED_TIMES = new Map([
  ['noon', 12 * 3600],
  ['midnight', 0],
]);

/** Seconds since midnight, from `16:30`, `4:30 pm`, `16h30`, `16.30`, `1630` or `4pm`. */
export function readClock(text: string): number | undefined {
  const plain = text.toLowerCase().replace(/\s/g, '');
  const parts = CLOCK.exec(plain);
  if (!parts) return NAMED_TIMES.get(plain);
  const [written, minutes, seconds] = [Number(parts[1]), Number(parts[2] ?? 0), Number(parts[3] ?? 0)];
  const half = parts[4];
  if (minutes > 59 || seconds > 59 || (half && (written < 1 || written > 12))) return undefined;
  const hours = half ? (written % 12) + (half === 'p' ? 12 : 0) : written;
  const total = hours * 3600 + minutes * 60 + seconds;
  return total <= LAST_CLOCK_SECONDS ? total : undefined;
}

const DURATION_PART = /(\d+(?:[.,]\d+)?|[.,]\d+)(h(?:ours?|rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)?/gy;
const UNIT_SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };

/** Seconds, from `90` (seconds), `1:30` (minutes and seconds), `1:00:00`, `5 min`, `1,5 h` or `1h30`. */
export function readDuration(text: string): number | undefined {
  const plain = text.toLowerCase().replace(/\s/g, '');
  if (/^\d+(:[0-5]\d){1,2}$/.test(plain)) return plain.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  let [total, readLength, lastUnit] = [0, 0, Number.POSITIVE_INFINITY];
  for (const [whole, amount, unitName] of plain.matchAll(DURATION_PART)) {
    const impliedUnit = readLength === 0 ? 1 : lastUnit / 60;
    const unit = unitName ? UNIT_SECONDS[unitName[0]] : impliedUnit;
    if (unit < 1 || unit >= lastUnit) return undefined;
    total += Number(amount.replace(',', '.')) * unit;
    readLength += whole.length;
    lastUnit = unit;
  }
  return readLength > 0 && readLength === plain.length ? total : undefined;
}
