import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { gzipSync } from 'fflate';
import { createTar, type TarFileInput } from 'nanotar';
import type { Plugin } from 'vite';

const ROOT = import.meta.dirname;
/** Not `.tar.gz`, which some servers have the browser unpack on the way. */
const ARCHIVE = 'allot-source.tgz';
const SOURCE_FOLDERS = ['.ci', '.github', 'docs', 'public', 'src', 'tests'];
/** The project's own files at the top level. A user's log or backup lying beside them must not be published. */
const SOURCE_FILES =
  /^(LICENSE|README\.md|index\.html|package(-lock)?\.json|tsconfig.*\.json|vite\..*ts|.*\.config\.[jt]s|\.(npmrc|gitignore|gitattributes|prettier.*))$/;
/** These reach the build without being imported by it. */
const UNIMPORTED = ['vite', 'workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];
const EXECUTABLES = ['.ci/run'];
const LONGEST_TAR_NAME = 100;

const bundledFolders = new Set([ROOT, ...UNIMPORTED.map((name) => join(ROOT, 'node_modules', name))]);

function describePackage(folder: string) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  const text = file ? readFileSync(join(folder, file), 'utf8') : `Released under the ${license} licence.`;
  // Vite's file goes on to list its own build-time dependencies, none of which is in the app.
  return { name, version, licence: license, text: text.split('# Licenses of bundled dependencies')[0] };
}

function tarEntry(path: string): TarFileInput {
  const name = `allot/${path}`;
  // nanotar would cut it short without a word.
  if (Buffer.byteLength(name) > LONGEST_TAR_NAME)
    throw new Error(`${path} is too long a path for the source archive.`);
  return {
    name,
    data: readFileSync(join(ROOT, path)),
    attrs: { mode: EXECUTABLES.includes(path) ? '755' : '644' },
  };
}

/** It holds no time, owner or mode of this checkout, so the same source gives the same bytes. */
export function sourceArchive(): Uint8Array {
  const nested = SOURCE_FOLDERS.filter((folder) => existsSync(join(ROOT, folder))).flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
      (path) => `${folder}/${path.replaceAll(sep, '/')}`,
    ),
  );
  const paths = [...readdirSync(ROOT).filter((name) => SOURCE_FILES.test(name)), ...nested];
  const files = paths.filter((path) => statSync(join(ROOT, path)).isFile()).sort();
  const tar = createTar(files.map(tarEntry), { attrs: { mtime: 0, uid: 0, gid: 0 } });
  // nanotar leaves out the closing blocks when the files happen to fill its last record.
  return gzipSync(Buffer.concat([tar, Buffer.alloc(1024)]), { mtime: 0 });
}

/** Notes each package that ends up in a bundle. The worker's build needs it as well as the page's. */
export function noteBundledPackages(): Plugin {
  return {
    name: 'note-bundled-packages',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
        if (folder) bundledFolders.add(join(folder));
      }
    },
  };
}

/** What the About screen shows: the version, every licence, and where the source can be had. */
export function releaseNotices(): Plugin {
  const publicSource = process.env.ALLOT_SOURCE_URL;
  return {
    name: 'release-notices',
    config: () => ({
      define: {
        'import.meta.env.ALLOT_VERSION': JSON.stringify(describePackage(ROOT).version),
        'import.meta.env.ALLOT_SOURCE_URL': JSON.stringify(publicSource || `./${ARCHIVE}`),
      },
    }),
    generateBundle() {
      const [own, ...others] = [...bundledFolders].map(describePackage);
      const packages = [own, ...others.sort((a, b) => a.name.localeCompare(b.name, 'en'))];
      this.emitFile({ type: 'asset', fileName: 'licences.json', source: JSON.stringify(packages) });
      if (!publicSource) this.emitFile({ type: 'asset', fileName: ARCHIVE, source: sourceArchive() });
    },
  };
}
