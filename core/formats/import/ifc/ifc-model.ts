/** The entities and meshes of one file, through web-ifc. */
import { createContext, Script } from 'node:vm';
import type { IfcAPI } from 'web-ifc';
import { InputError } from '../../../common/input-error.ts';
import { sumBy } from '../../../common/numbers.ts';
import type { Mesh } from './elements.ts';
import { refuseOver, type StepFile } from './step-file.ts';

type Library = typeof import('web-ifc');
type Value = { value?: unknown } | Value[] | null | undefined;

export const MOST_PRODUCTS = 200_000;
/** Each becomes an object in memory. */
const MOST_VALUES = 3_000_000;
const READ_WHOLE = /^IFC(REL(AGGREGATES|VOIDSELEMENT|FILLSELEMENT)|PROJECT|UNITASSIGNMENT)$/;
/** With every use of a shared part counted. */
const ELEMENT_LIMITS = { entities: 2_000_000, seconds: 20 } as const;

/** The positions of attributes that all products have. They are the same in every version of the schema. */
export const AT = { name: 2, objectType: 4, placement: 5, representation: 6 } as const;

/** web-ifc takes memory for the file in steps of this size, and 64 MB by default. */
const TAPE_BYTES = 2 ** 22;
const CALL = new Script('work()');

const plain = (value: Value): unknown => (Array.isArray(value) ? undefined : value?.value);

export class Entity {
  readonly id: number;
  /** Such as `IfcWall`. */
  readonly type: string;
  private readonly values: Value[];

  constructor(id: number, type: string, values: Value[]) {
    this.id = id;
    this.type = type;
    this.values = values;
  }

  text(position: number): string {
    const value = plain(this.values[position]);
    return typeof value === 'string' ? value.trim().slice(0, 200) : '';
  }

  /** A measure, or the id that an attribute refers to. */
  number(position: number): number | undefined {
    const number = Number(plain(this.values[position]) ?? Number.NaN);
    return Number.isFinite(number) ? number : undefined;
  }

  ids(position: number): number[] {
    const list = this.values[position];
    return Array.isArray(list) ? list.map((item) => Number(plain(item))).filter(Number.isInteger) : [];
  }

  get label(): string {
    return `${this.type} #${this.id} ${this.text(AT.name)}`.trim();
  }
}

export class IfcModel {
  private readonly library: Library;
  private readonly api: IfcAPI;
  private readonly file: StepFile;
  private readonly handle: number;
  private readonly sandbox = createContext();

  /** Each file gets a WebAssembly instance of its own, so that a crash spoils no later import. */
  static async open(file: StepFile): Promise<IfcModel> {
    const loaded = await import('web-ifc');
    const library = (loaded as { default?: Library }).default ?? loaded;
    const api = new library.IfcAPI();
    await api.Init();
    api.SetLogLevel(library.LogLevel.LOG_LEVEL_OFF);
    const isProduct = (name: string): boolean =>
      /^IFC(SPACE|BUILDINGSTOREY|ANNOTATION|DISTRIBUTIONPORT)$/.test(name) ||
      api.IsIfcElement(api.GetTypeCodeFromName(name));
    const census = [...file.census].map(([name, counts]) => ({ ...counts, name, isProduct: isProduct(name) }));
    refuseOver(
      sumBy(census, (each) => (each.isProduct ? each.entities : 0)),
      MOST_PRODUCTS,
      'products',
    );
    const read = census.filter((each) => each.isProduct || READ_WHOLE.test(each.name));
    refuseOver(
      sumBy(read, ({ values }) => values),
      MOST_VALUES,
      'values in its products and their relations',
    );
    return new IfcModel(library, api, file);
  }

  private constructor(library: Library, api: IfcAPI, file: StepFile) {
    this.library = library;
    this.api = api;
    this.file = file;
    this.handle = this.guarded(() => api.OpenModel(file.text, { TAPE_SIZE: TAPE_BYTES }));
    if (this.handle < 0) throw new InputError(`it cannot be read as ${file.schema}. Export it as IFC 2x3 or IFC 4`);
  }

