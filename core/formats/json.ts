import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../common/input-error.ts';
import { isContainer } from '../common/json-values.ts';
import { LIMITS } from '../scenario/limits.ts';
import { decodeText } from './text.ts';

/** More than a scenario at the limit of vertices has; each costs up to 100 bytes once parsed. */
const MOST_CONTAINERS = 2 * LIMITS.vertices;

const lineAt = (text: string, offset: number): string => `line ${text.slice(0, offset).split('\n').length}`;

/** One pass over the text, so that what is too deep or too large is refused before it takes memory. */
function checkBrackets(text: string): void {
  let [depth, containers, inString] = [0, 0, false];
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (inString) {
      if (character === '\\') offset++;
      else inString = character !== '"';
    } else if (character === '"') {
      inString = true;
    } else if (character === ']' || character === '}') {
      depth--;
    } else if (character === '[' || character === '{') {
      if (++depth > LIMITS.jsonNesting) {
        throw new InputError(`nested deeper than the limit of ${LIMITS.jsonNesting} levels`, {
          where: lineAt(text, offset),
        });
      }
      if (++containers > MOST_CONTAINERS) {
        throw new InputError(`more lists and objects than the limit of ${MOST_CONTAINERS}`, {
          where: lineAt(text, offset),
        });
      }
    }
  }
}

/** `JSON.parse` does not always say where it stopped. */
function syntaxFault(text: string): InputError {
  let fault: InputError | undefined;
  const onError = (code: number, offset: number, _length: number, line: number, column: number): void => {
    const cause =
      offset >= text.trimEnd().length || printParseErrorCode(code) === 'UnexpectedEndOfString'
        ? 'it ends too early'
        : printParseErrorCode(code)
            .replaceAll(/\B[A-Z]/g, ' $&')
            .toLowerCase();
    fault ??= new InputError(`not valid JSON: ${cause}`, { where: `line ${line + 1}, column ${column + 1}` });
  };
  visit(text, { onError }, { disallowComments: true });
  return fault ?? new InputError('not valid JSON');
}

export function jsonFromBytes(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty, where JSON was expected');
  checkBrackets(text);
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxFault(text);
  }
}

const LINE_WIDTH = 120;

const isPoint = (value: unknown): boolean => Array.isArray(value) && !value.some(isContainer);

/** The entries of an object, each with what is written before its value. */
function entriesOf(value: object): [label: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item ?? null]);
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [`${JSON.stringify(key)}: `, item]);
}

/** Undefined if it takes more than `room` characters. */
function onOneLine(value: unknown, room: number): string | undefined {
  if (!isContainer(value)) return JSON.stringify(value);
  if (Array.isArray(value) && value.length > room) return undefined;
  let line = '';
  for (const [label, item] of entriesOf(value)) {
    const part = onOneLine(item, room - line.length);
    if (part === undefined || line.length + part.length > room) return undefined;
    line += `${line && ', '}${label}${part}`;
  }
  return Array.isArray(value) ? `[${line}]` : `{${line && ` ${line} `}}`;
}

function laidOut(value: unknown, indent: string): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const isListOfThings = Array.isArray(value) && value.some((item) => isContainer(item) && !isPoint(item));
  const line = isListOfThings && indent.length <= 4 ? undefined : onOneLine(value, LINE_WIDTH - indent.length);
  if (line !== undefined) return line;
  const lines = entriesOf(value).map(([label, item]) => `${indent}  ${label}${laidOut(item, `${indent}  `)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

/** Short values on one line and a thing a line, in their own order, so that an edit makes a small diff. */
export function diffableJson(value: unknown): string {
  return `${laidOut(value, '')}\n`;
}
