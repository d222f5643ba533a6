// The declarations of an IDL: its accounts, instructions and events, and its types.

import {
  type Declaration,
  type Field,
  type Member,
  type Origin,
  referencesIn,
} from "../definition/definition.ts";
import { definedTwice } from "../definition/declarations.ts";
import { pascalCase } from "../definition/names.ts";
import { requiredItems } from "../definition/nodes.ts";
import type { Budget } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import { isSameYaml } from "../schema/yaml.ts";
import {
  accountName,
  derivedDiscriminator,
  functionName,
  listedDiscriminator,
  structName,
} from "./discriminators.ts";
import { Instances, parametersOf } from "./instances.ts";
import { knownKeys, readDocs } from "./keys.ts";
import { declareMessages, type Message } from "./messages.ts";
import { PUBKEY, TypeReader } from "./read_types.ts";
import { checkZeroCopy, type DefinedType } from "./zero_copy.ts";

export class Program {
  readonly #root: Node;
  /** The definition of each type, by name. */
  readonly #definitions = new Map<string, Node>();
  /** The definitions that accounts and events have taken as their own. */
  readonly #taken = new Set<Origin | undefined>();
  readonly #instances: Instances;
  readonly #reader: TypeReader;

  constructor(root: Node, budget: Budget) {
    this.#root = root;
    this.#instances = new Instances(this.#definitions, { ...budget });
    this.#reader = new TypeReader(this.#instances);
  }

  declarations(): Declaration[] {
    const root = this.#root;
    // Before 0.27, a program could have one `state` account, with methods.
    const state = root.get("state");
    const stateStruct = [state.get("struct")].filter(({ exists }) => exists);
    const accountNodes = distinct([
      ...root.get("accounts").items(),
      ...stateStruct,
    ]);
    const eventNodes = distinct(root.get("events").items());
    const instructionNodes = distinct([
      ...requiredItems(root.get("instructions")),
      ...state.get("methods").items(),
    ]);
    this.#define(root.get("types").items(), [...accountNodes, ...eventNodes]);

    const accounts = accountNodes.map((node) => this.#accountOrEvent(node));
    const accountNames = new Set(accounts.map(({ name }) => name));
    const events = eventNodes.map((node) => {
      const event = this.#accountOrEvent(node);
      return accountNames.has(event.name) ? suffixed(event, "Event") : event;
    });
    const instructions = instructionNodes.map((node) =>
      this.#instruction(node)
    );
    return this.#withTypes([
      ...declareMessages("Account", accounts),
      ...declareMessages("Instruction", instructions),
      ...instructionNodes.flatMap((node) => this.#returned(node)),
      ...declareMessages("Event", events),
    ], new Set([...accountNames, ...events.map(({ name }) => name)]));
  }

  /** Adds the types to the messages. A field holds an account or event as `NameData`. */
  #withTypes(
    messages: readonly Declaration[],
    messageNames: ReadonlySet<string>,
  ): Declaration[] {
    const pubkey = { ...PUBKEY, origin: this.#root };
    const types = this.#definedTypes();
    checkZeroCopy([pubkey, ...types]);
    const used = new Set(
      [...messages, ...types].flatMap(({ type }) => referencesIn(type))
        .map(({ key }) => key),
    );
    const kept = types.filter(({ key, origin }) =>
      used.has(key) || !this.#taken.has(origin)
    ).map((type) => messageNames.has(type.key) ? suffixed(type, "Data") : type);
    return [...used.has(pubkey.key) ? [pubkey] : [], ...messages, ...kept];
  }

  /** An old IDL defines accounts and events in place, and fields may hold those too. */
  #define(types: readonly Node[], accountsAndEvents: readonly Node[]): void {
    for (const node of types) {
      const name = definitionName(node);
      const earlier = this.#definitions.get(name);
      if (!earlier) this.#definitions.set(name, node);
      else if (!isSameYaml(earlier.get("type").value, node.get("type").value)) {
        node.error(definedTwice(name));
      }
    }
    for (const node of accountsAndEvents.filter(hasBody)) {
      const name = definitionName(node);
      if (!this.#definitions.has(name)) this.#definitions.set(name, node);
    }
  }

  #accountOrEvent(origin: Node): Message {
    const name = definitionName(origin);
    const definition = hasBody(origin) ? origin : this.#definitions.get(name);
    this.#taken.add(definition);
    const isEvent = origin.path[0] === "events";
    return {
      key: keyOf(origin),
      name,
      caseName: name,
      comment: readDocs((definition ?? origin).get("docs")),
      origin,
      discriminator: this.#discriminator(
        origin,
        isEvent ? structName(name) : accountName(name),
      ),
      fields: this.#fieldsOf(name, origin, definition),
    };
  }

  /** One that is no struct with named fields has the one field `value`. */
  #fieldsOf(name: string, origin: Node, definition?: Node): readonly Field[] {
    const isPlain = definition && parametersOf(definition).length === 0;
    const body = isPlain ? this.#reader.definition(definition) : undefined;
    if (body?.kind === "struct") return body.fields;
    const isOwnBody = body && definition !== this.#definitions.get(name);
    const type = isOwnBody ? body : this.#instances.use(name, [], origin).type!;
    return [{ name: "value", origin: definition ?? origin, type }];
  }

  #instruction(origin: Node): Message {
    const keys = knownKeys(origin, "instruction");
    const name = keys.name.text("swap") ?? "";
    return {
      key: keyOf(origin),
      name: `${pascalCase(name)}Instruction`,
      caseName: name,
      invented: "derived",
      comment: readDocs(keys.docs),
      origin,
      discriminator: this.#discriminator(origin, functionName(name)),
      fields: requiredItems(keys.args).map((node) => this.#reader.field(node)),
    };
  }

  /** The data that an instruction returns, if it returns any. */
  #returned(instruction: Node): Declaration[] {
    const origin = instruction.get("returns");
    if (origin.isNull) return [];
    return [{
      key: `returned by ${keyOf(instruction)}`,
      name: `${pascalCase(String(instruction.get("name").value))}Return`,
      invented: "derived",
      origin,
      type: this.#reader.type(origin),
    }];
  }

  #discriminator(message: Node, rustName: string): string {
    const listed = message.get("discriminator");
    const isOld = !this.#root.get("metadata").get("spec").exists;
    return isOld && listed.isNull
      ? derivedDiscriminator(String(message.path[0]), rustName)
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
        type: new TypeReader(this.#instances, bindings).definition(node),
      });
    }
    return [...byNode.values()].flat();
  }
}

function definitionName(node: Node): string {
  return knownKeys(node, "definition").name.text("Pool") ?? "";
}

function hasBody(node: Node): boolean {
  return node.get("type").exists || node.get("fields").exists;
}

/** No type has this key, as Rust's names have no spaces. */
function keyOf(message: Node): string {
  return `${message.path[0]} ${message.get("name").value}`;
}

/** Refuses each message that has an earlier one's name, and returns the others. */
function distinct(messages: readonly Node[]): Node[] {
  const keys = new Set<string>();
  return messages.filter((node) => {
    if (!keys.has(keyOf(node))) return keys.add(keyOf(node));
    const name = node.get("name").text("Pool");
    if (name !== undefined) node.error(definedTwice(name));
    return false;
  });
}

function suffixed<Named extends Member>(member: Named, suffix: string): Named {
  return { ...member, suffix, invented: "derived" };
}
