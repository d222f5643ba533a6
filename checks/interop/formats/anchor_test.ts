// deno-lint-ignore-file no-explicit-any
import { Buffer } from "node:buffer";
import anchor from "@coral-xyz/anchor";
import oldAnchor from "@coral-xyz/anchor-0.29";
import { assertEquals } from "@std/assert";
import { parse } from "../../../mod.ts";
import { hex } from "../../codecs/bytes.ts";
import { load } from "../../codecs/generate.ts";
import { RandomIdl, type RandomMessage } from "./random_idl.ts";

const IDLS = 25;
const VALUES_FOR_EACH_MESSAGE = 10;

async function theirBytes(
  coder: any,
  { kind, name }: RandomMessage,
  value: unknown,
): Promise<Uint8Array> {
  if (kind === "Account") return await coder.accounts.encode(name, value);
  if (kind === "Instruction") return coder.instruction.encode(name, value);
  // Only programs write events, so the coder has the parts but no method.
  const found = coder.events.layouts.get(name);
  const { layout = found, discriminator = oldAnchor.eventDiscriminator(name) } =
    found;
  const body = Buffer.alloc(1000);
  const size = layout.encode(value, body);
  return Buffer.concat([Buffer.from(discriminator), body.subarray(0, size)]);
}

function theirValue(coder: any, { kind, name }: RandomMessage, data: Buffer) {
  if (kind === "Account") {
    return { name, data: coder.accounts.decode(name, data) };
  }
  return kind === "Instruction"
    ? coder.instruction.decode(data)
    : coder.events.decode(data.toString("base64"));
}

for (
  const [form, { BorshCoder }] of Object.entries({
    old: oldAnchor,
    new: anchor,
  })
) {
  Deno.test(`random IDLs of the ${form} form agree with Anchor's BorshCoder`, async () => {
    for (let seed = 0; seed < IDLS; seed++) {
      const { idl, messages } = new RandomIdl(seed, form === "old");
      const text = JSON.stringify(idl);
      const codec = await load(parse(text));
      const coder = new (BorshCoder as any)(JSON.parse(text));
      for (
        const message of Array(VALUES_FOR_EACH_MESSAGE).fill(messages).flat()
      ) {
        const { kind, name, draw } = message as RandomMessage;
        const [json, value] = draw();
        const Any = codec[`Any${kind}`];
        const ours = { case: name, value: json };
        const ourBytes = Any.marshal(Any.fromJSON(ours));
        const place = `seed ${seed}, ${JSON.stringify(ours)}`;
        const data = await theirBytes(coder, message, value);
        assertEquals(hex(ourBytes), hex(data), place);
        assertEquals(Any.toJSON(Any.unmarshal(data)), ours, place);
        // Big numbers and keys are equal when their JSON is.
        assertEquals(
          JSON.parse(
            JSON.stringify(theirValue(coder, message, Buffer.from(ourBytes))),
          ),
          JSON.parse(JSON.stringify({ name, data: value })),
          place,
        );
      }
    }
  });
}
