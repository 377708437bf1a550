export type Fields = Record<string, unknown>;

/** An object or a list. */
export const isContainer = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isFields = (value: unknown): value is Fields => isContainer(value) && !Array.isArray(value);