  /** With those of its subtypes. */
  idsOf(type: Uppercase<string> & keyof Library): number[] {
    const found = this.guarded(() => this.api.GetLineIDsWithType(this.handle, this.library[type] as number, true));
    return Array.from({ length: found.size() }, (_, index) => found.get(index));
  }

  all(type: Uppercase<string> & keyof Library): Entity[] {
    const ids = this.idsOf(type);
    return this.guarded(() => ids.map((id) => this.read(id)));
  }

  entity(id: number | undefined): Entity | undefined {
    return id !== undefined && this.file.sizeOf(id) > 0 ? this.guarded(() => this.read(id), id) : undefined;
  }

  /** In the file's units. */
  heightOf(product: Entity): number | undefined {
    const placement = product.number(AT.placement);
    if (placement === undefined || !(this.file.sizeOf(placement) > 0)) return undefined;
    return this.guarded(() => this.api.GetWorldTransformMatrix(this.handle, placement)[14], product.id);
  }

  /** How many entities make up its shape; not a number if they are damaged. */
  sizeOf(product: Entity): number {
    const parts = [AT.placement, AT.representation].flatMap((position) => product.number(position) ?? []);
    const size = parts.reduce((sum, id) => sum + this.file.sizeOf(id), 0);
    if (size > ELEMENT_LIMITS.entities)
      throw new InputError(
        `${product.label} is made of more than ${ELEMENT_LIMITS.entities.toLocaleString('en')} entities, the limit`,
        { where: this.file.lineOf(product.id) },
      );
    return size;
  }

  /** One for each solid, in metres. */
  meshesOf({ id }: Entity): Mesh[] {
    const meshes: Mesh[] = [];
    this.guarded(() => {
      this.api.StreamMeshes(this.handle, [id], ({ geometries }) => {
        for (let index = 0; index < geometries.size(); index++) {
          const { geometryExpressID, flatTransformation } = geometries.get(index);
          meshes.push(this.placed(geometryExpressID, flatTransformation));
        }
      });
    }, id);
    return meshes.filter((mesh) => mesh.length > 0);
  }

  private read(id: number): Entity {
    const { type, arguments: values } = this.api.GetRawLineData(this.handle, id);
    return new Entity(id, this.api.GetNameFromTypeCode(type), values);
  }

  /** web-ifc has y up, and a normal after each position. */
  private placed(geometryId: number, matrix: number[]): Mesh {
    const geometry = this.api.GetGeometry(this.handle, geometryId);
    const vertices = this.api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = this.api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    const mesh = new Float64Array(3 * indices.length);
    indices.forEach((vertex, corner) => {
      const along = (row: number): number =>
        matrix[row] * vertices[6 * vertex] +
        matrix[4 + row] * vertices[6 * vertex + 1] +
        matrix[8 + row] * vertices[6 * vertex + 2] +
        matrix[12 + row];
      mesh[3 * corner] = along(0);
      mesh[3 * corner + 1] = -along(2);
      mesh[3 * corner + 2] = along(1);
    });
    return mesh;
  }

  /** Only a script's timeout can stop WebAssembly that runs on. */
  private guarded<Result>(work: () => Result, id?: number): Result {
    try {
      this.sandbox.work = work;
      return CALL.runInContext(this.sandbox, { timeout: 1000 * ELEMENT_LIMITS.seconds });
    } catch (error) {
      const isSlow = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      const cause = isSlow ? `takes longer than the limit of ${ELEMENT_LIMITS.seconds} s to read` : 'is damaged';
      throw id === undefined
        ? new InputError(`it ${cause}`)
        : new InputError(`entity #${id} ${cause}`, { where: this.file.lineOf(id) });
    }
  }
}
