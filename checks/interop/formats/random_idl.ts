// A random Anchor IDL, and values of its types as Ranger and Anchor each hold them.

import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
// Anchor depends on types of Node 12, which would otherwise be the ones in use.
import type {} from "node-types";
import anchor from "@coral-xyz/anchor";
import { Random } from "@ranger/runtime/reference";
import { hex } from "../../codecs/bytes.ts";

/** Ranger's JSON form, and Anchor's value. */
type Pair = [json: unknown, value: unknown];

interface RandomType {
  idl: unknown;
  draw(): Pair;
}

export interface RandomMessage {
  kind: "Account" | "Instruction" | "Event";
  name: string;
  draw(): Pair;
}

const INTEGERS = [8, 16, 32, 64, 128, 256].flatMap((
  bits,
) => [`u${bits}`, `i${bits}`]);
const FUNCTIONS = {
  swap: "swap",
  swap_v2: "swapV2",
  open_token22_nft: "openToken22Nft",
  set_lp_fee: "setLpFee",
};

export class RandomIdl {
  readonly messages: RandomMessage[] = [];
  readonly idl: object;
  readonly #random: Random;
  readonly #isOld: boolean;
  readonly #types: object[] = [];

  constructor(seed: number, isOld: boolean) {
    this.#random = new Random(seed);
    this.#isOld = isOld;
    const instructions = Object.entries(FUNCTIONS).map(([snake, camel]) => {
      const name = isOld ? camel : snake;
      const args = this.#message("Instruction", name);
      return {
        name,
        accounts: [],
        args,
        ...this.#discriminator(`global:${snake}`),
      };
    });
    const stored = (kind: "Account" | "Event", name: string): object => {
      const fields = this.#message(kind, name);
      const type = { kind: "struct", fields };
      if (isOld) return kind === "Event" ? { name, fields } : { name, type };
      this.#types.push({ name, type });
      return { name, ...this.#discriminator(`${kind.toLowerCase()}:${name}`) };
    };
    this.idl = {
      ...isOld ? { name: "p" } : { metadata: { name: "p", spec: "0.1.0" } },
      instructions,
      accounts: ["Pool", "LPVault", "UserV2"].map((name) =>
        stored("Account", name)
      ),
      events: ["Swapped", "NFTMinted"].map((name) => stored("Event", name)),
      types: this.#types,
    };
  }

  #discriminator(preimage: string): object {
    const digest = createHash("sha256").update(preimage).digest();
    const length = this.#random.pick([8, 8, 2, 12]);
    return this.#isOld
      ? {}
      : { discriminator: [...digest.subarray(0, length)] };
  }

  #message(kind: RandomMessage["kind"], name: string): unknown {
    const { idl, draw } = this.#named(3, 0);
    this.messages.push({ kind, name, draw });
    return idl;
  }

  #several(depth: number, least: number): RandomType[] {
    const length = this.#random.between(least, 3);
    return Array.from({ length }, () => this.#any(depth - 1));
  }

  #named(depth: number, least: number): RandomType {
    const types = this.#several(depth, least);
    const names = ["a", "b", "c"];
    const record = (items: unknown[]) =>
      Object.fromEntries(items.map((item, index) => [names[index], item]));
    return {
      idl: types.map(({ idl }, index) => ({ name: names[index], type: idl })),
      draw: () => drawAll(types).map(record) as Pair,
    };
  }

  #unnamed(depth: number): RandomType {
    const types = this.#several(depth, 1);
    return {
      idl: types.map(({ idl }) => idl),
      draw() {
        const [json, values] = drawAll(types);
        return [json.length === 1 ? json[0] : json, { ...values }];
      },
    };
  }

  #any(depth: number): RandomType {
    if (depth <= 0) return this.#leaf();
    return this.#random.pick([
      () => this.#leaf(),
      () => this.#option(depth),
      () => this.#list(depth),
      () => this.#struct(depth),
      () => this.#enum(depth),
    ])();
  }

  #leaf(): RandomType {
    const random = this.#random;
    const same = (value: unknown): Pair => [value, value];
    const others: Record<string, () => Pair> = {
      bool: () => same(random.below(2) === 1),
      f32: () => same(random.between(-999, 999) / 8),
      f64: () => same(random.uint32() / 3),
      string: () => same(random.pick(["", "abc", "é€😀"])),
      bytes() {
        const data = Buffer.from(random.bytes(random.below(5)));
        return [hex(data), data];
      },
      [this.#isOld ? "publicKey" : "pubkey"]() {
        const data = random.bytes(32).fill(0, 0, random.below(3));
        const key = new anchor.web3.PublicKey(data);
        return [key.toBase58(), key];
      },
    };
    const idl = random.pick([...INTEGERS, ...Object.keys(others)]);
    const integer = (): Pair => {
      const bits = Number(idl.slice(1));
      const drawn = random.bits(bits);
      const value = idl[0] === "i" ? BigInt.asIntN(bits, drawn) : drawn;
      return bits <= 32
        ? same(Number(value))
        : [`${value}`, new anchor.BN(`${value}`)];
    };
    return { idl, draw: others[idl] ?? integer };
  }

  /** Anchor's coder can't tell the two absences of an option of an option apart. */
  #option(depth: number): RandomType {
    const item = this.#random.below(2) ? this.#leaf() : this.#enum(depth);
    return {
      idl: { option: item.idl },
      draw: () => this.#random.below(3) ? item.draw() : [null, null],
    };
  }

  #list(depth: number): RandomType {
    const item = this.#any(depth - 1);
    const length = this.#random.below(3);
    return {
      idl: length ? { array: [item.idl, length] } : { vec: item.idl },
      draw: () => {
        const [json, values] = drawAll(
          Array(length || this.#random.below(3)).fill(item),
        );
        return [
          item.idl === "u8" ? hex(Uint8Array.from(json as number[])) : json,
          values,
        ];
      },
    };
  }

  #struct(depth: number): RandomType {
    const { idl: fields, draw } = this.#isOld || this.#random.below(2)
      ? this.#named(depth, 1)
      : this.#unnamed(depth);
    return { idl: this.#define({ kind: "struct", fields }), draw };
  }

  #enum(depth: number): RandomType {
    const variants = ["red", "green", "blue"].map((name) => ({
      name,
      held: this.#random.pick([
        () => undefined,
        () => undefined,
        () => this.#named(depth, 1),
        () => this.#unnamed(depth),
      ])(),
    }));
    const hasData = variants.some(({ held }) => held);
    return {
      idl: this.#define({
        kind: "enum",
        variants: variants.map(({ name, held }) => ({
          name,
          fields: held?.idl,
        })),
      }),
      draw: () => {
        const { name, held } = this.#random.pick(variants);
        if (!held) return [hasData ? { case: name } : name, { [name]: {} }];
        const [json, value] = held.draw();
        return [{ case: name, value: json }, { [name]: value }];
      },
    };
  }

  #define(type: object): unknown {
    const name = `T${this.#types.length}`;
    this.#types.push({ name, type });
    return { defined: this.#isOld ? name : { name } };
  }
}

function drawAll(types: RandomType[]): [json: unknown[], values: unknown[]] {
  const pairs = types.map((type) => type.draw());
  return [pairs.map(([json]) => json), pairs.map(([, value]) => value)];
}
