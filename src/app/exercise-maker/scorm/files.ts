// The files of a package that are written for each exercise.
import { plainText } from '../plain-text.ts';
import { type Contents, GLOBAL } from './contents.ts';

const escaped = (text: string): string => plainText(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function dataOf(contents: Contents): string {
  return `window.${GLOBAL} = ${JSON.stringify(contents)};\n`;
}

export function pageOf(title: string, lang: string, scripts: readonly string[]): string {
  return `<!doctype html>
<html lang="${lang}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escaped(title)}</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="player.css" />
${scripts.map((script) => `    <script defer charset="utf-8" src="${script}"></script>`).join('\n')}
  </head>
  <body></body>
</html>
`;
}

/** `id` tells the exercise from others, in letters and digits. */
export function manifestOf(title: string, id: string, files: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="satzklammer-${id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escaped(title)}</title>
      <item identifier="exercise-${id}" identifierref="player" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="player" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((file) => `      <file href="${file}" />`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}
