// An Anchor IDL, in the form before 0.30 or the one since.

import {
  type Declaration,
  type Definition,
  type Field,
  type Origin,
  referencesIn,
  type Type,
} from "../definition/definition.ts";
import { fileStem, pascalCase } from "../definition/names.ts";
import { knownKeys, requiredItems } from "../definition/source.ts";
import { quote } from "../schema/diagnostic.ts";
import type { Budget } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import type { YamlPath } from "../schema/outline.ts";
import { childOf, isSameYaml, type Yaml } from "../schema/yaml.ts";
import {
  accountName,
  derivedDiscriminator,
  functionName,
  listedDiscriminator,
  structName,
} from "./discriminators.ts";
import { Instances, parametersOf } from "./instances.ts";
import { declareMessages, type Message } from "./messages.ts";
import { isCodama, refuseOtherIdl } from "./other_idls.ts";
import { pubkeyDeclaration, readDocs, TypeReader } from "./read_types.ts";
import { checkZeroCopy, type DefinedType } from "./zero_copy.ts";

const KEYS = {
  idl: [
    "address",
    "metadata",
    "name",
    "version",
    "docs",
    "instructions",
    "accounts",
    "events",
    "types",
    "state",
    "errors",
    "constants",
  ],
  instruction: ["name", "docs", "discriminator", "accounts", "args", "returns"],
  type: [
    "name",
    "docs",
    "discriminator",
    "serialization",
    "repr",
    "generics",
    "type",
    "fields",
  ],
} as const;

/** Whether it is some tool's IDL, if only one that has lost its `instructions`. */
export function isIdl(root: Yaml): boolean {
  return isCodama(root) || Array.isArray(childOf(root, "instructions")) ||
    childOf(childOf(root, "metadata"), "spec") !== undefined;
}

/** The type, variant and field that a place is in, as in `Pool.fee`. */
export function idlLabel(root: Yaml, path: YamlPath): string {
  let value: Yaml | undefined = root;
  const names = path.flatMap((step) => {
    value = childOf(value, step);
    const name = typeof step === "number" && childOf(value, "name");
    return typeof name === "string" ? name : [];
  });
  return names.join(".") || String(path[0] ?? "");
}

export function readIdl(root: Node, path: string, budget: Budget): Definition {
  refuseOtherIdl(root);
  const { metadata, name, docs } = knownKeys(root, KEYS.idl);
  const title = metadata.get("name").exists ? metadata.get("name") : name;
  return {
    package: (title.exists && title.text("pool")) || fileStem(path),
    format: "borsh",
    comment: readDocs(docs),
    origin: root,
    declarations: new Program(root, budget).declarations(),
    diagnostics: () => root.report.diagnostics(),
  };
}

class Program {
  readonly #root: Node;
  readonly #isOld: boolean;
  /** The definition of each type, by name. */
  readonly #definitions = new Map<string, Node>();
  /** The definitions that accounts and events have taken as their own. */
  readonly #bodies = new Set<Origin | undefined>();
  readonly #instances: Instances;
  readonly #reader: TypeReader;

  constructor(root: Node, budget: Budget) {
    this.#root = root;
    this.#isOld = !root.get("metadata").get("spec").exists;
    this.#instances = new Instances(this.#definitions, { ...budget });
    this.#reader = new TypeReader(this.#instances);
  }

