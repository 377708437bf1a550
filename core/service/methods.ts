import { documentMethods } from './methods/document.ts';
import { fileMethods } from './methods/files.ts';
import { workMethods } from './methods/work.ts';

export const METHODS = { ...fileMethods, ...documentMethods, ...workMethods };

export type Methods = typeof METHODS;
