// Builds a random schema twice, for Ranger and for another library, and holds
// the two to the same bytes in both directions.

import { Catalog, Random, sample } from "@ranger/runtime/reference";
import { assertEquals } from "@std/assert";
import { layoutOf } from "../../../codegen/model/projection.ts";
import { modelOf } from "../../../codegen/model/schema.ts";
import { parse } from "../../../mod.ts";
import { hex } from "../../codecs/bytes.ts";
import { load } from "../../codecs/generate.ts";

/** One of the library's types, and how to make its value from Ranger's JSON. */
export interface PeerType<Schema> {
  schema: Schema;
  // deno-lint-ignore no-explicit-any
  value(json: any): unknown;
}

/** What a key is ordered by, in a format that orders by value. */
export type Rank = (json: never) => bigint | Uint8Array;

/** Another library's way of saying each of Ranger's types. */
export interface Peer<Schema, Type = PeerType<Schema>> {
  format: string;
  /** By Ranger's name. They must include `string`. */
  scalars: Record<string, Type>;
  bytes(length: number | undefined): Type;
  array(item: Type, length: number | undefined): Type;
  optional(item: Type): Type;
  /** With no `item`, a set. */
  map(key: Type, rank: Rank, item: Type | undefined): Type;
  struct(fields: [string, Type][]): Type;
  tuple(items: Type[]): Type;
  /** A case may hold nothing. */
  union(cases: [string, Type | undefined][]): Type;
  enum(names: string[]): Type;
  write(schema: Schema, value: unknown): Uint8Array;
  read(schema: Schema, data: Uint8Array): unknown;
}

interface Both<Schema> {
  name: string;
  peer: PeerType<Schema>;
}

const VALUES_FOR_EACH_SCHEMA = 20;

class SchemaBuilder<Schema> {
  readonly types: Record<string, unknown> = {};
  readonly #peer: Peer<Schema>;
  readonly #random: Random;

  constructor(peer: Peer<Schema>, seed: number) {
    this.#peer = peer;
    this.#random = new Random(seed);
  }

  struct(
    depth: number,
    least = 1,
    part = () => this.#any(depth - 1),
  ): Both<Schema> {
    const fields = Array.from(
      { length: this.#random.between(least, 5) },
      (_, index) => [`F${index}`, part()] as const,
    );
    return this.#declare(
      {
        fields: fields.map(([name, type]) => ({ name, value_type: type.name })),
      },
      this.#peer.struct(fields.map(([name, type]) => [name, type.peer])),
    );
  }