  declarations(): Declaration[] {
    const root = this.#root;
    // Before 0.27, a program could have one `state` account, with methods.
    const state = root.get("state");
    const stateStruct = [state.get("struct")].filter(({ exists }) => exists);
    const accountNodes = [...root.get("accounts").items(), ...stateStruct];
    const eventNodes = root.get("events").items();
    this.#define(root.get("types").items(), [...accountNodes, ...eventNodes]);

    const accounts = accountNodes.map((node) =>
      this.#stored(node, stateStruct.includes(node) ? "state" : "account")
    );
    const accountNames = new Set(accounts.map(({ name }) => name));
    const events = eventNodes.map((node) => this.#stored(node, "event")).map((
      event,
    ): Message =>
      accountNames.has(event.name)
        ? { ...event, typeName: `${event.name}Event`, invented: "derived" }
        : event
    );
    const calls = [
      ...requiredItems(root.get("instructions")),
      ...state.get("methods").items(),
    ];
    const instructions = calls.map((node) => this.#instruction(node));
    const own = [
      ...declareMessages("Account", accounts),
      ...declareMessages("Instruction", instructions),
      ...calls.flatMap((node) => this.#returned(node)),
      ...declareMessages("Event", events),
    ];
    return this.#withTypes(own, [...accounts, ...events]);
  }

  /** Adds the types to the messages. A field holds an account or event as `NameData`. */
  #withTypes(
    messages: readonly Declaration[],
    stored: readonly Message[],
  ): Declaration[] {
    const pubkey = pubkeyDeclaration(this.#root);
    const types = this.#definedTypes();
    checkZeroCopy([pubkey, ...types]);
    const used = new Set(
      [...messages, ...types].flatMap(({ type }) => referencesIn(type))
        .map(({ key }) => key),
    );
    const storedNames = new Set(stored.map(({ name }) => name));
    const data = types.map((type): Declaration =>
      storedNames.has(type.key)
        ? { ...type, name: `${type.name}Data`, invented: "derived" }
        : type
    );
    return [
      ...used.has(pubkey.key) ? [pubkey] : [],
      ...messages,
      ...data.filter(({ key, origin }) =>
        used.has(key) || !this.#bodies.has(origin)
      ),
    ];
  }

  /** An old IDL defines accounts and events in place, and fields may hold those too. */
  #define(types: readonly Node[], stored: readonly Node[]): void {
    for (const node of types) {
      const name = knownKeys(node, KEYS.type).name.text("Pool") ?? "";
      const earlier = this.#definitions.get(name);
      if (!earlier) this.#definitions.set(name, node);
      else if (!isSameYaml(earlier.get("type").value, node.get("type").value)) {
        node.error(`${quote(name)} is defined twice; remove or rename one`);
      }
    }
    for (const node of stored.filter(hasBody)) {
      const name = String(node.get("name").value);
      if (!this.#definitions.has(name)) this.#definitions.set(name, node);
    }
  }

  /** An account or an event. */
  #stored(origin: Node, namespace: string): Message {
    const name = knownKeys(origin, KEYS.type).name.text("Pool") ?? "";
    const definition = hasBody(origin) ? origin : this.#definitions.get(name);
    this.#bodies.add(definition);
    const rustName = namespace === "event"
      ? structName(name)
      : accountName(name);
    return {
      name,
      typeName: name,
      comment: readDocs((definition ?? origin).get("docs")),
      origin,
      discriminator: this.#discriminator(origin, namespace, rustName),
      fields: this.#storedFields(name, origin, definition),
    };
  }

  #storedFields(
    name: string,
    origin: Node,
    definition?: Node,
  ): readonly Field[] {
    const isPlain = definition && parametersOf(definition).length === 0;
    const body = isPlain ? bodyOf(definition, this.#reader) : undefined;
    if (body?.kind === "struct") return body.fields;
    const isOwnBody = body && definition !== this.#definitions.get(name);
    const type = isOwnBody ? body : this.#instances.use(name, [], origin).type!;
    return [{ name: "value", origin: definition ?? origin, type }];
  }

  #instruction(origin: Node): Message {
    const keys = knownKeys(origin, KEYS.instruction);
    const name = keys.name.text("swap") ?? "";
    const namespace = origin.path[0] === "state" ? "state" : "global";
    return {
      name,
      typeName: `${pascalCase(name)}Instruction`,
      invented: "derived",
      comment: readDocs(keys.docs),
      origin,
      discriminator: this.#discriminator(origin, namespace, functionName(name)),
      fields: requiredItems(keys.args).map((node) => this.#reader.field(node)),
    };
  }

  /** The data that an instruction returns, if it returns any. */
  #returned(instruction: Node): Declaration[] {
    const origin = instruction.get("returns");
    if (origin.isNull) return [];
    const name = String(instruction.get("name").value);
    return [{
      key: `returned by ${name}`,
      name: `${pascalCase(name)}Return`,
      invented: "derived",
      origin,
      type: this.#reader.type(origin),
    }];
  }

  #discriminator(origin: Node, namespace: string, name: string): string {
    const listed = origin.get("discriminator");
    return this.#isOld && listed.isNull
      ? derivedDiscriminator(namespace, name)
      : listedDiscriminator(listed);
  }

  /** Each plain type, and each instance of a generic one, in the IDL's order. */
  #definedTypes(): DefinedType[] {
    const byNode = new Map<Node, DefinedType[]>();
    for (const [name, node] of this.#definitions) {
      byNode.set(node, []);
      if (parametersOf(node).length === 0) this.#instances.use(name, [], node);
    }
    for (const { key, node, bindings } of this.#instances.unread()) {
      byNode.get(node)!.push({
        key,
        name: key,
        comment: readDocs(node.get("docs")),
        origin: node,
        type: bodyOf(node, new TypeReader(this.#instances, bindings)),
      });
    }
    return [...byNode.values()].flat();
  }
}

function hasBody(node: Node): boolean {
  return node.get("type").exists || node.get("fields").exists;
}

/** An old IDL's event has its `fields` with no `type` around them. */
function bodyOf(definition: Node, reader: TypeReader): Type {
  const fields = definition.get("fields");
  return fields.exists
    ? reader.fields(requiredItems(fields))
    : reader.body(definition.get("type"));
}
