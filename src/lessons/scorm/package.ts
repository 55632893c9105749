/** A SCORM 1.2 package: the whole app, a manifest, and a home page that holds the lesson. */
import { strFromU8, strToU8, zipSync, type Zippable } from 'fflate';
import { PACKAGED_LESSON } from '../../scenario/links/packaged';
import { packLesson } from '../format';
import { lessonTitle, type Lesson } from '../lesson';
import { keyOf } from '../work';
import { withoutDefaults } from '../../scenario/links/short';

/** The build writes the names of all the app's files into this one. */
const FILE_LIST = 'app-files.json';
const HOME = 'index.html';

/** XML 1.0 has no way to write a control character. */
const escaped = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function manifestOf(lesson: Lesson, names: string[]): string {
  const title = `<title>${escaped(lessonTitle(lesson))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="timestep-lab-${keyOf(lesson)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${title}
      <item identifier="lesson" identifierref="app">
        ${title}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="${HOME}">
${names.map((name) => `      <file href="${escaped(name)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

/** `read` gives a file of the built app. */
export async function scormPackage(lesson: Lesson, read: (name: string) => Promise<Uint8Array>) {
  const names = JSON.parse(strFromU8(await read(FILE_LIST))) as string[];
  const contents = await Promise.all(names.map(read));
  const meta = `<meta name="${PACKAGED_LESSON}" content="${packLesson(lesson, withoutDefaults)}" />`;
  const files: Zippable = {
    'imsmanifest.xml': strToU8(manifestOf(lesson, names)),
    ...Object.fromEntries(names.map((name, i) => [name, contents[i]])),
    [HOME]: strToU8(strFromU8(contents[names.indexOf(HOME)]).replace('</head>', `${meta}\n</head>`)),
  };
  return zipSync(files, { level: 3 });
}
