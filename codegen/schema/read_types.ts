import { Graph } from "@ranger/runtime/reference";
import type { Model, NamedType } from "../model/model.ts";
import { type TypeBody, UNMEASURED } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { type Heading, readHeadings } from "./headings.ts";
import type { SourceFile } from "./imports.ts";
import { KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { readExternal } from "./read_external.ts";
import { readShape } from "./read_shape.ts";
import { readFields } from "./read_struct.ts";
import { readEnum } from "./read_enum.ts";
import { readInterface } from "./read_interface.ts";
import { readOneof } from "./read_oneof.ts";
import { type Registry, Scope } from "./scope.ts";
import { namesIn } from "./shape_keys.ts";

/** What a schema's files declare, valid or not, and where each part is written. */
export interface Declarations extends Pick<Model, "files" | "types"> {
  /** By the id of a type. */
  readonly typeNodes: readonly Node[];
  /** By the id of a shape, field or case. */
  readonly nodes: readonly Node[];
  /** Whether a shape was refused, so that another stands in for it. */
  readonly hasStandIns: boolean;
}

/** Reads the types of all files, and numbers them in that order. */
export function readTypes(files: readonly SourceFile[]): Declarations {
  const headings: Heading[] = [];
  const typeIds = files.map(({ types }) =>
    new Map(
      readHeadings(types).map((
        heading,
      ) => [heading.name, headings.push(heading) - 1]),
    )
  );
  const registry: Registry = {
    headings,
    typeIds,
    files,
    bodies: new Map(),
    nodes: [],
    unstated: new WeakSet(),
    hasStandIns: false,
  };
  const scopeOfType = files.flatMap((file) =>
    Array<Scope>(typeIds[file.id]!.size).fill(new Scope(file, registry))
  );
  // Enums use no other type, and the order of a map's keys may rest on their tags.
  for (const [id, heading] of headings.entries()) {
    if (heading.kind !== "enum") continue;
    registry.bodies.set(id, readBody(heading, scopeOfType[id]!));
  }
  readAliases(registry, scopeOfType);
  const types = headings.map((heading, id): NamedType => ({
    id,
    file: scopeOfType[id]!.file.id,
    name: heading.name,
    comment: heading.comment,
    size: UNMEASURED,
    recursive: false,
    ...registry.bodies.get(id) ?? readBody(heading, scopeOfType[id]!),
  }));
  return {
    files: files.map(({ hasAllImports: _, maxLength: __, ...file }) => ({
      ...file,
      format: file.format.name,
      integers: file.format.integers,
      imports: [...file.imports],
      types: [...typeIds[file.id]!.values()],
    })),
    types,
    typeNodes: headings.map(({ node }) => node),
    nodes: registry.nodes,
    hasStandIns: registry.hasStandIns,
  };
}

/** Reads each alias after those that it uses, so that no chain needs recursion. */
function readAliases(
  { headings, bodies }: Registry,
  scopeOfType: readonly Scope[],
): void {
  const keysOf = headings.map(({ kind, node }) =>
    kind === "alias" ? node.mapping(KEYS.type) : undefined
  );
  const uses = new Graph(
    new Map(keysOf.entries()),
    (keys, id) =>
      (keys ? namesIn(keys) : []).flatMap((name) =>
        scopeOfType[id]!.find(name) ?? []
      ),
  );
  for (const group of uses.groups) {
    for (const [index, id] of group.entries()) {
      const keys = keysOf[id];
      if (!keys) continue;
      const { name, node } = headings[id]!;
      if (index === 0 && uses.isRecursive(id)) {
        const through = group.length > 1
          ? `, through ${quote(headings[group[1]!]!.name)}`
          : "";
        node.error(
          `the alias ${
            quote(name)
          } refers to itself${through}; name another type, or wrap the reference in a struct`,
        );
      }
      const shape = readShape(node, keys, scopeOfType[id]!, { alias: id });
      if (shape) bodies.set(id, { kind: "alias", shape });
    }
  }
}

function readBody({ name, kind, node, body }: Heading, scope: Scope): TypeBody {
  switch (kind) {
    case "struct":
      return { kind, fields: readFields(body, scope) };
    case "union":
      return readInterface(body, scope);
    case "oneof":
      return readOneof(body, name, scope);
    case "enum":
      return readEnum(body, scope.file.format);
    case "external":
      return readExternal(body, name);
    case "alias":
      // Every alias has been read already, so this one was refused.
      return { kind, shape: scope.standIn(node) };
  }
}
