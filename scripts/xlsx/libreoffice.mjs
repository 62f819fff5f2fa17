import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** By default LibreOffice trusts the saved results, which would make a check of them empty. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

const MILLISECONDS_PER_FILE = 60_000;

/** Opens the files, calculates every formula afresh, and saves them under the same names in a new folder. */
export function recalculate(paths, folder) {
  const profile = join(folder, 'profile');
  mkdirSync(join(profile, 'user'), { recursive: true });
  writeFileSync(join(profile, 'user', 'registrymodifications.xcu'), ALWAYS_RECALCULATE);
  const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, '--headless', '--convert-to', 'xlsx'];
  execFileSync('soffice', [...options, '--outdir', folder, ...paths], {
    stdio: 'ignore',
    timeout: MILLISECONDS_PER_FILE * (paths.length + 1),
  });
}