  #declare(definition: unknown, peer: PeerType<Schema>): Both<Schema> {
    const name = `T${Object.keys(this.types).length}`;
    this.types[name] = definition;
    return { name, peer };
  }

  #any(depth: number, mayBeOptional = true): Both<Schema> {
    const leaves = [
      () => this.#scalar(Object.keys(this.#peer.scalars)),
      () => this.#key(),
    ];
    return this.#random.pick(
      depth <= 0 ? leaves : [
        ...leaves,
        () => this.struct(depth),
        () => this.#array(depth),
        () => this.#map(depth),
        () => this.#interface(depth),
        // @mysten/bcs reads a case that holds an absent optional as `true`.
        () => this.#oneof(() => this.#any(depth - 1, false)),
        () => this.#tuple(() => this.#any(depth - 1)),
        ...mayBeOptional ? [() => this.#optional(depth)] : [],
      ],
    )();
  }

  #scalar(names: string[]): Both<Schema> {
    const name = this.#random.pick(names);
    const limit = name === "string" ? { require: { max_length: 200 } } : {};
    return this.#declare(
      { value_type: name, ...limit },
      this.#peer.scalars[name]!,
    );
  }

  /** A fixed length, or else a limit that needs a second byte of varint. */
  #length(): [length: number | undefined, require: unknown] {
    const length = this.#random.below(3)
      ? undefined
      : this.#random.between(1, 4);
    return [length, length ? { length } : { max_length: 200 }];
  }

  #key(): Both<Schema> & { rank: Rank } {
    const integers = Object.keys(this.#peer.scalars).filter((name) =>
      /int/.test(name)
    );
    return this.#random.pick([
      () => ({ ...this.#scalar(integers), rank: BigInt as Rank }),
      () => ({
        ...this.#scalar(["string"]),
        rank: (text: string) => new TextEncoder().encode(text),
      }),
      () => {
        const [length, require] = this.#length();
        const type = this.#declare(
          { value_type: "bytes", require },
          this.#peer.bytes(length),
        );
        return { ...type, rank: Uint8Array.fromHex };
      },
      () => {
        const count = this.#random.pick([1, 3, 200]);
        const values = Array.from({ length: count }, (_, index) => `V${index}`);
        const type = this.#declare(
          { enum: { values } },
          this.#peer.enum(values),
        );
        return {
          ...type,
          rank: (name: string) => BigInt(values.indexOf(name)),
        };
      },
    ])();
  }

  /** A key that only its bytes put in order. */
  #listedKey(): Both<Schema> & { rank: Rank } {
    const part = () => this.#key();
    const key = this.#random.pick([
      () => this.struct(0, 1, part),
      () => this.#tuple(part),
      () => this.#oneof(part),
      () => this.#scalar(["bool"]),
    ])();
    const { schema, value } = key.peer;
    return { ...key, rank: (json) => this.#peer.write(schema, value(json)) };
  }

  #tuple(part: () => Both<Schema>): Both<Schema> {
    const items = Array.from({ length: this.#random.between(1, 3) }, part);
    return this.#declare(
      { tuple: items.map(({ name }) => name) },
      this.#peer.tuple(items.map(({ peer }) => peer)),
    );
  }

  #oneof(part: () => Both<Schema>): Both<Schema> {
    const cases = Array.from(
      { length: this.#random.between(1, 4) },
      (_, index) =>
        [`C${index}`, this.#random.below(3) ? part() : undefined] as const,
    );
    return this.#declare(
      {
        oneof: {
          cases: cases.map(([name, held]) =>
            held ? { [name]: held.name } : name
          ),
        },
      },
      this.#peer.union(cases.map(([name, held]) => [name, held?.peer])),
    );
  }

  #array(depth: number): Both<Schema> {
    const item = this.#any(depth - 1);
    const [length, require] = this.#length();
    return this.#declare(
      { structure_type: "array", value_type: item.name, require },
      this.#peer.array(item.peer, length),
    );
  }

  #map(depth: number): Both<Schema> {
    const isListed = this.#random.below(3) === 0;
    const key = isListed ? this.#listedKey() : this.#key();
    const item = this.#random.below(3) ? this.#any(depth - 1) : undefined;
    const keys = item
      ? { structure_type: "map", key_type: key.name, value_type: item.name }
      : { structure_type: "set", value_type: key.name };
    return this.#declare(
      {
        ...keys,
        key_order: isListed ? "bytes" : undefined,
        require: { max_length: 200 },
      },
      this.#peer.map(key.peer, key.rank, item?.peer),
    );
  }

  #optional(depth: number): Both<Schema> {
    const item = this.#any(depth - 1, false);
    return this.#declare(
      { value_type: item.name, optional: true },
      this.#peer.optional(item.peer),
    );
  }

  #interface(depth: number): Both<Schema> {
    const cases = Array.from(
      { length: this.#random.between(1, 4) },
      () => this.struct(depth, 0),
    );
    return this.#declare(
      {
        interface: {
          cases: cases.map(({ name }) => ({ [`Is${name}`]: name })),
        },
      },
      this.#peer.union(cases.map(({ name, peer }) => [name, peer])),
    );
  }
}

/** Throws unless Ranger and `peer` agree on values of the schema that `seed` gives. */
export async function checkAgreement<Schema>(
  peer: Peer<Schema>,
  seed: number,
): Promise<void> {
  const builder = new SchemaBuilder(peer, seed);
  const root = builder.struct(4);
  const text = JSON.stringify({ format: peer.format, types: builder.types });
  const schema = parse(text);
  const Root = (await load(schema))[root.name];
  const catalog = new Catalog(layoutOf(modelOf(schema)));
  for (let round = 0; round < VALUES_FOR_EACH_SCHEMA; round++) {
    const json = sample(catalog, root.name, round, { budget: 1000 });
    const ours = Root.fromJSON(json);
    const theirs = root.peer.value(json);
    const theirBytes = peer.write(root.peer.schema, theirs);
    try {
      assertEquals(hex(ours.marshal()), hex(theirBytes));
      // JSON has listed keys in their order, however the value holds them.
      assertEquals(Root.unmarshal(theirBytes).toJSON(), ours.toJSON());
      assertEquals(peer.read(root.peer.schema, ours.marshal()), theirs);
    } catch (cause) {
      throw new Error(`seed ${seed}, value ${round}, schema ${text}`, {
        cause,
      });
    }
  }
}

/** The schema `T { Value: FIELD }` in a format, generated. */
export async function structOf(format: string, field: string, types = "") {
  const schema =
    `{ format: ${format}, types: { T: { fields: [{ name: Value, ${field} }] }, ${types} } }`;
  return (await load(schema)).T;
}
