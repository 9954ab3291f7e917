import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { scormOf } from '../../../web/exports/scorm.js';
import { LOADING } from '../../../web/model/browsers.js';

test('where the script cannot run, the site and a SCORM package both name the browsers', async () => {
  const zip = scormOf({ heading: '', link: '#view=practice&v=1', script: '' });
  const files = unzipSync(new Uint8Array(await zip.arrayBuffer()));
  expect(strFromU8(files['index.html'])).toContain(LOADING);
  expect(readFileSync('web/entries/index.html', 'utf8')).toContain(LOADING);
});
