import { describe, expect, it } from 'vitest';
import { csvText, readTable } from './csv.ts';

const COLUMNS = { name: { required: true }, x: { aliases: ['east'] }, count: {} };
const rowsOf = (text, encoding = 'utf8') =>
  readTable(Buffer.from(text, encoding), COLUMNS).rows.map((row) => [row.text('name'), row.number('x')]);

describe('reading CSV', () => {
  it.each([
    'name,x\nCafé,1.5\n"A, B",1200.25\n',
    '\ufeffNAME , East (m)\r\n\r\nCafé , 1.5\r\n,\r\n"A, B","1,200.25"',
    'Shops, 2026\n\nName;X\nCafé;1,5\n;\nA, B;1.200,25\n',
    'sep=;\nname;x;\nCafé;1,500;\nA, B;1 200,25;\n',
    'name\tx\nCafé\t1.5\nA, B\t1.20025E3\n',
  ])('reads %j like a clean file', (text) => {
    expect(rowsOf(text)).toEqual([
      ['Café', 1.5],
      ['A, B', 1200.25],
    ]);
  });

  it('reads Windows-1252', () => expect(rowsOf('name,x\nCafé,1', 'latin1')).toEqual([['Café', 1]]));

  it.each([
    ['name;x\nA;1,234', 'line 2, column "x": "1,234" could mean 1.234 or 1234'],
    ['name,x\n\nA,wide', 'line 3, column "x": "wide" is not a number'],
    ['name,x\nA,1,5', 'line 2: there are more cells than headers'],
    ['title,x\nA,1', 'there is no column "name"'],
    ['name,x\n"A,1\nB,2', 'a quotation mark is never closed'],
    ['', 'the file is empty'],
  ])('refuses %j', (text, message) => expect(() => rowsOf(text)).toThrow(message));

  it('takes a mark in a count for thousands', () => {
    const { rows } = readTable(Buffer.from('name;count\nA;1.234\nB;1,234\nC;12,00'), COLUMNS);
    expect(rows.map((row) => row.count('count'))).toEqual([1234, 1234, 12]);
  });
});

it('writes names that look like formulas as text, and reads them back', () => {
  const names = ['=1+1', '+49 241', '-x', '@home', 'plain; "quoted"'];
  const text = csvText([['name', 'x'], ...names.map((name) => [name, -2])]);
  expect(text).toContain("\r\n'=1+1,-2\r\n");
  expect(rowsOf(text)).toEqual(names.map((name) => [name, -2]));
});
