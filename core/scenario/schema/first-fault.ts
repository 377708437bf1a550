import type { ZodType, z } from 'zod';
import { InputError } from '../../common/input-error.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

/** `places[3].hours` */
function fieldOf(path: Path): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

/** False if the value is not even of this branch's form: another type, or without the branch's key. */
const isMeant = (branch: Issue[]): boolean =>
  branch.every((issue) => issue.code !== 'invalid_type' || (issue.path.length > 0 && issue.input !== undefined));

/** Of a union, the fault within the one form that the writer meant. */
function innermost(issue: Issue): Issue {
  const meant = issue.code === 'invalid_union' ? issue.errors.find(isMeant)?.[0] : undefined;
  return meant ? innermost({ ...meant, path: [...issue.path, ...meant.path] }) : issue;
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

const TYPE_WORDS: Record<string, string> = {
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
};

function defaultReason(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') return `expected ${TYPE_WORDS[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `expected ${issue.values.map(shown).join(' or ')}`;
  return undefined;
}

function reasonOf(issue: Issue): string {
  if (issue.code !== 'invalid_type' && issue.code !== 'invalid_value' && issue.code !== 'invalid_union')
    return issue.message;
  if (issue.input === undefined) return `is missing (${issue.message})`;
  return issue.code === 'invalid_union' ? issue.message : `${issue.message}, found ${shown(issue.input)}`;
}

/** Throws an input error for the first way in which `value` departs from `schema`. */
export function parseOrRefuse<Value>(schema: ZodType<Value>, value: unknown, within: Path = []): Value {
  const result = schema.safeParse(value, { reportInput: true, error: defaultReason });
  if (result.success) return result.data;
  const issue = innermost(result.error.issues[0]);
  throw new InputError(reasonOf(issue), { where: fieldOf([...within, ...issue.path]) || undefined });
}
