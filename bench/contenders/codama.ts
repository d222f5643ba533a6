import { importGenerated, type SetUp, TARGET } from "../contender.ts";
import { byDiscriminator } from "../real/by_discriminator.ts";

const pascalCase = (name: string): string =>
  name.replace(/(?:^|_)(\w)/g, (_, letter) => letter.toUpperCase());

// Each codec is made once, where the client's own functions make one for each call.
export const setUp: SetUp = async (workload) => {
  const client = await importGenerated("codama.js");
  const suffix = workload === "Accounts" ? "Codec" : "InstructionDataCodec";
  const codecOf = byDiscriminator(
    workload,
    (name) => client[`get${pascalCase(name)}${suffix}`](),
  );
  const decode = (data: Uint8Array): unknown => {
    const codec = codecOf(data);
    return { codec, fields: codec.decode(data) };
  };
  return {
    encode: ({ codec, fields }) =>
      TARGET.subarray(0, codec.write(fields, TARGET, 0)),
    decode,
    toStrings: decode,
  };
};
