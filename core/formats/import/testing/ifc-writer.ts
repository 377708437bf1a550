/** Writes IFC files of boxes, for tests. */

type Corner = [x: number, y: number, z: number];
export type Block = [from: Corner, to: Corner];

export interface IfcOptions {
  schema?: 'IFC2X3' | 'IFC4';
  unit?: 'm' | 'mm' | 'ft';
  /** Anticlockwise about the origin, after which the whole is moved to `at`. */
  turnDegrees?: number;
  at?: Corner;
}

const UNIT_METRES = { m: 1, mm: 0.001, ft: 0.3048 };
const real = (value: number): string => value.toFixed(6);
const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export class IfcWriter {
  private readonly lines: string[] = [];
  private readonly options: IfcOptions;
  private readonly context: string;
  private readonly placement: string;
  private readonly up: string;

  constructor(options: IfcOptions = {}) {
    this.options = options;
    const { unit = 'm', turnDegrees = 0, at = [0, 0, 0] } = options;
    let length = this.add(`IFCSIUNIT(*,.LENGTHUNIT.,${unit === 'mm' ? '.MILLI.' : '$'},.METRE.)`);
    if (unit === 'ft') {
      const factor = this.add(`IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),${length})`);
      length = this.add(
        `IFCCONVERSIONBASEDUNIT(${this.add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'FOOT',${factor})`,
      );
    }
    this.up = this.add('IFCDIRECTION((0.,0.,1.))');
    this.context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${this.axes([0, 0, 0])},$)`);
    this.rooted('IFCPROJECT', `'Test',$,$,$,$,(${this.context}),${this.add(`IFCUNITASSIGNMENT((${length}))`)}`);
    const east = [Math.cos, Math.sin].map((part) => part((turnDegrees * Math.PI) / 180).toFixed(12));
    this.placement = this.add(`IFCLOCALPLACEMENT($,${this.axes(at, this.add(`IFCDIRECTION((${east},0.))`))})`);
  }

  add(entity: string): string {
    return `#${this.lines.push(`#${this.lines.length + 1}=${entity};`)}`;
  }

  rooted(type: string, attributes: string): string {
    return this.add(`${type}('${String(this.lines.length).padStart(22, '0')}',$,${attributes})`);
  }

  length(metres: number): string {
    return real(metres / UNIT_METRES[this.options.unit ?? 'm']);
  }

  storey(name: string, metres: number): void {
    const placement = this.add(`IFCLOCALPLACEMENT(${this.placement},${this.axes([0, 0, metres])})`);
    this.rooted('IFCBUILDINGSTOREY', `${quoted(name)},$,$,${placement},$,$,.ELEMENT.,${this.length(metres)}`);
  }

  /** `rest` are the attributes that follow its shape. */
  product(type: string, name: string, blocks: Block[], rest = '$,$'): string {
    return this.productOf(
      type,
      name,
      blocks.map((block) => this.solid(block)),
      rest,
    );
  }

  productOf(type: string, name: string, solids: string[], rest = '$,$'): string {
    const body = this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body','SweptSolid',(${solids}))`);
    const shape = solids.length > 0 ? this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`) : '$';
    return this.rooted(type, `${quoted(name)},$,$,${this.placement},${shape},${rest}`);
  }

  /** A slab that rises evenly towards the east. */
  slope([[x0, y0, z0], [x1, y1, z1]]: Block): string {
    const side = [
      [x0, z0 - 0.2],
      [x1, z1 - 0.2],
      [x1, z1],
      [x0, z0],
    ].map((at) => this.point(at));
    const profile = this.add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${this.add(`IFCPOLYLINE((${side},${side[0]}))`)})`);
    const [south, east] = ['0.,-1.,0.', '1.,0.,0.'].map((direction) => this.add(`IFCDIRECTION((${direction}))`));
    const axes = this.add(`IFCAXIS2PLACEMENT3D(${this.point([0, y1, 0])},${south},${east})`);
    return this.add(`IFCEXTRUDEDAREASOLID(${profile},${axes},${this.up},${this.length(y1 - y0)})`);
  }

  opening(host: string, block: Block): string {
    const opening = this.product('IFCOPENINGELEMENT', 'Opening', [block]);
    this.rooted('IFCRELVOIDSELEMENT', `$,$,${host},${opening}`);
    return opening;
  }

  /** In a wall that runs east at `y`, or in none. Its frame is wider than the way through. */
  door(wall: string | undefined, [x, y, z]: Corner, width: number): void {
    const frame: Block = [
      [x - 0.07, y - 0.03, z],
      [x + width + 0.07, y + 0.03, z + 2.1],
    ];
    const door = this.product('IFCDOOR', 'Door', [frame], `$,${this.length(2.1)},${this.length(width)}`);
    const opening =
      wall &&
      this.opening(wall, [
        [x, y - 0.15, z],
        [x + width, y + 0.15, z + 2.1],
      ]);
    if (opening) this.rooted('IFCRELFILLSELEMENT', `$,$,${opening},${door}`);
  }

  text(): string {
    const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${this.options.schema ?? 'IFC4'}'));`;
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }

  private point(metres: number[]): string {
    return this.add(`IFCCARTESIANPOINT((${metres.map((each) => this.length(each))}))`);
  }

  private axes(at: Corner, east = '$'): string {
    return this.add(`IFCAXIS2PLACEMENT3D(${this.point(at)},${east === '$' ? '$' : this.up},${east})`);
  }

  private solid([[x0, y0, z0], [x1, y1, z1]]: Block): string {
    const middle = this.add(`IFCAXIS2PLACEMENT2D(${this.point([(x1 - x0) / 2, (y1 - y0) / 2])},$)`);
    const profile = this.add(
      `IFCRECTANGLEPROFILEDEF(.AREA.,$,${middle},${this.length(x1 - x0)},${this.length(y1 - y0)})`,
    );
    return this.add(`IFCEXTRUDEDAREASOLID(${profile},${this.axes([x0, y0, z0])},${this.up},${this.length(z1 - z0)})`);
  }
}
