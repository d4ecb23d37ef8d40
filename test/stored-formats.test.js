import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../scripts/samples/make.js';
import { fileOf } from './support/documents.js';
import { jsonLines, ROOT, workspace } from './support/executable.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const validate = new Ajv({ strict: true }).compile(JSON.parse(read('schema/layout.schema.json')));
const problemsOf = (text) => (validate(JSON.parse(text)) ? [] : validate.errors);

describe('the schema', () => {
  it.each(SAMPLES)('holds for the layout of $name', async ({ bytes }) => {
    expect(problemsOf(await fileOf(bytes, { format: 'json' }))).toEqual([]);
  });

  it('holds for the example in the docs, and not for a spoilt one', () => {
    const [, example] = /```json\n([^]*?)```/.exec(read('docs/formats.md'));
    expect(problemsOf(example)).toEqual([]);
    expect(problemsOf(example.replace('"a0"', '"xy"'))).not.toEqual([]);
  });
});

describe('what version 1 stored', () => {
  function stored() {
    const here = workspace();
    cpSync(join(ROOT, 'test/fixtures/v1'), here.path('.'), { recursive: true });
    return here;
  }

  it('is a layout that still equals its job', () => {
    expect(problemsOf(read('test/fixtures/v1/layout.json'))).toEqual([]);
    expect(stored().run('diff layout.json job.prn -m fx80')).toMatchObject({ status: 0, stdout: '' });
  });

  it('is a report whose every field is still written', () => {
    const withoutWording = (key, value) => (key === 'message' || key === 'error' ? typeof value : value);
    const fieldsOf = (text) => JSON.parse(JSON.stringify(jsonLines(text), withoutWording));
    const { stdout } = stored().run('job.prn missing.prn -m fx80 -o out --report -');
    expect(fieldsOf(stdout)).toMatchObject(fieldsOf(read('test/fixtures/v1/report.jsonl')));
  });
});
