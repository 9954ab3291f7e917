// A SCORM 1.2 package: the app, a page that starts it on a set of tasks, and the manifest.

import { strToU8, zipSync } from 'fflate';
import { LOADING } from '../model/browsers.js';
import { headingOf } from '../model/exercises.js';
import { escapeMarkup } from './escapeMarkup.js';

/** The manifest names no mastery score, because Moodle would then fail a half-done attempt. */
function manifestOf(title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="few-ones" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="set"><organization identifier="set"><title>${title}</title>
<item identifier="tasks" identifierref="app"><title>${title}</title></item>
</organization></organizations>
<resources><resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="index.html">
<file href="index.html"/><file href="few-ones.js"/>
</resource></resources>
</manifest>
`;
}

/** `link` is the assignment's fragment, and `script` is the app's source. */
export function scormOf({
  heading,
  link,
  script,
}: Record<'heading' | 'link' | 'script', string>): Blob {
  const title = escapeMarkup(headingOf(heading));
  const page = `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<div id="few-ones-page" data-scorm="${escapeMarkup(link)}">${LOADING}</div><script src="few-ones.js"></script></html>
`;
  const zip = zipSync({
    'imsmanifest.xml': strToU8(manifestOf(title)),
    'index.html': strToU8(page),
    'few-ones.js': strToU8(script),
  });
  return new Blob([zip as BlobPart], { type: 'application/zip' });
}
