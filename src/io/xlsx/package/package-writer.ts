import type { SlicedWork } from '../../slices.js';
import { type Relationship, relationshipsPath, writeRelationships } from './relationships.js';
import { element, SCHEMAS, XML_DECLARATION } from './xml-writer.js';
import { ZipWriter } from './zip-writer.js';

const CONTENT_TYPES_PATH = '[Content_Types].xml';
const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';

/** `type` is the part's relationship type, which most content types repeat. */
function contentTypeOf(type: string): string {
  if (type === 'vmlDrawing') return `${OFFICE_TYPE}.${type}`;
  if (type === 'theme') return `${OFFICE_TYPE}.${type}+xml`;
  return `${OFFICE_TYPE}.spreadsheetml.${type === 'officeDocument' ? 'sheet.main' : type}+xml`;
}

/** Writes an Open Packaging Conventions package: the parts, their content types and their relationships. */
export class PackageWriter {
  readonly #zip: ZipWriter = new ZipWriter();
  readonly #contentTypes: string[] = [];
  /** By the path of the source part. */
  readonly #relationships: Map<string, Relationship[]> = new Map();

  /** Returns the id of the relationship from the part at `owner` to the new part. */
  addPart(owner: string, type: string, path: string, pieces: Iterable<string>): string {
    this.#zip.add(path, pieces);
    this.#contentTypes.push(element('Override', { PartName: `/${path}`, ContentType: contentTypeOf(type) }));
    return this.#relate(owner, { type, target: path, isExternal: false });
  }

  addHyperlink(owner: string, address: string): string {
    return this.#relate(owner, { type: 'hyperlink', target: address, isExternal: true });
  }

  pack(): SlicedWork<Uint8Array[]> {
    for (const [owner, relationships] of this.#relationships) {
      this.#zip.add(relationshipsPath(owner), [writeRelationships(relationships)]);
    }
    const types = element(
      'Types',
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      element('Default', {
        Extension: 'rels',
        ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
      }),
      element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      this.#contentTypes,
    );
    this.#zip.add(CONTENT_TYPES_PATH, [XML_DECLARATION, types]);
    return this.#zip.pack(CONTENT_TYPES_PATH);
  }

  #relate(owner: string, relationship: Omit<Relationship, 'id'>): string {
    const relationships = this.#relationships.get(owner) ?? [];
    const id = `rId${relationships.length + 1}`;
    relationships.push({ id, ...relationship });
    this.#relationships.set(owner, relationships);
    return id;
  }
}
