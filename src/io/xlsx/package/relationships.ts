// Each part may have a `.rels` part, which lists the parts and URLs that it refers to.
import type { SlicedWork } from '../../slices.js';
import { readTree } from './xml-tree.js';
import { element, RELATIONSHIPS_NAMESPACE, SCHEMAS, XML_DECLARATION } from './xml-writer.js';
import type { ZipReader } from './zip-reader.js';

export interface Relationship {
  id: string;
  /** The last segment of the type URI, which strict and transitional files share. */
  type: string;
  /** A part's path from the package root, or an external URL. */
  target: string;
  isExternal: boolean;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** An empty `part` means the package itself. */
export function relationshipsPath(part: string): string {
  const folder = folderOf(part);
  return `${folder}_rels/${part.slice(folder.length)}.rels`;
}

function resolve(part: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (/^[/\\]/.test(target) ? target : folderOf(part) + target).split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

export function* readRelationships(zip: ZipReader, part: string): SlicedWork<Relationship[]> {
  const path = relationshipsPath(part);
  const { children } = yield* readTree(zip, zip.has(path) ? path : undefined);
  return children.map(({ attributes: { Id = '', Type = '', Target = '', TargetMode } }) => {
    const isExternal = TargetMode === 'External';
    const type = Type.slice(Type.lastIndexOf('/') + 1);
    return { id: Id, type, target: isExternal ? Target : resolve(part, Target), isExternal };
  });
}

/** Omits duplicates, and parts that are missing from the zip. */
export function pathsOfType(zip: ZipReader, relationships: Relationship[], wanted: string): string[] {
  const paths = relationships.filter(({ type }) => type === wanted).map(({ target }) => target);
  return [...new Set(paths)].filter((path) => zip.has(path));
}

export function writeRelationships(relationships: Relationship[]): string {
  const items = relationships.map(({ id, type, target, isExternal }) =>
    element('Relationship', {
      Id: id,
      Type: `${RELATIONSHIPS_NAMESPACE}/${type}`,
      Target: isExternal ? target : `/${target}`,
      TargetMode: isExternal && 'External',
    }),
  );
  return (
    XML_DECLARATION + element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, items)
  );
}
